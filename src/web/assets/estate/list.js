// The list of items, a page at a time. It always ends in a blank row.

import { h, pager, quiet, refill } from "../dom.js";
import { enter, listenForKeys } from "../keys.js";
import { say } from "../say.js";
import { offerUndo, repeatUndoAbove } from "../undo.js";
import { blankItem, calledBy, headsOf, isBlank, MAX_ITEMS } from "./model.js";
import { columnTitle, factsInTurns, Row, unfolded } from "./row.js";

/** @typedef {import("./model.js").Item} Item */

const PAGE = 50;
/** The fields that stand in an item's own row. */
const IN_ROW = ["name", "kind", "amount", "to", "more", "remove"];

export class List {
  frame = h("div", { id: "grid" });
  /** The position of the first item that shows. */
  #start = 0;

  /**
   * @param {import("./model.js").Work} work
   * @param {import("./model.js").Layout} layout
   * @param {() => void} changed
   */
  constructor(work, layout, changed) {
    this.work = work;
    this.layout = layout;
    this.changed = changed;
  }

  /**
   * Turns to the item's page, and puts the focus in one of its fields.
   * @type {(item: Item, key?: string) => void}
   */
  goTo(item, key = "name") {
    const { people, items } = this.work.estate;
    const isInRow =
      IN_ROW.includes(key) || people.some(({ id }) => id === key) || (key === "with" && item.kind === "debt");
    if (!isInRow) unfolded.add(item);
    this.#start = PAGE * Math.floor(Math.max(items.indexOf(item), 0) / PAGE);
    this.draw();
    const find = (/** @type {string} */ name) =>
      this.frame.querySelector(`[data-id="${CSS.escape(item.id)}"] [data-key="${CSS.escape(name)}"]`);
    enter(/** @type {HTMLElement | null} */ (find(key) ?? find("name")));
  }

  #addBlankRow() {
    const { items } = this.work.estate;
    const isNeeded = (items.length === 0 || !isBlank(items[items.length - 1])) && items.length < MAX_ITEMS;
    if (isNeeded) items.push(blankItem());
    return isNeeded;
  }

  /** @param {Item} item */
  #remove(item) {
    const index = this.work.estate.items.indexOf(item);
    this.work.estate.items.splice(index, 1);
    if (!isBlank(item)) {
      offerUndo(say("list_removed_item", { item: item.name }), () => {
        this.work.estate.items.splice(index, 0, item);
        this.goTo(item);
        this.changed();
      });
    }
    this.#addBlankRow();
    const { items } = this.work.estate;
    this.goTo(items[Math.min(index, items.length - 1)], "remove");
    const next = this.frame.querySelector("tbody tr:focus-within");
    if (!isBlank(item) && next instanceof HTMLTableRowElement) repeatUndoAbove(next);
    this.changed();
  }

  /**
   * A block of numbers fills the cells from the one that has the focus. Anything else is left to be read as a sheet.
   * @type {(valuers: import("./model.js").Person[], event: ClipboardEvent) => void}
   */
  #pasteBlock(valuers, event) {
    const input = event.target;
    const block = (event.clipboardData?.getData("text/plain") ?? "")
      .trim()
      .split(/\r\n?|\n/)
      .map((line) => line.split("\t"));
    const isBlock = block.flat().length > 1 && block.flat().every((text) => /^\P{L}*$/u.test(text));
    if (!isBlock || !(input instanceof HTMLElement) || !input.matches(".value")) return;
    event.preventDefault();
    const top = this.work.estate.items.findIndex((item) => item.id === input.closest("tr")?.dataset.id);
    const left = valuers.findIndex((person) => person.id === input.dataset.key);
    const all = this.work.estate.items;
    while (all.length < Math.min(top + block.length, MAX_ITEMS)) all.push(blankItem());
    const items = all.slice(top, top + block.length);
    const before = items.map((item) => ({ ...item.values }));
    const show = () => {
      this.goTo(items[0], valuers[left].id);
      this.changed();
    };
    items.forEach((item, down) => {
      valuers
        .slice(left, left + block[down].length)
        .forEach(({ id }, across) => (item.values[id] = block[down][across]));
    });
    offerUndo(say("list_pasted"), () => {
      items.forEach((item, down) => (item.values = before[down]));
      show();
    });
    show();
  }

  draw() {
    const { work, layout, changed } = this;
    const isRent = layout === "rooms";
    this.#addBlankRow();
    const { people, items } = work.estate;
    if (this.#start >= items.length) this.#start = 0;
    const valuers = people.filter((person) => work.way === "together" && !person.isSecret);
    const facts = layout === "turns" ? factsInTurns(work) : undefined;
    const view = { work, isRent, facts, valuers, heads: headsOf(work), changed };
    const rows = (/** @type {Item} */ item) => {
      const acts = { redraw: (/** @type {string} */ key) => this.goTo(item, key), remove: () => this.#remove(item) };
      return new Row(view, item, items.indexOf(item) + 1, acts).draw();
    };
    const body = h("tbody", {}, ...items.slice(this.#start, this.#start + PAGE).flatMap(rows));
    listenForKeys(body, () => this.#start + PAGE < items.length && this.goTo(items[this.#start + PAGE]));
    body.addEventListener("paste", (event) => this.#pasteBlock(valuers, event));
    // The rows that are there stay as they are, or a phone would put its keyboard away.
    body.addEventListener("input", (event) => {
      if (!this.#addBlankRow() || items.length > this.#start + PAGE) return;
      body.append(...rows(items[items.length - 1]));
      event.target?.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
    });

    /** @type {(text: string, kind?: string) => HTMLElement} */
    const title = (text, kind = "") => h("th", { scope: "col", class: kind }, h("bdi", {}, text));
    const names = valuers.map((person) => title(calledBy(work, person), "value"));
    /** @type {(column: string, kind?: string) => HTMLElement} */
    const own = (column, kind) => title(columnTitle(column), kind);
    const titles = facts
      ? [own("item"), ...facts.map(({ column, kind }) => own(column, kind)), ...names]
      : isRent
        ? [own("room"), own("sleeps", "count"), own("figures", "standing"), ...names, own("promised", "keeper")]
        : [own("item"), own("kind", "standing"), own("agreed", "agreed"), ...names, own("to", "keeper")];
    const head = h("tr", {}, ...titles, h("td", { class: "last", colspan: layout === "estate" ? "2" : "1" }));
    const table = h(
      "table",
      { class: "grid", "aria-label": say("list_title", { rooms: isRent }) },
      h("thead", {}, head),
      body,
    );
    const turn = (/** @type {number} */ start) => {
      this.#start = start;
      this.draw();
    };
    const keys = quiet(say("list_keys"));
    keys.classList.add("keys");
    refill(this.frame, h("div", { class: "wide" }, table), pager("list", this.#start, PAGE, items.length, turn), keys);
  }
}
