// Who takes part in the draft, and whose each turn is.

import { calledBy } from "../estate/model.js";
import { say } from "../say.js";
import { LISTED } from "./work.js";

/** @typedef {import("../estate/model.js").Person} Person */

export class Seating {
  /** @param {import("./work.js").Work} work */
  constructor(work) {
    const { draft } = work;
    const { people } = work.estate;
    const withIds = (/** @type {string[]} */ ids) => ids.flatMap((id) => people.filter((person) => person.id === id));
    this.work = work;
    this.me = withIds([draft.me])[0] ?? people[0];
    this.hasGuesses = draft.areGuesses && people.length > 2;
    this.others = people.filter((person) => person !== this.me);
    /** The people, in the order of the first round. */
    this.seats = [...new Set([...withIds(draft.seats), ...people])];
    /** The names of those who pick, in that order. */
    this.sides = [...new Set(this.seats.map((person) => this.sideOf(person)))];
    this.listed = withIds(draft.turns).map((person) => this.sideOf(person));
    this.order = draft.order === LISTED && this.listed.length === 0 ? "alternating" : draft.order;
    const back = this.order === "snake" ? this.sides.toReversed() : [];
    /** Whose each turn is, until they repeat. */
    this.cycle = this.order === LISTED ? this.listed : [...this.sides, ...back];
  }

  /**
   * All the guesses are one side.
   * @type {(person: Person) => string}
   */
  sideOf(person) {
    if (!this.hasGuesses || person === this.me) return calledBy(this.work, person);
    return this.sideOf(this.me) === say("draft_opponent") ? say("draft_other_opponent") : say("draft_opponent");
  }

  /** @param {number} turn From 0. */
  moverAt(turn) {
    return this.cycle[turn % this.cycle.length];
  }

  /**
   * Nothing for a listed order, which has no rounds.
   * @param {number} turn From 0.
   */
  roundAt(turn) {
    return this.order === LISTED ? undefined : Math.floor(turn / this.sides.length) + 1;
  }
}
