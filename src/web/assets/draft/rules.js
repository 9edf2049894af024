// Who the visitor is, how the turns go, and what is assumed of the others.

import { json, parse, post } from "../api.js";
import { h, labelled, part, refill, select } from "../dom.js";
import { valuesOf } from "../table/dinner.js";

/** @typedef {import("../estate/first.js").Work["draft"]} Draft */
/** @typedef {import("../table/dinner.js").Dinner} Dinner */
/**
 * @typedef {object} Advice
 * @property {string} best
 * @property {boolean} exact
 * @property {{ morsel: string, score: string, regret: string }[]} [options]
 * @property {Record<string, string>} [scores]
 * @property {string[]} [chances]
 */

const ORDERS = { alternating: "Round and round", snake: "There and back" };
const HABITS = { equilibrium: "Shrewdly, planning ahead", greedy: "Simply their favourites" };
const MEANINGS = { people: "Other people", guesses: "Guesses at one opponent" };
const ODDS = { 1: "Unlikely", 2: "Possible", 4: "Likely", 8: "Very likely" };
const POSSIBLE = "2";
const BEST_FEW = 5;

/** @param {Draft} draft */
export const hasGuesses = (draft) => draft.weights.length > 0;

/** @type {(people: string[], draft: Draft) => string[]} */
export function sidesOf(people, draft) {
  const me = people[draft.me];
  return hasGuesses(draft) ? [me, me === "Opponent" ? "The other" : "Opponent"] : people;
}

/**
 * The dinner for a request; with guesses, one for each.
 * @type {(dinner: Dinner, draft: Draft) => object[]}
 */
function dinnersOf(dinner, draft) {
  const players = sidesOf(dinner.players, draft);
  const columns = [...dinner.players.keys()];
  const guesses = columns.filter((column) => column !== draft.me).map((column) => [draft.me, column]);
  const rules = { players, order: draft.order, first: players[draft.first] };
  return (hasGuesses(draft) ? guesses : [columns]).map((chosen) => ({ ...valuesOf(dinner, chosen), ...rules }));
}

/**
 * Whose turn each is.
 * @type {(dinner: Dinner, draft: Draft, signal: AbortSignal) => Promise<string[]>}
 */
export async function turnsOf(dinner, draft, signal) {
  const strategies = Object.fromEntries(sidesOf(dinner.players, draft).map((side) => [side, "greedy"]));
  /** @type {import("../api.js").Game} */
  const game = parse(await post("play", json({ dinner: dinnersOf(dinner, draft)[0], strategies }), signal));
  return game.moves.map((move) => move.player);
}

/** @type {(dinner: Dinner, draft: Draft, signal: AbortSignal) => Promise<Advice>} */
export async function adviceOf(dinner, draft, signal) {
  const dinners = dinnersOf(dinner, draft);
  const opponent = draft.opponent || undefined;
  const isShrewdPair = dinner.players.length === 2 && opponent !== "greedy";
  // Against one shrewd opponent, every pick's regret comes unasked.
  const options = isShrewdPair ? undefined : BEST_FEW;
  const position = { eaten: draft.picks, estimate: true };
  if (!hasGuesses(draft))
    return parse(await post("advice", json({ dinner: dinners[0], opponent, options, ...position }), signal));
  const weights = draft.weights.filter((_, column) => column !== draft.me);
  const beliefs = dinners.map((one, guess) => ({ dinner: one, opponent, weight: Number(weights[guess]) }));
  return parse(await post("advice/uncertain", json({ beliefs, ...position }), signal));
}

/**
 * Until the visitor chooses who starts, it is `starter`, as the service has it.
 * @type {(people: string[], draft: Draft, changed: () => void, starter?: string) => void}
 */
export function showRules(people, draft, changed, starter) {
  // While a file is being read there is nobody, and the choices must outlast that.
  if (people.length === 0) return;
  const canGuess = people.length > 2;
  if (!(draft.me in people)) draft.me = 0;
  draft.weights = hasGuesses(draft) && canGuess ? people.map((_, column) => draft.weights[column] ?? POSSIBLE) : [];
  const sides = sidesOf(people, draft);
  if (!(draft.first in sides)) draft.first = -1;

  /** @type {(label: string, id: string, options: object, chosen: unknown, store: (value: string) => void) => HTMLElement} */
  function choice(label, id, options, chosen, store) {
    const change = (/** @type {string} */ value) => {
      store(value);
      changed();
    };
    return labelled(label, select(Object.entries(options), String(chosen), change, { id }));
  }
  /** @type {(weight: string, column: number) => HTMLElement | false} */
  const likelihood = (weight, column) =>
    column !== draft.me &&
    choice(
      `The guess “${people[column]}” is`,
      `weight-${column}`,
      ODDS,
      weight,
      (odds) => (draft.weights[column] = odds),
    );
  const first = draft.first >= 0 ? draft.first : sides.indexOf(starter ?? sides[0]);
  const habit = draft.opponent || (sides.length === 2 ? "equilibrium" : "greedy");
  const meaning = hasGuesses(draft) ? "guesses" : "people";
  const setMeaning = (/** @type {string} */ value) => (draft.weights = value === "guesses" ? [POSSIBLE] : []);
  refill(
    part("rules"),
    h(
      "div",
      { class: "fields" },
      choice("You are", "me", people, draft.me, (value) => (draft.me = Number(value))),
      choice("Who starts", "first", sides, first, (value) => (draft.first = Number(value))),
      choice("Order of turns", "order", ORDERS, draft.order, (value) => (draft.order = value)),
      choice("The others pick", "opponent", HABITS, habit, (value) => (draft.opponent = value)),
      canGuess && choice("The other columns are", "meaning", MEANINGS, meaning, setMeaning),
      ...draft.weights.map(likelihood),
    ),
  );
}
