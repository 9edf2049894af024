// Controls that each set one of the terms.

import { FOR_NUMBERS, h, labelled, option, quiet, textField } from "../dom.js";
import { say } from "../say.js";
import { calledBy } from "./model.js";
import { currencyOf } from "./request.js";

/** @typedef {import("./model.js").Work} Work */
/** @typedef {import("./model.js").Edits} Edits */
/** @typedef {import("../dom.js").Child} Child */

/** @type {(legend: string, ...children: Child[]) => HTMLElement} */
export const section = (legend, ...children) => h("fieldset", { class: "plain" }, h("legend", {}, legend), ...children);

/**
 * Radio buttons. Each choice is its value, its words, and any words in small print.
 * @type {(name: string, choices: string[][], chosen: string, choose: (value: string) => void) => HTMLElement[]}
 */
export function radios(name, choices, chosen, choose) {
  return choices.map(([value, words, small], index) => {
    const attributes = { type: "radio", name, id: `${name}-${index}` };
    return option(attributes, value === chosen, () => choose(value), words, small && h("small", {}, ` ${small}`));
  });
}

/**
 * A field for one text of a record.
 * @type {<Key extends string>(record: Record<Key, string>, key: Key, edits: Edits, words: string, attributes?: Record<string, string>) => HTMLElement}
 */
export function field(record, key, edits, words, attributes = {}) {
  const change = (/** @type {string} */ text) => {
    record[key] = text;
    edits.typed();
  };
  return labelled(words, textField(record[key], change, { id: key, ...attributes }));
}

/**
 * A field for each person.
 * @type {(work: Work, edits: Edits, key: "share" | "cash_limit", words: (name: string) => string, attributes: Record<string, string>) => HTMLElement}
 */
export function personFields(work, edits, key, words, attributes) {
  const fields = work.estate.people.map((person, index) =>
    key === "cash_limit" && person.isSecret
      ? quiet(say("settle_answered_unseen", { person: calledBy(work, person) }))
      : field(person, key, edits, words(calledBy(work, person)), { id: `${key}-${index}`, ...attributes }),
  );
  return h("div", { class: "fields small" }, ...fields);
}

/** @type {(work: Work, edits: Edits, legend: string, ...more: Child[]) => HTMLElement} */
export function limits(work, edits, legend, ...more) {
  if (work.way === "apart") return section(legend, h("small", {}, say("settle_limit_apart"), " "), ...more);
  return section(
    legend,
    personFields(work, edits, "cash_limit", (person) => say("settle_limit_of", { person }), {
      ...FOR_NUMBERS,
      placeholder: say("settle_no_limit"),
    }),
    work.way === "in turn" && h("small", {}, say("settle_limit_in_turn"), " "),
    ...more,
  );
}

/**
 * What only the agreement's words need.
 * @type {(work: Work, edits: Edits, dueHint: string | false) => HTMLElement}
 */
export function particulars(work, edits, dueHint) {
  const remarks = h("textarea", { id: "remarks", rows: "2", dir: "auto" }, work.remarks);
  remarks.addEventListener("input", () => {
    work.remarks = remarks.value;
    edits.typed();
  });
  const due = () => field(work, "due", edits, say("settle_due"), { "aria-describedby": "due-hint" });
  return section(
    say("settle_particulars"),
    h(
      "div",
      { class: "fields" },
      field(work, "title", edits, say("settle_title")),
      field(work, "currency", edits, say("settle_currency"), {
        placeholder: currencyOf(work) ?? say("settle_currency_hint"),
      }),
      dueHint && h("div", {}, due(), h("small", { id: "due-hint" }, dueHint)),
      labelled(say("settle_remarks"), remarks),
    ),
  );
}
