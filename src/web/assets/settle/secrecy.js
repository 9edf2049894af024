// How the values are given: together, in turn on this device, or apart. And the turns themselves.

import { busy, latestOnly } from "../api.js";
import { button, buttons, fill, h, quiet, refill } from "../dom.js";
import { understand } from "../table/dinner.js";
import { goTo, markFaults } from "../table/grid.js";
import { calledBy, takesOneValue, unvalued, usedItems } from "../table/sheet.js";
import { forgetUndos } from "../undo.js";
import { radios, section } from "./controls.js";

/** @typedef {import("../table/sheet.js").Person} Person */

const WAYS = [
  ["together", "Here, in the open"],
  ["in turn", "Here, in turn and unseen"],
  ["apart", "Each on their own phone, unseen"],
];
const ADVICE = new Map([
  ["in turn", "Make the list, and pass this device round. The agreement shows each person’s values for what they get."],
  ["apart", "Make the list here, with no values. Then set the terms, and get a link for each person."],
]);

export class Secrecy {
  frame = h("div", { id: "secrecy" });
  #starters = buttons();
  #message = h("p", { class: "error", role: "alert" });
  #nextSignal = latestOnly();
  /** Who is entering her values, and for which items. @type {{ person: Person, items: import("../table/sheet.js").Item[] } | undefined} */
  #turn;

  /**
   * @param {import("../table/work.js").Work} work
   * @param {import("./controls.js").Edits} edits
   */
  constructor(work, edits) {
    this.work = work;
    this.edits = edits;
  }

  isTurn() {
    const { way, people } = this.work.sheet;
    return this.#turn !== undefined && way === "in turn" && people.includes(this.#turn.person);
  }

  /** What the grid shows in a turn. */
  turnView() {
    return this.#turn && this.isTurn() ? { people: [this.#turn.person], only: this.#turn.items } : {};
  }

  /** @param {string} hint What the numbers should be. */
  draw(hint) {
    const { way } = this.work.sheet;
    const choices = h("div", { class: "options" }, ...radios("way", WAYS, way, (chosen) => this.#choose(chosen)));
    const advice = this.isTurn() ? hint : (ADVICE.get(way) ?? hint);
    refill(this.frame, !this.isTurn() && section("How will the values be given?", choices), quiet(advice));
  }

  /** What stands below the grid. */
  turnControls() {
    if (this.work.sheet.way !== "in turn") return [];
    if (!this.isTurn()) return [this.#starters];
    return [button({ class: "primary" }, () => this.#finish(), "Hide my values"), this.#message];
  }

  /** Keeps the buttons that start the turns true, as the list changes. */
  update() {
    const { sheet } = this.work;
    const starter = (/** @type {Person} */ person, /** @type {number} */ index) => {
      const isDone = usedItems(sheet).length > 0 && unvalued(sheet, person).length === 0;
      const name = calledBy(sheet, person);
      const words = isDone ? `✓ ${name} has finished. Replace their values` : `${name}: enter my values`;
      const element = button({ id: `turn-${index}`, class: isDone ? "" : "primary" }, () => this.#begin(person), words);
      element.disabled = usedItems(sheet).length === 0;
      return element;
    };
    if (sheet.way === "in turn") refill(this.#starters, ...sheet.people.map(starter));
  }

  /** @param {string} way */
  #choose(way) {
    const { sheet } = this.work;
    if (!sheet.hasSecrets) {
      sheet.way = way;
    } else if (confirm("The values that were entered unseen cannot be shown. Erase them, and go on?")) {
      for (const item of sheet.items) item.values = {};
      Object.assign(sheet, { way, hasSecrets: false });
      // An item that was put back would bring its values.
      forgetUndos();
    }
    this.edits.reshaped();
  }

  /**
   * She sees only blanks, so taking another's turn shows nothing.
   * @param {Person} person
   */
  #begin(person) {
    const { sheet } = this.work;
    const open = unvalued(sheet, person);
    const items = open.length > 0 ? open : usedItems(sheet).filter((item) => !takesOneValue(sheet, item));
    if (items.length === 0) return;
    for (const item of items) item.values[person.id] = "";
    sheet.hasSecrets = true;
    this.#turn = { person, items };
    fill(this.#message);
    this.edits.reshaped();
    goTo(items[0], person.id);
  }

  /** Her numbers are checked while she can still see them, in a sheet where everyone has hers. */
  #finish() {
    if (!this.#turn) return;
    const { person, items } = this.#turn;
    const { sheet } = this.work;
    const end = () => {
      this.#turn = undefined;
      markFaults(sheet);
      this.edits.reshaped();
      document.getElementById(`turn-${sheet.people.indexOf(person)}`)?.focus();
    };
    const filled = items.filter((item) => item.values[person.id].trim() !== "");
    if (filled.length === 0) return end();

    const people = ["A", "B"].map((name) => ({ ...person, name }));
    const hers = {
      ...sheet,
      people,
      items: filled,
      money: "none",
      hasPromises: false,
      hasShares: false,
      hasSales: false,
    };
    const signal = this.#nextSignal();
    /** @param {import("../api.js").Problem} problem */
    const refused = (problem) => {
      if (problem.doubts.some((doubt) => doubt.code === "decimal")) end();
      else fill(this.#message, markFaults(hers, problem)[0]);
    };
    busy(this.frame, signal, () => understand(hers, signal).then(end), refused);
  }
}
