// The paper's strategies.

import { negated, total } from "../words.js";

/**
 * All but crossout take the item with the largest `key`, and the first listed among equals, as in /play.
 * @typedef {{ title: string, takes: string, key?: (own: string, other: string) => string }} Strategy
 */

/** @type {Record<string, Strategy>} */
export const STRATEGIES = {
  crossout: { title: "Crossout", takes: "plans by crossout, and plans afresh whenever the other strays from it" },
  greedy: { title: "Greedy: own favourite", takes: "takes their own favourite", key: (own) => own },
  spiteful: {
    title: "Spiteful: the other’s favourite",
    takes: "takes the other’s favourite",
    key: (_, other) => other,
  },
  competitive: {
    title: "Competitive: the largest sum",
    takes: "takes the item whose two values have the largest sum",
    key: (own, other) => total([own, other]),
  },
  cooperative: {
    title: "Cooperative: the largest difference",
    takes: "takes the item that is worth most more to them than to the other",
    key: (own, other) => total([own, negated(other)]),
  },
  masochistic: { title: "Masochistic: own least favourite", takes: "takes their own least favourite", key: negated },
};
