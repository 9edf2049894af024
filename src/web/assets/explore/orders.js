// The orders of turns, side by side.

import { json, parse, post } from "../api.js";
import { button, fill, h, nameOf, quiet } from "../dom.js";
import { offerTurns } from "../turns/starting.js";
import { percent, sum } from "../words.js";

/** @typedef {import("./meal.js").Meal} Meal */
/** @typedef {import("../api.js").ByPlayer<string>} Scores */
/**
 * @typedef {object} Orders
 * @property {{ order: string, first: string, scores: Scores }[]} orders
 * @property {{ turns: string[], scores: Scores, proved: boolean }} fairest
 */
/** @typedef {(order: string, first?: number) => void} Play Makes it the page's order. */

const TITLES = new Map(Object.entries({ alternating: "Alternate", snake: "Snake", thue_morse: "Thue-Morse" }));

/**
 * If both play crossout.
 * @type {(meal: Meal, signal: AbortSignal) => Promise<Orders>}
 */
export const ordersOf = async (meal, signal) => parse(await post("orders", json({ dinner: meal.dinner({}) }), signal));

/**
 * The same orders, with the scores that the chosen strategies give.
 * @type {(meal: Meal, signal: AbortSignal) => Promise<Orders>}
 */
async function playedOrders(meal, signal) {
  const { orders, fairest } = await ordersOf(meal, signal);
  /** @type {(turns: import("./meal.js").Turns) => Promise<Scores>} */
  const scoresOf = async (turns) => {
    const { route, body } = meal.game(turns);
    return parse(await post(route, body, signal)).scores;
  };
  if (!meal.isCrossout) {
    for (const named of orders) named.scores = await scoresOf({ order: named.order, first: named.first });
    fairest.scores = await scoresOf({ order: fairest.turns });
  }
  return { orders, fairest };
}

/** @type {(frame: HTMLElement, meal: Meal, play: Play, signal: AbortSignal) => Promise<void>} */
export async function showOrders(frame, meal, play, signal) {
  const { players, morsels, isCrossout } = meal;
  const { orders, fairest } = await playedOrders(meal, signal);
  const totals = players.map((_, player) => morsels.reduce((all, one) => all + Number(one.utilities[player]), 0));

  /** @type {(title: string, order: string, first: string, scores: Scores) => HTMLElement} */
  function row(title, order, first, scores) {
    const score = (/** @type {string} */ name, /** @type {number} */ player) =>
      h("td", {}, sum(scores[name]), " ", h("small", {}, percent(Number(scores[name]) / totals[player])));
    const choose = () => play(order, order === "fairest" ? undefined : players.indexOf(first));
    return h(
      "tr",
      // It is the fairest only if both play crossout.
      { class: order === "fairest" && !isCrossout ? "" : order },
      h("th", { scope: "row" }, `${title}, `, nameOf(players, first), " first"),
      ...players.map(score),
      h("td", {}, button({ "aria-label": `Show ${title}, ${first} first` }, choose, "Show")),
    );
  }
  const heads = players.map((name) => h("th", { scope: "col" }, nameOf(players, name)));
  const title = `The fairest${fairest.proved ? "" : " found"}${isCrossout ? "" : " for crossout"}`;
  const when = isCrossout ? "when both play crossout" : "with the strategies that you chose";
  fill(
    frame,
    quiet(`Each person’s score, and its share of that person’s own total, ${when}.`),
    h(
      "table",
      { class: "orders" },
      h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Order"), ...heads, h("td"))),
      h(
        "tbody",
        {},
        ...orders.map(({ order, first, scores }) => row(TITLES.get(order) ?? order, order, first, scores)),
        row(title, "fairest", fairest.turns[0], fairest.scores),
      ),
    ),
    quiet("The fairest makes the smaller share the largest, if both play crossout."),
    offerTurns(meal, fairest.turns),
  );
}
