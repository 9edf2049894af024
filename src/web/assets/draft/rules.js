// The controls for who the visitor is, how the turns go, and what is assumed of the others.

import { button, h, labelled, listed, quiet, refill, select } from "../dom.js";
import { ALIKE, calledBy, peopleOptions } from "../estate/model.js";
import { POSSIBLE } from "./advice.js";
import { LISTED } from "./work.js";

/** @typedef {import("./seating.js").Seating} Seating */

const ORDERS = Object.entries({ alternating: "Straight: 1 2 3, 1 2 3", snake: "Snake: 1 2 3, 3 2 1" });
const HABITS = Object.entries({ equilibrium: "Shrewdly, planning ahead", greedy: "Simply their favourites" });
const MEANINGS = Object.entries({ people: "Other people", guesses: "Guesses at one opponent" });
const ODDS = Object.entries({ 1: "Unlikely", 2: "Possible", 4: "Likely", 8: "Very likely" });
/** Turns of a listed order that are spelt out. */
const MOST_TURNS = 40;

/** @type {(seating: Seating, changed: () => void) => HTMLElement} */
function seatsOf({ work, seats, me }, changed) {
  /** @type {(from: number, to: number, way: string, sign: string) => HTMLElement} */
  function mover(from, to, way, sign) {
    const move = () => {
      if (!(to in seats)) return;
      work.draft.seats = seats
        .toSpliced(from, 1)
        .toSpliced(to, 0, seats[from])
        .map(({ id }) => id);
      changed();
    };
    const label = `Move ${calledBy(work, seats[from])} ${way}`;
    // One that was disabled would lose the focus, just as its person reaches the end.
    return button(
      { id: `${way}-${seats[from].id}`, "aria-label": label, "aria-disabled": String(!(to in seats)) },
      move,
      sign,
    );
  }
  const entries = seats.map((person, seat) =>
    h(
      "li",
      {},
      h("span", {}, `${seat + 1}. `, h("bdi", {}, calledBy(work, person)), person === me && " (you)"),
      mover(seat, seat - 1, "up", "↑"),
      mover(seat, seat + 1, "down", "↓"),
    ),
  );
  return h("ol", { id: "seats", "aria-label": "The seats, in the order of the first round" }, ...entries);
}

/** @type {(frame: HTMLElement, seating: Seating, changed: () => void) => void} */
export function showRules(frame, seating, changed) {
  const { work, me, seats, sides, order, cycle, hasGuesses } = seating;
  const { draft } = work;

  /** @type {(label: string, id: string, options: [string, string][], chosen: string, store: (value: string) => void) => HTMLElement} */
  function choice(label, id, options, chosen, store) {
    const change = (/** @type {string} */ value) => {
      store(value);
      changed();
    };
    return labelled(label, select(options, chosen, change, { id }));
  }
  /** @param {string} side */
  function startWith(side) {
    const ids = seats.map(({ id }) => id);
    const first = seats.findIndex((person) => seating.sideOf(person) === side);
    draft.seats = [...ids.slice(first), ...ids.slice(0, first)];
  }
  /** @param {import("../estate/model.js").Person} guess */
  function likelihood(guess) {
    const store = (/** @type {string} */ odds) => (draft.odds[guess.id] = odds);
    return choice(
      `The guess “${calledBy(work, guess)}” is`,
      `odds-${guess.id}`,
      ODDS,
      draft.odds[guess.id] ?? POSSIBLE,
      store,
    );
  }

  /** @type {[string, string][]} */
  const orders = seating.listed.length > 0 ? [...ORDERS, [LISTED, "The order that you brought"]] : ORDERS;
  /** @type {[string, string][]} */
  const starters = sides.map((side) => [side, side]);
  const habit = draft.opponent || (sides.length === 2 ? "equilibrium" : "greedy");
  const canGuess = hasGuesses || (seats.length > 2 && work.way !== ALIKE);
  const setMeaning = (/** @type {string} */ value) => (draft.areGuesses = value === "guesses");
  refill(
    frame,
    h(
      "div",
      { class: "fields" },
      choice("You are", "me", peopleOptions(work), me.id, (id) => (draft.me = id)),
      choice("Order of turns", "order", orders, order, (value) => (draft.order = value)),
      order !== LISTED && choice("Who starts", "first", starters, sides[0], startWith),
      choice("The others pick", "opponent", HABITS, habit, (value) => (draft.opponent = value)),
      canGuess && choice("The other columns are", "meaning", MEANINGS, hasGuesses ? "guesses" : "people", setMeaning),
      ...(hasGuesses ? seating.others.map(likelihood) : []),
    ),
    order === LISTED
      ? quiet("The turns: ", ...listed(cycle.slice(0, MOST_TURNS)), cycle.length > MOST_TURNS ? " …" : ".")
      : sides.length > 2 && seatsOf(seating, changed),
  );
}
