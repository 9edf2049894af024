// How a group will divide its things: by unseen values, or in turns.

import { h, labelled, select } from "../dom.js";
import { AS_LISTED } from "../estate/changing.js";
import { radios, section } from "../estate/controls.js";
import { peopleOptions } from "../estate/model.js";
import { duration } from "../words.js";

const METHODS = [
  ["sealed", "By values.", "Each says what the things are worth to them, unseen."],
  ["turns", "We take turns.", "Each picks on their own phone, over minutes or days."],
  ["crossout", "The two of us rank the things.", "The turns are then worked out, as if both picked as well as can be."],
];
const SECONDS = ["30", "60", "120", "300", "900", "3600", "43200", "86400", "259200"];

/** @type {(work: import("../estate/model.js").Work, edits: import("../estate/model.js").Edits) => HTMLElement} */
export function methodQuestion(work, edits) {
  const { taking } = work;
  const set = (/** @type {keyof typeof taking} */ key) => (/** @type {string} */ value) => {
    taking[key] = value;
    if (taking.method !== "sealed" && work.money === "bids") work.money = "";
    edits.reshaped();
  };
  const usual = taking.method === "turns" ? "A snake: there and back" : "One after the other";
  const orders = new Map([
    ["", `${usual}; by the shares if they are unequal`],
    ["snake", "Always a snake: there and back"],
    ["alternating", "Always one after the other"],
  ]);
  if (!orders.has(taking.order)) orders.set(taking.order, "As it was set when the group was made");
  const times = [...new Set([...SECONDS, taking.seconds])].filter(Boolean);
  /** @type {(key: keyof typeof taking, words: string, options: [string, string][]) => HTMLElement} */
  const choice = (key, words, options) =>
    labelled(words, select(options, taking[key], set(key), { id: `taking-${key}` }));
  const rules = h(
    "div",
    { class: "fields" },
    choice("order", "The order of the turns", [...orders]),
    taking.order !== AS_LISTED && choice("first", "Who picks first?", [["", "Draw lots"], ...peopleOptions(work)]),
    taking.method === "turns" &&
      choice("seconds", "The time for a turn", [
        ["", "As long as it takes"],
        ...times.map((seconds) => /** @type {[string, string]} */ ([seconds, duration(Number(seconds))])),
      ]),
  );
  return section(
    "How will it be divided?",
    ...radios("method", METHODS, taking.method, set("method")),
    taking.method !== "sealed" && rules,
  );
}
