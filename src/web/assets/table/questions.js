// The reader's doubts, each answered with a click.

import { button, h } from "../dom.js";
import { lay } from "../words.js";

/** @type {Record<string, (choice: string) => string | undefined>} */
const LABELS = {
  layout: (choice) =>
    ({
      columns: "Each row is an item",
      rows: "Each row is a person",
      long: "Each row is one person’s value for one item",
    })[choice],
  scale: (choice) => ({ values: "Higher is better", ranks: "1 is the most wanted", costs: "Higher is worse" })[choice],
  decimal: (choice) =>
    ({ point: "The point marks decimals: 1,234.50", comma: "The comma marks decimals: 1.234,50" })[choice],
  players: (choice) => `The people are ${choice.replaceAll(",", ", ")}`,
  names: (choice) => `The items are under “${choice}”`,
  copies: (choice) => (choice === "none" ? "No, keep each row as one item" : "Yes, hand out each piece"),
  kept: (choice) => (choice === "none" ? "No, nothing is promised" : "Yes, those are promised"),
  debts: (choice) => (choice === "none" ? "No, worth having" : "Yes, count it against whoever takes it on"),
  owed: (choice) => (choice === "none" ? "No, the values allow for it already" : "Yes, take it off"),
  entitlements: (choice) => (choice === "none" ? "No, those are not the shares" : "Yes, those are the shares"),
  skip_rows: (choice) => (choice === "none" ? "Keep every row" : `Leave out row ${choice}`),
  skip_columns: (choice) => (choice === "none" ? "Keep every column" : `Leave out column ${choice}`),
};

/** @type {(doubt: import("../api.js").Doubt, answer: (answers: Record<string, string>) => void) => HTMLElement} */
export function question({ parameter, choices, detail }, answer) {
  const choose = (/** @type {string} */ choice) =>
    button({}, () => answer({ [parameter]: choice }), LABELS[parameter]?.(choice) ?? choice);
  return h(
    "fieldset",
    { class: "question" },
    h("legend", {}, lay(detail)),
    h("div", { class: "buttons" }, ...choices.map(choose)),
  );
}
