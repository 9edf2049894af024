// The orders of turns, side by side.

import { around, parse, post } from "../api.js";
import { button, fill, find, h, nameOf, quiet } from "../dom.js";
import { percent, sum } from "../words.js";
import { dinnerOf, playersOf, tastesOf } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {import("../api.js").ByPlayer<string>} Scores */
/**
 * @typedef {object} Orders
 * @property {{ order: string, first: string, scores: Scores }[]} orders
 * @property {{ turns: string[], scores: Scores, proved: boolean }} fairest
 */

const TITLES = new Map(Object.entries({ alternating: "Alternate", snake: "Snake", thue_morse: "Thue-Morse" }));
/** Turns of the fairest order that are spelt out. */
const MOST_TURNS = 40;

/** @param {Sheet} sheet */
export const ordersRequest = (sheet) => around(dinnerOf(sheet, tastesOf(sheet)));

/**
 * The sheet with its turns worked out, if it asks for the fairest order.
 * @type {(sheet: Sheet, signal: AbortSignal) => Promise<Sheet>}
 */
export async function withTurns(sheet, signal) {
  if (sheet.order !== "fairest") return sheet;
  /** @type {Orders} */
  const { fairest } = parse(await post("orders", ordersRequest(sheet), signal));
  return { ...sheet, turns: fairest.turns };
}

/**
 * Sets the page's own controls, as the visitor would.
 * @type {(order: string, first: number) => void}
 */
function play(order, first) {
  const list = find("order", HTMLSelectElement);
  find("first", HTMLSelectElement).value = String(first);
  list.value = order;
  list.dispatchEvent(new Event("change"));
  document.getElementById("result")?.scrollIntoView();
}

/** @type {(frame: HTMLElement, sheet: Sheet, answer: Orders) => void} */
export function showOrders(frame, sheet, { orders, fairest }) {
  const players = playersOf(sheet);
  /** @type {{ morsels: { utilities: string[] }[] }} */
  const { morsels } = parse(dinnerOf(sheet, {}));
  const totals = players.map((_, player) => morsels.reduce((all, one) => all + Number(one.utilities[player]), 0));

  /** @type {(title: string, order: string, first: string, scores: Scores) => HTMLElement} */
  function row(title, order, first, scores) {
    const score = (/** @type {string} */ name, /** @type {number} */ player) =>
      h("td", {}, sum(scores[name]), " ", h("small", {}, percent(Number(scores[name]) / totals[player])));
    const label = { "aria-label": `Play ${title}, ${first} first` };
    return h(
      "tr",
      { class: order },
      h("th", { scope: "row" }, `${title}, `, nameOf(players, first), " first"),
      ...players.map(score),
      h(
        "td",
        {},
        button(label, () => play(order, order === "fairest" ? -1 : players.indexOf(first)), "Play"),
      ),
    );
  }
  const heads = players.map((name) => h("th", { scope: "col" }, nameOf(players, name)));
  const turns = fairest.turns.slice(0, MOST_TURNS).flatMap((name) => [" ", nameOf(players, name)]);
  fill(
    frame,
    h(
      "table",
      { class: "orders" },
      h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Order"), ...heads, h("td"))),
      h(
        "tbody",
        {},
        ...orders.map(({ order, first, scores }) => row(TITLES.get(order) ?? order, order, first, scores)),
        row(fairest.proved ? "The fairest" : "The fairest found", "fairest", fairest.turns[0], fairest.scores),
      ),
    ),
    quiet(
      "The fairest makes the smaller share the largest. Its turns:",
      ...turns,
      fairest.turns.length > MOST_TURNS && " …",
    ),
  );
}
