// The controls for who the visitor is, how the turns go, and what is assumed of the others.

import { button, h, labelled, listed, quiet, refill, select } from "../dom.js";
import { ALIKE, calledBy, peopleOptions } from "../estate/model.js";
import { say, saying } from "../say.js";
import { POSSIBLE } from "./advice.js";
import { LISTED } from "./work.js";

/** @typedef {import("./seating.js").Seating} Seating */

const ORDERS = Object.entries({ alternating: say("draft_straight"), snake: say("draft_snake") });
const HABITS = Object.entries({ equilibrium: say("draft_shrewdly"), greedy: say("draft_greedily") });
const MEANINGS = Object.entries({ people: say("draft_are_people"), guesses: say("draft_are_guesses") });
const ODDS = Object.entries({
  1: say("draft_unlikely"),
  2: say("draft_possible"),
  4: say("draft_likely"),
  8: say("draft_very_likely"),
});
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
    const label = say("draft_move", { person: calledBy(work, seats[from]), way });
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
      h(
        "span",
        {},
        `${seat + 1}. `,
        ...saying("draft_side", { person: h("bdi", {}, calledBy(work, person)), is_you: person === me }),
      ),
      mover(seat, seat - 1, "up", "↑"),
      mover(seat, seat + 1, "down", "↓"),
    ),
  );
  return h("ol", { id: "seats", "aria-label": say("draft_seats") }, ...entries);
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
      say("draft_guess_is", { guess: calledBy(work, guess) }),
      `odds-${guess.id}`,
      ODDS,
      draft.odds[guess.id] ?? POSSIBLE,
      store,
    );
  }

  /** @type {[string, string][]} */
  const orders = seating.listed.length > 0 ? [...ORDERS, [LISTED, say("draft_listed")]] : ORDERS;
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
      choice(say("draft_you_are"), "me", peopleOptions(work), me.id, (id) => (draft.me = id)),
      choice(say("draft_order"), "order", orders, order, (value) => (draft.order = value)),
      order !== LISTED && choice(say("draft_first"), "first", starters, sides[0], startWith),
      choice(say("draft_habit"), "opponent", HABITS, habit, (value) => (draft.opponent = value)),
      canGuess && choice(say("draft_columns_are"), "meaning", MEANINGS, hasGuesses ? "guesses" : "people", setMeaning),
      ...(hasGuesses ? seating.others.map(likelihood) : []),
    ),
    order === LISTED
      ? quiet(
          ...saying("draft_turns", {
            turns: h("span", {}, ...listed(cycle.slice(0, MOST_TURNS))),
            has_more: cycle.length > MOST_TURNS,
          }),
        )
      : sides.length > 2 && seatsOf(seating, changed),
  );
}
