// How a group will divide its things: by unseen values, or in turns.

import { h, labelled, select } from "../dom.js";
import { AS_LISTED } from "../estate/changing.js";
import { radios, section } from "../estate/controls.js";
import { peopleOptions } from "../estate/model.js";
import { say } from "../say.js";
import { duration } from "../words.js";

const METHODS = ["sealed", "turns", "crossout"].map((method) => [
  method,
  say("settle_method", { method }),
  say("settle_method_means", { method }),
]);
const SECONDS = ["30", "60", "120", "300", "900", "3600", "43200", "86400", "259200"];

/** @type {(work: import("../estate/model.js").Work, edits: import("../estate/model.js").Edits) => HTMLElement} */
export function methodQuestion(work, edits) {
  const { taking } = work;
  const set = (/** @type {keyof typeof taking} */ key) => (/** @type {string} */ value) => {
    taking[key] = value;
    if (taking.method !== "sealed" && work.money === "bids") work.money = "";
    edits.reshaped();
  };
  const orders = new Map([
    ["", say("settle_order_usual", { snake: taking.method === "turns" })],
    ["snake", say("settle_order_snake")],
    ["alternating", say("settle_order_alternating")],
  ]);
  if (!orders.has(taking.order)) orders.set(taking.order, say("settle_order_kept"));
  const times = [...new Set([...SECONDS, taking.seconds])].filter(Boolean);
  /** @type {(key: keyof typeof taking, words: string, options: [string, string][]) => HTMLElement} */
  const choice = (key, words, options) =>
    labelled(words, select(options, taking[key], set(key), { id: `taking-${key}` }));
  const rules = h(
    "div",
    { class: "fields" },
    choice("order", say("settle_order_question"), [...orders]),
    taking.order !== AS_LISTED &&
      choice("first", say("settle_who_first"), [["", say("settle_draw_lots")], ...peopleOptions(work)]),
    taking.method === "turns" &&
      choice("seconds", say("settle_turn_time"), [
        ["", say("settle_no_time_limit")],
        ...times.map((seconds) => /** @type {[string, string]} */ ([seconds, duration(Number(seconds))])),
      ]),
  );
  return section(
    say("settle_method_question"),
    ...radios("method", METHODS, taking.method, set("method")),
    taking.method !== "sealed" && rules,
  );
}
