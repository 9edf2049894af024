// What Draft and Explore share: a list of what people think of the items, from a sheet or a link, and its dinner.

import { h, labelled, quiet, refill, select } from "../dom.js";
import { Desk } from "../estate/desk.js";
import { ALIKE } from "../estate/model.js";
import { takeLinkedSheet } from "./link.js";
import { fillFromAmounts, successorOf, takenForTurns } from "./taking.js";

const NUMBERS = Object.entries({
  "together values": "Each person’s own values",
  "together ranks": "Each person’s own ranks",
  [`${ALIKE} values`]: "One value for everybody",
  [`${ALIKE} ranks`]: "One ranking for everybody",
});
const OF_RANKS =
  "1 is the most wanted, and what has no rank comes last. With no ranks at all, the order of the list counts. Of 10 items the best is worth 10 points, the next 9, and so on.";
const DAMAGED = "That link is cut short or damaged, so it could not be opened.";

/**
 * @template {import("../estate/model.js").Work} Work
 * @extends {Desk<Work>}
 */
export class TurnsDesk extends Desk {
  /** The choice of what the numbers are, which stands above the list. */
  numbers = h("div", { id: "numbers-are" });

  /**
   * @param {import("../saved.js").Saved<Work>} saved
   * @param {Work} work
   */
  constructor(saved, work) {
    super(saved, work, "turns");
    this.followOtherTabs();
  }

  /**
   * Opens the link in the address, now and whenever there is another. The work in hand is set aside, and not lost.
   * @type {(workOf: (sheet: import("./link.js").Sheet) => Work, done: string) => void}
   */
  followLinks(workOf, done) {
    const linked = () => {
      try {
        const sheet = takeLinkedSheet();
        return sheet && workOf(sheet);
      } catch {
        this.message.textContent = DAMAGED;
        return undefined;
      }
    };
    const follow = () => {
      const work = linked();
      if (work) this.replace({ ...work, isUntouched: true }, done);
    };
    addEventListener("hashchange", follow);
    follow();
  }

  /** @type {(proposal: import("../reading/plan.js").Proposal, isAdded: boolean) => void} */
  takeSheet(proposal, isAdded) {
    const { work } = this;
    const next = { ...work, ...takenForTurns(work, proposal, isAdded), isUntouched: false };
    // An undo leads back to the list, and not to the menus, which would mostly be new to the visitor.
    work.source = next.source;
    this.replace(this.withRules(next), isAdded ? "Added the sheet." : "Replaced the list.");
  }

  /**
   * The work that a sheet gives, with the rules that were chosen before it.
   * @type {(next: Work) => Work}
   */
  withRules(next) {
    return { ...next, first: successorOf(this.work, next, this.work.first) };
  }

  drawRest() {
    const { work } = this;
    const hasRanks = work.estate.people.some((person) => person.ranks);
    const choose = (/** @type {string} */ chosen) => {
      const [way, scale] = chosen.split(" ");
      if (work.way === ALIKE && way !== ALIKE && hasRanks === (scale === "ranks")) fillFromAmounts(work);
      work.way = way;
      for (const person of work.estate.people) person.ranks = scale === "ranks";
      this.edits.reshaped();
    };
    const menu = select(NUMBERS, `${work.way} ${hasRanks ? "ranks" : "values"}`, choose, { id: "numbers" });
    refill(this.numbers, labelled("The numbers are", menu), hasRanks && quiet(OF_RANKS));
  }
}
