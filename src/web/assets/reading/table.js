// One tab as its owner sees it, with a menu over each column and beside each row, and cells that she can correct.

import { fill, h, pager, refill, select, textField } from "../dom.js";
import { KINDS, KINDS_IN_TURNS } from "../estate/model.js";
import { say } from "../say.js";
import { addPerson, Cells, isSpokenOf, letters, LINE_KINDS, renamePerson } from "./plan.js";

/** @typedef {import("./plan.js").Site} Site */
/** @typedef {import("./plan.js").Row} Row */
/** @typedef {{ chose: (site: Site) => void, typed: (site: Site) => void }} Changes `chose` draws the tab anew, and `typed` does not. */

const PAGE = 50;
/** Of a longer sheet, only the rows that show are offered for a debt to go with. */
const MOST_OFFERED = 200;
const NEW = "+";

/** @type {(keys: string[], wordsOf: (key: string) => string) => [string, string][]} */
const worded = (keys, wordsOf) => keys.map((key) => [key, wordsOf(key)]);
const ROLES = worded(
  ["name", "amount", "owed", "separate", "holder", "to", "count", "sale", "remarks", "person", "implied", "nothing"],
  (role) => say("reading_role", { role }),
);
const ROOM_ROLES = worded(["name", "count", "to", "person", "nothing"], (role) => say("reading_room_role", { role }));
const OWN_ROLES = ["values", "award", "holds", "ranks", "ticks", "list", "separate"];
const OTHER_KINDS = worded(["heading", "total", "shares", "limits", "nothing"], (kind) =>
  say("reading_kind", { kind }),
);
const ROOM_KINDS = worded(["thing", "heading", "total", "rent", "limits", "nothing"], (kind) =>
  say("reading_room_kind", { kind }),
);

/** @type {(options: [string, string][], ...values: string[]) => [string, string][]} */
const only = (options, ...values) => options.filter(([value]) => values.includes(value));
/** By the layout of the list: what a column may be, what a person's column may be, and what a row may be. */
const MENUS = {
  estate: { roles: ROLES, own: OWN_ROLES, kinds: [...KINDS.filter(([kind]) => kind !== "out"), ...OTHER_KINDS] },
  rooms: { roles: ROOM_ROLES, own: ["values"], kinds: ROOM_KINDS },
  turns: {
    roles: only(ROLES, "name", "amount", "count", "person", "nothing"),
    own: ["values", "ranks", "ticks", "list"],
    kinds: [...only(KINDS_IN_TURNS, "thing", "chore"), ...only(OTHER_KINDS, "heading", "total", "nothing")],
  },
};

export class TabTable {
  frame = h("div");
  /** It stays while the table is drawn anew, and so keeps its scrolling. */
  #box = h("div", { class: "wide" });
  #pages = h("div");
  #start = 0;

  /**
   * @param {import("./plan.js").Tab[]} tabs
   * @param {import("./plan.js").Plan} plan
   * @param {import("./plan.js").TabPlan} own
   * @param {import("../estate/model.js").Layout} layout
   * @param {Changes} changes
   */
  constructor(tabs, plan, own, layout, changes) {
    this.tabs = tabs;
    this.plan = plan;
    this.own = own;
    this.isRent = layout === "rooms";
    this.hasFates = layout !== "turns";
    this.menus = MENUS[layout];
    this.changes = changes;
    this.cells = new Cells(tabs[own.tab - 1], own);
    this.frame.append(this.#box, this.#pages);
  }

  /** @type {(row?: number, column?: number) => Site} */
  #site(row, column) {
    return this.own.turned ? { tab: this.own.tab, row: column, column: row } : { tab: this.own.tab, row, column };
  }

