// A dinner with the rules that apply to it, as it was at one moment. The visitor may type on while the answers come.

import { json } from "../api.js";
import { Obstacle } from "../estate/request.js";
import { dinnerOf, valuesOf } from "../turns/dinner.js";
import { STRATEGIES } from "./strategies.js";

/** @typedef {import("./work.js").Work} Work */
/** @typedef {{ order: string | string[], first?: string }} Turns */

/** More would make the page slow; the API takes far more. */
const MOST_ITEMS = 500;
export const ORDERS_FOR_TWO = ["thue_morse", "fairest"];

/**
 * The rules that count. Those that are for two people wait while there are more. A file may have anything in them.
 * @param {Work} work
 */
export function rulesInForce({ estate, rules }) {
  const isPair = estate.people.length === 2;
  const isOrder = ["alternating", "snake", ...(isPair ? ORDERS_FOR_TWO : [])].includes(rules.order);
  const pair = isPair ? [0, 1] : [];
  return {
    order: isOrder ? rules.order : "snake",
    strategies: pair.map((one) =>
      Object.hasOwn(STRATEGIES, rules.strategies[one]) ? rules.strategies[one] : "crossout",
    ),
    selfishness: pair.map((one) => rules.selfishness[one] ?? 1),
    altruism: pair.map((one) => rules.altruism[one] ?? 0),
  };
}

export class Meal {
  /**
   * Throws an `Obstacle`.
   * @param {Work} work
   */
  constructor(work) {
    const { players, morsels } = dinnerOf(work, MOST_ITEMS);
    const { order, strategies, selfishness, altruism } = rulesInForce(work);
    const idle = selfishness.findIndex((weight, one) => weight === 0 && altruism[one] === 0);
    if (idle >= 0) {
      const words = `${players[idle]} now cares about nobody’s share, so no pick is better than another. Move “Self” or “Altruism” off 0.`;
      throw new Obstacle(words, `self-${idle}`);
    }
    this.players = players;
    this.morsels = morsels;
    this.isPair = players.length === 2;
    this.strategies = strategies;
    this.isCrossout = strategies.every((strategy) => strategy === "crossout");
    this.selfishness = selfishness;
    this.altruism = altruism;
    this.isWeighted = selfishness.some((weight, one) => weight !== 1 || altruism[one] !== 0);
    this.first = players[work.estate.people.findIndex(({ id }) => id === work.first)];
    /** The order `fairest` must be replaced by its turns before it is sent. @type {Turns} */
    this.turns = { order, first: this.first };
  }

  /**
   * The dinner for a request.
   * @param {Partial<Turns>} turns
   */
  dinner(turns = this.turns) {
    const [[alpha_a, beta_b], [beta_a, alpha_b]] = [this.selfishness, this.altruism];
    const weights = this.isWeighted ? { alpha_a, beta_a, alpha_b, beta_b } : undefined;
    return { ...valuesOf(this), ...turns, ties: "break", weights };
  }

  /**
   * The request that plays the game. Crossout is for two; more people need a search.
   * @param {Turns} turns
   */
  game(turns = this.turns) {
    const dinner = this.dinner(turns);
    if (!this.isPair) return { route: "equilibrium", body: json({ dinner }) };
    if (this.isCrossout) return { route: "crossout", body: json(dinner) };
    const strategies = Object.fromEntries(this.players.map((name, one) => [name, this.strategies[one]]));
    return { route: "play", body: json({ dinner, strategies }) };
  }
}
