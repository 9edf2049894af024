// The table that people type into, a page of items at a time.

import { button, fill, h, part, select } from "../dom.js";
import { counted } from "../words.js";
import { blankItem, MAX_ITEMS, MAX_PEOPLE, usedItems } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {import("./sheet.js").Item} Item */
/**
 * @typedef {object} View
 * @property {Sheet} sheet
 * @property {(isReshaped: boolean) => void} changed Is told whether people have come, gone or been renamed.
 * @property {boolean} [isPreview] Whether it is still in doubt, and so cannot be changed.
 * @property {number[]} [columns] The people whose values show; by default all.
 * @property {Item[]} [only] The items that show, if no others may be added.
 */

const PAGE = 50;
/** In the sheet as it is sent, the headings are row 1. */
const FIRST_ROW = 2;
const frame = part("grid");
let start = 0;
/** Messages by item and column, where 0 is the name. @type {Map<Item, Map<number, string>>} */
let faults = new Map();
/** Draws the messages of the page that shows. @type {(() => void)[]} */
let markers = [];

/** @type {(text: string, label: () => string, change: (text: string) => void, attributes?: Record<string, string>) => HTMLInputElement} */
function field(text, label, change, attributes = {}) {
  const input = h("input", { autocomplete: "off", spellcheck: "false", "aria-label": label(), ...attributes });
  // It widens with what it holds, so that no digit is hidden.
  const fit = () => input.style.setProperty("--length", String(input.value.length));
  input.value = text;
  fit();
  input.addEventListener("input", () => (change(input.value), fit()));
  frame.addEventListener("input", () => input.setAttribute("aria-label", label()), { signal: drawn.signal });
  return input;
}

let drawn = new AbortController();

/** @param {View} view */
export function showGrid(view) {
  const { sheet, changed, only } = view;
  const [columns, items] = [view.columns ?? [...sheet.people.keys()], only ?? sheet.items];
  drawn.abort();
  [drawn, markers, start] = [new AbortController(), [], start < items.length ? start : 0];
  /** @type {(change: () => void, focus: string) => () => void} */
  const reshape = (change, focus) => () => {
    change();
    showGrid(view);
    changed(true);
    /** @type {HTMLElement | null} */ (frame.querySelector(focus))?.focus();
  };

  const heading = (/** @type {number} */ person) => {
    const name = field(
      sheet.people[person],
      () => `Name of person ${person + 1}`,
      (text) => ((sheet.people[person] = text), changed(true)),
      { dir: "auto", class: "person" },
    );
    // On a phone each cell bears its person's name.
    name.addEventListener("input", () =>
      frame.querySelectorAll(`td.of-${person}`).forEach((cell) => cell.setAttribute("data-label", name.value)),
    );
    const remove = reshape(() => removePerson(sheet, person), "#add-person");
    const remover =
      sheet.people.length > 2 && button({ class: "remove", "aria-label": `Remove person ${person + 1}` }, remove, "×");
    return h(
      "th",
      { scope: "col", class: `player-${person}` },
      only ? h("bdi", {}, sheet.people[person]) : h("div", { class: "with-button" }, name, remover),
    );
  };

  /** @type {(item: Item, index: number) => HTMLElement} */
  const row = (item, index) => {
    const called = () => item.name.trim() || `item ${start + index + 1}`;
    /** @type {(column: number, label: string, input: HTMLElement) => HTMLElement} */
    const cell = (column, label, input) => {
      const message = h("p", { class: "error", id: `fault-${index}-${column}` });
      input.setAttribute("aria-describedby", message.id);
      markers.push(() => {
        message.textContent = faults.get(item)?.get(column) ?? "";
        input.ariaInvalid = String(message.textContent !== "");
      });
      return column === 0
        ? h("th", { scope: "row" }, input, message)
        : h("td", { "data-label": label, class: `of-${column - 1}` }, input, message);
    };
    /** @type {(text: string, label: () => string, change: (text: string) => void) => HTMLElement} */
    const number = (text, label, change) =>
      field(text, label, (typed) => (change(typed), changed(false)), {
        inputmode: "decimal",
        dir: "ltr",
        class: "number",
      });
    const value = (/** @type {number} */ person) => {
      const input = number(
        item.values[person],
        () => `${called()} to ${sheet.people[person]}`,
        (text) => (item.values[person] = text),
      );
      input.addEventListener("paste", (event) => {
        const block = (event.clipboardData?.getData("text/plain") ?? "")
          .trim()
          .split(/\r\n?|\n/)
          .map((line) => line.split("\t"));
        // A block of numbers fills the cells from here on. Anything else is a whole sheet.
        if (block.flat().length < 2 || !block.flat().every((text) => /^\P{L}*$/u.test(text))) return;
        event.preventDefault();
        const shown = columns.slice(columns.indexOf(person));
        const paste = () =>
          items
            .slice(start + index)
            .forEach((below, down) =>
              shown.forEach((other, across) => (below.values[other] = block[down]?.[across] ?? below.values[other])),
            );
        reshape(paste, `#fault-${index}-0`)();
      });
      return cell(person + 1, sheet.people[person], input);
    };
    const name = field(
      item.name,
      () => `Name of item ${start + index + 1}`,
      (text) => ((item.name = text), changed(false)),
      { dir: "auto", placeholder: "Item" },
    );
    name.readOnly = Boolean(only);
    const keepers = /** @type {[string, string][]} */ ([["-1", "Nobody"], ...Object.entries(sheet.people)]);
    const keeper = () =>
      select(keepers, String(item.keeper), (chosen) => ((item.keeper = Number(chosen)), changed(false)), {
        "aria-label": `${called()} is promised to`,
      });
    const remove = reshape(() => sheet.items.splice(start + index, 1), "#add-item");
    return h(
      "tr",
      {},
      cell(0, "", name),
      ...columns.map(value),
      !only &&
        sheet.hasMarket &&
        cell(
          sheet.people.length + 1,
          "Market value",
          number(
            item.market,
            () => `Market value of ${called()}`,
            (text) => (item.market = text),
          ),
        ),
      !only && sheet.hasKeepers && h("td", { "data-label": "Promised to" }, keeper()),
      !only &&
        h(
          "td",
          { class: "last" },
          button({ class: "remove", "aria-label": `Remove item ${start + index + 1}` }, remove, "×"),
        ),
    );
  };

  const title = (/** @type {string} */ text) => h("th", { scope: "col", class: "title" }, text);
  const head = h(
    "tr",
    {},
    title("Item"),
    ...columns.map(heading),
    !only && sheet.hasMarket && title("Market value"),
    !only && sheet.hasKeepers && title("Promised to"),
    !only && h("td", { class: "last" }),
  );
  const addItem = () => (start = PAGE * Math.floor((sheet.items.push(blankItem(sheet.people)) - 1) / PAGE));
  /** @type {(by: number, id: string, text: string) => HTMLElement} */
  const turner = (by, id, text) =>
    button(
      { id, ...(start + by in items ? {} : { disabled: "" }) },
      () => ((start += by), showGrid(view), part(id).focus()),
      text,
    );
  const range = `${start + 1} to ${Math.min(start + PAGE, items.length)} of ${counted(items.length, "item")}`;
  fill(
    frame,
    h(
      "div",
      { class: "scroll", tabindex: "0", role: "group", "aria-label": "The table of values" },
      h(
        "table",
        { class: "grid", "aria-label": "Each person’s value for each item" },
        h("thead", {}, head),
        h("tbody", {}, ...items.slice(start, start + PAGE).map(row)),
      ),
    ),
    h(
      "div",
      { class: "buttons" },
      !only &&
        items.length < MAX_ITEMS &&
        button({ id: "add-item" }, reshape(addItem, "tbody tr:last-child input"), "Add an item"),
      !only &&
        sheet.people.length < MAX_PEOPLE &&
        button(
          { id: "add-person" },
          reshape(() => addPerson(sheet), `.player-${sheet.people.length} input`),
          "Add a person",
        ),
      ...(items.length > PAGE
        ? [turner(-PAGE, "earlier", "Earlier"), h("span", { class: "quiet" }, range), turner(PAGE, "later", "Later")]
        : []),
    ),
  );
  for (const control of frame.querySelectorAll("input, select, button:not(#earlier, #later)"))
    control.toggleAttribute("disabled", Boolean(view.isPreview));
  markers.forEach((mark) => mark());
}

