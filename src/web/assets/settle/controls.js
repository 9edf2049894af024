// Controls that each set one of a sheet's terms.

import { FOR_NUMBERS, h, labelled, option, textField } from "../dom.js";
import { calledBy } from "../table/sheet.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */
/** @typedef {import("../dom.js").Child} Child */
/** @typedef {{ typed: () => void, reshaped: () => void }} Edits `reshaped` draws the page anew, and `typed` does not. */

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

/** @type {(sheet: Sheet, edits: Edits, term: "hasCounts" | "hasSales" | "hasPromises" | "hasShares" | "areChores", words: string) => HTMLElement} */
export function tickBox(sheet, edits, term, words) {
  const change = (/** @type {boolean} */ isTicked) => {
    sheet[term] = isTicked;
    edits.reshaped();
  };
  return option({ id: term }, sheet[term], change, words);
}

/** @type {(sheet: Sheet, edits: Edits, term: "rent" | "title" | "currency" | "due", words: string, attributes?: Record<string, string>) => HTMLElement} */
export function termField(sheet, edits, term, words, attributes = {}) {
  const change = (/** @type {string} */ text) => {
    sheet[term] = text;
    edits.typed();
  };
  return labelled(words, textField(sheet[term], change, { id: term, ...attributes }));
}

/**
 * A field for each person.
 * @type {(sheet: Sheet, edits: Edits, term: "share" | "limit", words: (name: string) => string, attributes: Record<string, string>) => HTMLElement}
 */
export function personFields(sheet, edits, term, words, attributes) {
  const fields = sheet.people.map((person, index) => {
    const change = (/** @type {string} */ text) => {
      person[term] = text;
      edits.typed();
    };
    const input = textField(person[term], change, { id: `${term}-${index}`, ...attributes });
    return labelled(words(calledBy(sheet, person)), input);
  });
  return h("div", { class: "fields small" }, ...fields);
}

/** @type {(sheet: Sheet, edits: Edits, legend: string) => HTMLElement} */
export function limits(sheet, edits, legend) {
  if (sheet.way === "apart") return section(legend, h("small", {}, "Each person can say so with their own link."));
  const attributes = { ...FOR_NUMBERS, placeholder: "No limit" };
  return section(
    legend,
    personFields(sheet, edits, "limit", (name) => `${name} can pay at most`, attributes),
    sheet.money !== "" && h("small", {}, "A limit can cost a person an item that they value most."),
  );
}

/**
 * What only the agreement's words need.
 * @type {(sheet: Sheet, edits: Edits, dueExample: string | false) => HTMLElement}
 */
export function particulars(sheet, edits, dueExample) {
  const remarks = h("textarea", { id: "remarks", rows: "2", dir: "auto" }, sheet.remarks);
  remarks.addEventListener("input", () => {
    sheet.remarks = remarks.value;
    edits.typed();
  });
  return section(
    "For the agreement, if you like",
    h(
      "div",
      { class: "fields" },
      termField(sheet, edits, "title", "Title"),
      termField(sheet, edits, "currency", "Currency", { placeholder: "Such as $ or EUR" }),
      dueExample && termField(sheet, edits, "due", "Pay by", { placeholder: `Such as ${dueExample}` }),
      labelled("Anything else that it should say", remarks),
    ),
  );
}
