// Who the visitor is, how the turns go, and what is assumed of the others.

import { around, parse, post } from "../api.js";
import { fill, h, labelled, part, select } from "../dom.js";
import { jsonOf } from "../table/sheet.js";

/**
 * @typedef {object} Rules
 * @property {number} me
 * @property {number} first -1 for whoever the service would have start.
 * @property {string} order
 * @property {string} opponent Empty for what the service assumes.
 * @property {string[] | null} weights By column, if all but the visitor's are guesses at one opponent.
 */
/** @typedef {import("../table/sheet.js").Dinner} Dinner */
/** @typedef {{ best: string, exact: boolean, options?: { morsel: string, score: string, regret: string }[], scores?: Record<string, string>, chances?: string[] }} Advice */

/** @type {(people: string[], rules: Rules) => string[]} */
export const sidesOf = (people, { me, weights }) =>
  weights ? [people[me], people[me] === "Opponent" ? "The other" : "Opponent"] : people;

/**
 * The dinner as JSON; with guesses, one for each.
 * @type {(dinner: Dinner, rules: Rules) => string[]}
 */
function dinnersOf(dinner, rules) {
  const [players, columns] = [sidesOf(dinner.players, rules), [...dinner.players.keys()]];
  const options = { players, order: rules.order, first: players[rules.first] };
  const guesses = columns.filter((column) => column !== rules.me).map((column) => [rules.me, column]);
  return (rules.weights ? guesses : [columns]).map((chosen) => jsonOf(dinner, chosen, options));
}

/**
 * Whose turn each is.
 * @type {(dinner: Dinner, rules: Rules, signal: AbortSignal) => Promise<string[]>}
 */
export async function turnsOf(dinner, rules, signal) {
  const strategies = Object.fromEntries(sidesOf(dinner.players, rules).map((side) => [side, "greedy"]));
  /** @type {import("../api.js").Game} */
  const game = parse(await post("play", around(dinnersOf(dinner, rules)[0], { strategies }), signal));
  return game.moves.map((move) => move.player);
}

/** @type {(dinner: Dinner, rules: Rules, eaten: string[], signal: AbortSignal) => Promise<Advice>} */
export async function adviceOf(dinner, rules, eaten, signal) {
  const [dinners, opponent] = [dinnersOf(dinner, rules), rules.opponent || undefined];
  if (!rules.weights)
    return parse(await post("advice", around(dinners[0], { eaten, opponent, estimate: true }), signal));
  const weights = rules.weights.filter((_, column) => column !== rules.me);
  const beliefs = dinners.map((json, guess) => around(json, { opponent, weight: Number(weights[guess]) }));
  return parse(
    await post("advice/uncertain", `{"beliefs":[${beliefs}],"estimate":true,"eaten":${JSON.stringify(eaten)}}`, signal),
  );
}

/** @type {(people: string[], rules: Rules, changed: () => void, starter?: string) => void} */
export function showRules(people, rules, changed, starter) {
  const focused = document.activeElement?.id;
  if (!(rules.me in people)) rules.me = 0;
  rules.weights &&= people.length > 2 ? people.map((_, column) => rules.weights?.[column] ?? "2") : null;
  const sides = sidesOf(people, rules);
  if (!(rules.first in sides)) rules.first = -1;
  /** @type {(label: string, id: string, options: [string, string][], value: unknown, change: (value: string) => void) => HTMLElement} */
  const choice = (label, id, options, value, change) =>
    labelled(
      label,
      select(options, String(value), (value) => (change(value), changed()), { id }),
    );
  const usual = Object.entries({ "-1": starter && rules.first < 0 ? `${starter} (as usual)` : "As usual" }).concat(
    Object.entries(sides),
  );
  const habits = Object.entries({ equilibrium: "Shrewdly, planning ahead", greedy: "Simply their favourites" });
  const meanings = Object.entries({ people: "Other people", guesses: "Guesses at one opponent" });
  const odds = Object.entries({ 1: "Unlikely", 2: "Possible", 4: "Likely", 8: "Very likely" });
  const likelihood = (/** @type {string} */ weight, /** @type {number} */ column) =>
    column !== rules.me &&
    choice(
      `The guess “${people[column]}” is`,
      `weight-${column}`,
      odds,
      weight,
      (value) => rules.weights && (rules.weights[column] = value),
    );
  fill(
    part("rules"),
    h(
      "div",
      { class: "fields" },
      choice("You are", "me", Object.entries(people), rules.me, (value) => (rules.me = Number(value))),
      choice("Who starts", "first", usual, rules.first, (value) => (rules.first = Number(value))),
      choice(
        "Order of turns",
        "order",
        Object.entries({ alternating: "Round and round", snake: "There and back" }),
        rules.order,
        (value) => (rules.order = value),
      ),
      choice(
        "The others pick",
        "opponent",
        habits,
        rules.opponent || (sides.length === 2 ? "equilibrium" : "greedy"),
        (value) => (rules.opponent = value),
      ),
      people.length > 2 &&
        choice(
          "The other columns are",
          "meaning",
          meanings,
          rules.weights ? "guesses" : "people",
          (value) => (rules.weights = value === "guesses" ? [] : null),
        ),
      ...(rules.weights ?? []).map(likelihood),
    ),
  );
  if (focused)
    part("rules")
      .querySelector("select#" + CSS.escape(focused))
      ?.closest("select")
      ?.focus();
}
