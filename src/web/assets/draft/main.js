// Draft: advice before each of the visitor's picks, in a draft that is really happening.

import { fill, find, h, part, quiet } from "../dom.js";
import { ALIKE, MAX_ITEMS } from "../estate/model.js";
import { Obstacle } from "../estate/request.js";
import { Saved } from "../saved.js";
import { say } from "../say.js";
import { TurnsDesk } from "../turns/desk.js";
import { dinnerOf } from "../turns/dinner.js";
import { showBoard } from "./board.js";
import { showRules } from "./rules.js";
import { Seating } from "./seating.js";
import { carriedOver, FORMAT, fromLink } from "./work.js";

/** @typedef {import("./work.js").Work} Work */

const setup = find("setup", HTMLDetailsElement);
/** Where the board stands below the list, and not beside it. */
const isNarrow = matchMedia("(width < 62rem)");

/** @param {Work} work */
function ownersIn(work) {
  const seating = new Seating(work);
  const ownerAt = (/** @type {number} */ turn) =>
    seating.seats.find((one) => seating.sideOf(one) === seating.moverAt(turn));
  return new Map(work.draft.picks.map((pick, turn) => [pick, ownerAt(turn)?.id]));
}

/** @extends {TurnsDesk<Work>} */
class Draft extends TurnsDesk {
  #rules = h("div", { id: "rules" });
  #shifted = h("p", { class: "question", role: "status" });
  /** By a pick's id, the person whose it was when it was last shown in play. @type {Map<string, string | undefined>} */
  #owners = new Map();
  #hint = quiet(say("draft_guessing"));
  #items = h("details", { id: "items", open: "" });

  start() {
    fill(this.#items, h("summary", {}, h("h2", {}, say("draft_items"))), this.numbers, this.#hint, this.list.frame);
    this.layOut({ contents: [this.#rules, this.#shifted, this.#items] });
    setup.open = this.isBusy() || this.work.draft.picks.length === 0;
    this.followLinks(fromLink, say("draft_opened_link"));
  }

  /** @param {Work} work */
  open(work) {
    // A list that has been brought in would stand between the rules and the board.
    this.#items.open = !isNarrow.matches || work.estate.items.every((item) => item.name === "");
    setup.open ||= work.source.isOpen;
    this.#owners = ownersIn(work);
    super.open(work);
  }

  /** @type {(next: Work, done: string) => void} */
  replace(next, done) {
    // The way back stands there.
    setup.open = true;
    super.replace(next, done);
  }

  /** @param {Work} next */
  withRules(next) {
    return { ...next, draft: carriedOver(this.work, next) };
  }

  drawRest() {
    super.drawRest();
    this.#hint.hidden = this.work.way === ALIKE;
    showRules(this.#rules, new Seating(this.work), this.edits.reshaped);
    const shifted = [...ownersIn(this.work)].filter(([pick, owner]) => this.#owners.get(pick) !== owner).length;
    this.#shifted.hidden = shifted === 0;
    fill(this.#shifted, shifted > 0 && say("draft_shifted", { count: shifted }));
  }

  /** @type {(signal: AbortSignal, delay: number) => void} */
  answer(signal, delay) {
    const picked = () => {
      this.#owners = ownersIn(this.work);
      this.#shifted.hidden = true;
      this.touch();
      this.keep();
    };
    try {
      showBoard(dinnerOf(this.work, MAX_ITEMS), new Seating(this.work), { picked, delay, ended: signal });
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      this.showObstacle(part("result"), error, false);
    }
  }
}

const saved = new Saved("draft", FORMAT);
new Draft(saved, await saved.kept()).start();
