// What Draft and Explore share: a list of what people think of the items, from a sheet or a link, and its dinner.

import { h, labelled, part, quiet, refill, select } from "../dom.js";
import { Desk } from "../estate/desk.js";
import { ALIKE } from "../estate/model.js";
import { say } from "../say.js";
import { takeLinkedSheet } from "./link.js";
import { fillFromAmounts, successorOf, takenForTurns } from "./taking.js";

const NUMBERS = Object.entries({
  "together values": say("turns_own_values"),
  "together ranks": say("turns_own_ranks"),
  [`${ALIKE} values`]: say("turns_one_value"),
  [`${ALIKE} ranks`]: say("turns_one_ranking"),
});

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

  /** @type {Desk<Work>["layOut"]} */
  layOut(parts) {
    super.layOut(parts);
    // Several rows are taken as a sheet, so what a paste leaves in the box is a single one.
    part("pasted").addEventListener("input", (event) => {
      if (event instanceof InputEvent && event.inputType === "insertFromPaste")
        this.message.textContent = say("turns_one_row");
    });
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
        this.message.textContent = say("turns_link_damaged");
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
    this.replace(this.withRules(next), isAdded ? say("turns_added") : say("turns_replaced"));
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
    refill(this.numbers, labelled(say("turns_numbers_are"), menu), hasRanks && quiet(say("turns_of_ranks")));
  }
}
