// Explore: a dinner, its rules, and all that the paper has to say of it.

import { fill, find, h, part } from "../dom.js";
import { Obstacle } from "../estate/request.js";
import { kept } from "../keep.js";
import { Saved } from "../saved.js";
import { TurnsDesk } from "../turns/desk.js";
import { setStatus, solve } from "./answers.js";
import { EXAMPLES } from "./examples.js";
import { Meal } from "./meal.js";
import { showRules } from "./rules.js";
import { copyLink } from "./share.js";
import { asLink, FORMAT, fromLink } from "./work.js";

/** @typedef {import("./work.js").Work} Work */

const chooser = find("example", HTMLSelectElement);

/** @type {(name: string) => Work} */
const example = (name) => ({ ...fromLink(EXAMPLES[name]), example: name, isUntouched: true });

/** @extends {TurnsDesk<Work>} */
class Explore extends TurnsDesk {
  start() {
    const names = Object.keys(EXAMPLES);
    fill(chooser, h("option", { value: "", disabled: "" }, "Your own"), ...names.map((name) => new Option(name)));
    chooser.addEventListener("change", () => this.replace(example(chooser.value), "Opened an example."));
    part("copy-link").addEventListener("click", () => copyLink(asLink(this.work)));
    const isFirstVisit = kept("explore") === undefined && !location.hash;
    if (isFirstVisit) Object.assign(this.work, example(names[0]));
    this.layOut({ contents: [h("h2", {}, "The items"), this.numbers, this.list.frame] });
    this.followLinks(fromLink, "Opened the link, in place of your work.");
  }

  drawRest() {
    super.drawRest();
    showRules(this.work, this.edits);
  }

  /** @type {(signal: AbortSignal, delay: number) => void} */
  answer(signal, delay) {
    const { work } = this;
    chooser.value = work.isUntouched ? work.example : "";
    part("copied").hidden = true;
    /** @type {(obstacle: Obstacle, mayPass: boolean) => void} */
    const stop = (obstacle, mayPass) => {
      setStatus("", true);
      this.showObstacle(part("problem"), obstacle, mayPass);
    };
    /** @type {(order: string, first?: number) => void} */
    const play = (order, first = -1) => {
      work.rules.order = order;
      work.first = work.estate.people[first]?.id ?? "";
      this.edits.reshaped();
      part("result").scrollIntoView();
    };
    const ask = () => {
      if (signal.aborted) return;
      try {
        solve(new Meal(work), { stop, play }, signal);
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        stop(error, false);
      }
    };
    setTimeout(ask, delay);
  }
}

const saved = new Saved("explore", FORMAT);
new Explore(saved, await saved.kept()).start();
