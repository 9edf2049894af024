// The table that people type into, a page of items at a time. It always ends in a blank row.

import { h, pager, quiet, refill } from "../dom.js";
import { columnsOf, FIRST_ROW } from "./dinner.js";
import { enter, listenForKeys } from "../keys.js";
import { factsOf, rowOf } from "./row.js";
import { blankItem, calledBy, isBlank, MAX_ITEMS, usedItems } from "./sheet.js";
import { offerUndo } from "../undo.js";

/** @typedef {import("./sheet.js").Item} Item */
/** @typedef {import("./row.js").View} View */

const PAGE = 50;
export const gridFrame = h("div", { id: "grid" });
/** The position of the first item that shows. */
let start = 0;
/** @type {View} */
let shown;
/** @type {{ item: Item, key: string, message: string }[]} */
let faults = [];

const itemsOf = (/** @type {View} */ view) => view.sheet.items;

/** @type {(item: Item, key: string) => HTMLElement | null} */
function controlOf(item, key) {
  const row = gridFrame.querySelector(`[data-id="${CSS.escape(item.id)}"]`);
  const selectors = [key, "name"].map((name) => `[data-key="${CSS.escape(name)}"]`);
  return selectors.map((selector) => row?.querySelector(selector)).find((one) => one instanceof HTMLElement) ?? null;
}

/**
 * Turns to the item's page, and puts the focus in one of its cells.
 * @type {(item: Item, key?: string) => void}
 */
export function goTo(item, key = "name") {
  start = PAGE * Math.floor(Math.max(itemsOf(shown).indexOf(item), 0) / PAGE);
  showGrid(shown);
  enter(controlOf(item, key));
}

/** @param {View} view */
function addBlankRow({ sheet }) {
  const last = sheet.items.at(-1);
  const isNeeded = (!last || !isBlank(last)) && sheet.items.length < MAX_ITEMS;
  if (isNeeded) sheet.items.push(blankItem());
  return isNeeded;
}

/** @type {(view: View, item: Item) => void} */
function remove({ sheet, changed }, item) {
  const index = sheet.items.indexOf(item);
  sheet.items.splice(index, 1);
  if (!isBlank(item)) {
    offerUndo(`Removed “${item.name}”.`, () => {
      shown.sheet.items.splice(index, 0, item);
      goTo(item);
      changed();
    });
  }
  goTo(sheet.items[Math.min(index, sheet.items.length - 1)] ?? item, "remove");
  changed();
}

/**
 * A block of numbers fills the cells from the one that has the focus. Anything else is left to be read as a sheet.
 * @type {(view: View, event: ClipboardEvent) => void}
 */
function pasteBlock(view, event) {
  const input = event.target;
  const lines = (event.clipboardData?.getData("text/plain") ?? "").trim().split(/\r\n?|\n/);
  const block = lines.map((line) => line.split("\t"));
  const isBlock = block.flat().length > 1 && block.flat().every((text) => /^\P{L}*$/u.test(text));
  if (!isBlock || !(input instanceof HTMLElement) || !input.matches(".value")) return;
  event.preventDefault();
  const items = itemsOf(view);
  const top = items.findIndex((item) => item.id === input.closest("tr")?.dataset.id);
  const left = view.people.findIndex((person) => person.id === input.dataset.key);
  items.slice(top, top + block.length).forEach((item, down) => {
    view.people.slice(left, left + block[down].length).forEach((person, across) => {
      item.values[person.id] = block[down][across];
    });
  });
  goTo(items[top], view.people[left].id);
  view.changed();
}

/** @param {View} view */
export function showGrid(view) {
  shown = view;
  addBlankRow(view);
  const { sheet, noun, people } = view;
  const items = itemsOf(view);
  if (start >= items.length) start = 0;

  const row = (/** @type {Item} */ item) =>
    rowOf(view, item, items.indexOf(item) + 1, { redraw: (key) => goTo(item, key), remove: () => remove(view, item) });
  const body = h("tbody", {}, ...items.slice(start, start + PAGE).map(row));
  listenForKeys(body, () => start + PAGE < items.length && goTo(items[start + PAGE]));
  body.addEventListener("paste", (event) => pasteBlock(view, event));
  // The rows that are there stay as they are, or a phone would put its keyboard away.
  body.addEventListener("input", (event) => {
    if (!addBlankRow(view) || items.length > start + PAGE) return;
    body.append(row(items[items.length - 1]));
    event.target?.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
  });

  /** @type {(text: string, kind?: string) => HTMLElement} */
  const title = (text, kind = "") => h("th", { scope: "col", class: kind }, h("bdi", {}, text));
  const head = h(
    "tr",
    {},
    title(noun[0].toUpperCase() + noun.slice(1)),
    ...factsOf(view).map((fact) => title(fact.title, fact.key)),
    ...people.map((person) => title(calledBy(sheet, person), "value")),
    h("td", { class: "last" }),
  );
  const label = `Each person’s value for each ${noun}`;
  const table = h("table", { class: "grid", "aria-label": label }, h("thead", {}, head), body);
  const turn = (/** @type {number} */ to) => {
    start = to;
    showGrid(view);
  };
  const keys = quiet("Enter goes to the next cell, and the arrow keys move about.");
  keys.classList.add("keys");
  refill(gridFrame, h("div", { class: "wide" }, table), pager("list", start, PAGE, items.length, turn), keys);
  drawFaults();
}

function drawFaults() {
  gridFrame.querySelectorAll(".error").forEach((message) => message.remove());
  gridFrame.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
  faults.forEach(({ item, key, message }, index) => {
    const control = controlOf(item, key);
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", `fault-${index}`);
    control?.closest("td, th")?.append(h("p", { class: "error", id: `fault-${index}` }, message));
  });
}

/**
 * Puts each fault of a posted sheet at its cell, and gives a sentence for each. With no problem, clears them.
 * @type {(sheet: import("./sheet.js").Sheet, problem?: import("../api.js").Problem) => string[]}
 */
export function markFaults(sheet, problem) {
  const [items, columns] = [usedItems(sheet), columnsOf(sheet)];
  const sentences = new Set();
  faults = [];
  for (const { row, column, message } of problem?.faults ?? []) {
    const item = items[Number(row) - FIRST_ROW];
    const sentence = item ? `${item.name}: ${message}` : message;
    // One value that stands for everybody's has the same fault in each column.
    if (item && !sentences.has(sentence)) faults.push({ item, key: columns[Number(column) - 1]?.key ?? "", message });
    sentences.add(sentence);
  }
  drawFaults();
  return problem && sentences.size === 0 ? [problem.message] : [...sentences];
}
