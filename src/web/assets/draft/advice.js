// Asking the service for the visitor's best pick.

import { json, parse, post } from "../api.js";
import { valuesOf } from "../turns/dinner.js";

/**
 * @typedef {object} Advice
 * @property {string} best
 * @property {boolean} exact
 * @property {{ morsel: string, score: string, regret: string }[]} [options]
 * @property {Record<string, string>} [scores]
 * @property {string[]} [chances]
 */

export const POSSIBLE = "2";
const BEST_FEW = 5;

/**
 * `eaten` has the names of the picks so far.
 * @type {(dinner: import("../turns/dinner.js").Values, seating: import("./seating.js").Seating, eaten: string[], signal: AbortSignal) => Promise<Advice>}
 */
export async function adviceOf(dinner, seating, eaten, signal) {
  const { work, me, others, cycle: order } = seating;
  const opponent = work.draft.opponent || undefined;
  const position = { eaten, estimate: true };
  if (!seating.hasGuesses) {
    // Against one shrewd opponent, every pick's regret comes unasked.
    const options = others.length === 1 && opponent !== "greedy" ? undefined : BEST_FEW;
    const body = { dinner: { ...valuesOf(dinner), order }, opponent, options, ...position };
    return parse(await post("advice", json(body), signal));
  }
  const beliefs = others.map((guess) => {
    const columns = [me, guess].map((person) => work.estate.people.indexOf(person));
    const players = [me, guess].map((person) => seating.sideOf(person));
    const weight = Number(work.draft.odds[guess.id] ?? POSSIBLE);
    return { dinner: { ...valuesOf(dinner, columns), players, order }, opponent, weight };
  });
  return parse(await post("advice/uncertain", json({ beliefs, ...position }), signal));
}