  /**
   * What a menu or a cell is called, by its place in the tab as it is.
   * @type {(row?: number, column?: number) => { id: string, "aria-label": string }}
   */
  #named(row, column) {
    const site = this.#site(row, column);
    const label = say("reading_place", {
      kind: site.row && site.column ? "cell" : site.row ? "row" : "column",
      place: `${site.column ? letters(site.column) : ""}${site.row ?? ""}`,
      has_tabs: this.tabs.length > 1,
      tab: this.tabs[site.tab - 1].name,
    });
    return { id: idOf(site), "aria-label": label };
  }

  /** @param {import("./plan.js").Column} column */
  #columnMenu(column) {
    const choose = (/** @type {string} */ value) => {
      const [role, ...name] = value.split(":");
      const person = role === NEW ? addPerson(this.plan, this.cells.heading(column.column)) : name.join(":");
      const before = column.person;
      Object.assign(column, { role: role === NEW ? "values" : role, person: person || undefined });
      if (before && !isSpokenOf(this.plan, before)) renamePerson(this.plan, this.tabs, before);
      this.changes.chose(this.#site(undefined, column.column));
    };
    const menu = select([], "", choose, this.#named(undefined, column.column));
    const ownRoles = this.menus.own;
    /** @type {(label: string, name: string, roles: string[]) => HTMLElement} */
    const group = (label, name, roles) =>
      h(
        "optgroup",
        { label },
        ...roles.map((role) => new Option(say("reading_own_role", { person: label, role }), `${role}:${name}`)),
      );
    const hasSpeakers =
      this.own.columns.some(({ role }) => role === "person") ||
      (!column.person && ownRoles.includes(column.role) && column.role !== "separate");
    fill(
      menu,
      ...this.menus.roles.map(([role, words]) => new Option(words, `${role}:`)),
      ...this.plan.people.map(({ name }) => group(name, name, ownRoles)),
      hasSpeakers &&
        group(
          say("reading_rows_person"),
          "",
          ownRoles.filter((role) => role !== "separate"),
        ),
      new Option(say("reading_somebody_elses"), NEW),
    );
    menu.value = `${column.role}:${column.person ?? ""}`;
    if (menu.selectedIndex < 0) menu.value = "nothing:";
    return menu;
  }

  /**
   * Where an item goes, whatever its cells say.
   * @type {(row: Row, heads: [string, string][]) => HTMLElement}
   */
  #fateMenu(row, heads) {
    const choose = (/** @type {string} */ value) => {
      Object.assign(row, { with: undefined, to: undefined, sell: undefined, counts: undefined }, JSON.parse(value));
      this.changes.chose(this.#site(row.row));
    };
    /** @type {(fate: Partial<Row>) => string} */
    const valueOf = ({ with: head, to, sell, counts }) =>
      JSON.stringify({ with: head && { tab: head.tab, row: head.row }, to, sell, counts });
    const isAccount = ["advance", "loan", "credit"].includes(row.kind);
    const names = this.plan.people.map(({ name }) => name);
    const isProperty = !isAccount && !this.isRent;
    const kind = isAccount ? "account" : this.isRent ? "room" : "item";
    const options = [
      ["{}", say("reading_fate_as_cells")],
      ...names.map((to) => [valueOf({ to }), say("reading_fate_to", { kind, person: to })]),
      ...(isProperty
        ? names.map((to) => [valueOf({ to, counts: false }), say("reading_fate_outside", { person: to })])
        : []),
      ...(isProperty && row.kind === "thing" ? [[valueOf({ sell: true }), say("reading_fate_sold")]] : []),
      ...(isProperty
        ? heads.filter(([value]) => value !== valueOf({ with: { tab: this.own.tab, row: row.row } }))
        : []),
    ];
    if (!options.some(([value]) => value === valueOf(row)))
      options.push([valueOf(row), say("reading_fate_with_another")]);
    const { id, "aria-label": label } = this.#named(row.row);
    return select(/** @type {[string, string][]} */ (options), valueOf(row), choose, {
      id: `${id}-fate`,
      "aria-label": say("reading_fate_label", { place: label }),
    });
  }

  /** @type {(shown: Row[]) => [string, string][]} */
  #heads(shown) {
    const isLong = this.plan.tabs.reduce((count, { rows }) => count + rows.length, 0) > MOST_OFFERED;
    return (isLong ? [{ ...this.own, rows: shown }] : this.plan.tabs).flatMap((tab) => {
      const cells = new Cells(this.tabs[tab.tab - 1], tab);
      const rows = tab.rows.filter(({ kind, row }) => ["thing", "chore", "fund"].includes(kind) && cells.name(row));
      return rows.map(
        ({ row }) =>
          /** @type {[string, string]} */ ([
            JSON.stringify({ with: { tab: tab.tab, row } }),
            say("reading_fate_with", { item: cells.name(row) }),
          ]),
      );
    });
  }

  /** @type {(row: Row, heads: [string, string][]) => HTMLElement} */
  #row(row, heads) {
    const choose = (/** @type {string} */ kind) => {
      row.kind = kind;
      this.changes.chose(this.#site(row.row));
    };
    const isLine = LINE_KINDS.includes(row.kind);
    const cell = (/** @type {import("./plan.js").Column} */ { column, role }) => {
      const correct = (/** @type {string} */ text) => {
        this.cells.correct(row.row, column, text);
        this.changes.typed(this.#site(row.row, column));
      };
      const input = textField(this.cells.text(row.row, column), correct, this.#named(row.row, column));
      input.style.setProperty("--length", String(row.kind === "heading" ? 0 : Math.min(input.value.length, 20)));
      return h("td", { class: ["nothing", "implied"].includes(role) && isLine ? "idle" : "" }, input);
    };
    const menu = select(this.menus.kinds, row.kind, choose, this.#named(row.row));
    return h(
      "tr",
      { class: isLine ? "" : row.kind },
      h("th", { scope: "row" }, h("span", {}, this.own.turned ? letters(row.row) : String(row.row)), menu),
      ...this.own.columns.map(cell),
      this.hasFates && h("td", {}, isLine && this.#fateMenu(row, heads)),
    );
  }

  draw() {
    const { columns, rows, turned } = this.own;
    if (this.#start >= rows.length) this.#start = 0;
    const shown = rows.slice(this.#start, this.#start + PAGE);
    const heads = this.#heads(shown);
    const title = (/** @type {import("./plan.js").Column} */ column) =>
      h(
        "th",
        { scope: "col" },
        h("span", {}, turned ? String(column.column) : letters(column.column)),
        this.#columnMenu(column),
      );
    const head = h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("td"),
        ...columns.map(title),
        this.hasFates && h("th", { scope: "col" }, h("span", {}, say("reading_fate_title"))),
      ),
    );
    const left = this.#box.scrollLeft;
    refill(
      this.#box,
      h("table", { class: "cells" }, head, h("tbody", {}, ...shown.map((row) => this.#row(row, heads)))),
    );
    this.#box.scrollLeft = left;
    const turn = (/** @type {number} */ start) => {
      this.#start = start;
      this.draw();
    };
    refill(this.#pages, pager(`tab-${this.own.tab}`, this.#start, PAGE, rows.length, turn));
  }

  /**
   * Turns to the page of a place.
   * @param {Site} site
   */
  turnTo(site) {
    const index = this.own.rows.findIndex(({ row }) => row === (this.own.turned ? site.column : site.row));
    if (index >= 0) this.#start = PAGE * Math.floor(index / PAGE);
    this.draw();
  }
}

/**
 * Of the cell, or the menu, at a place.
 * @param {Site} site
 */
export const idOf = ({ tab, row, column }) => `at-${tab}-${row ?? ""}-${column ?? ""}`;