/** @param {Sheet} sheet */
function addPerson(sheet) {
  sheet.people.push(`Person ${sheet.people.length + 1}`);
  for (const item of sheet.items) item.values.push("");
}

/** @type {(sheet: Sheet, person: number) => void} */
function removePerson(sheet, person) {
  sheet.people.splice(person, 1);
  for (const item of sheet.items) {
    item.values.splice(person, 1);
    item.keeper = item.keeper === person ? -1 : item.keeper - Number(item.keeper > person);
  }
}

/**
 * Puts each fault at its cell, and gives a sentence for each. With no problem, clears them.
 * @type {(sheet: Sheet, problem?: import("../api.js").Problem) => string[]}
 */
export function markFaults(sheet, problem) {
  const items = usedItems(sheet);
  faults = new Map();
  const sentences = (problem?.faults ?? []).map(({ row, column, message }) => {
    const item = items[Number(row) - FIRST_ROW];
    if (!item) return message;
    faults.set(item, (faults.get(item) ?? new Map()).set(Number(column) - 1, message));
    return `Item ${sheet.items.indexOf(item) + 1}, ${item.name}: ${message}`;
  });
  markers.forEach((mark) => mark());
  return problem && sentences.length === 0 ? [problem.message] : sentences;
}

/**
 * What is still to be typed before the sheet can be read, if anything.
 * @param {Sheet} sheet
 */
export function whatIsMissing(sheet) {
  const [items, people] = [usedItems(sheet), sheet.people.map((name) => name.trim())];
  if (items.length === 0) return "Paste or open a sheet, or type the items and what they are worth to each person.";
  if (people.includes("") || new Set(people).size < people.length) return "Give each person a name of their own.";
  if (items.some((item) => item.name.trim() === "")) return "Give each item a name.";
  const item = items.find(({ values }) => values.some((text) => text.trim() === ""));
  return (
    item &&
    `${people[item.values.findIndex((text) => text.trim() === "")]} has no value for ${item.name} yet. Type 0 if it is worth nothing.`
  );
}
