// A sheet's plan, as /sheet has it, and the changes that the menus make to it.

import { MAX_PEOPLE } from "../people.js";
import { say } from "../say.js";

/** @typedef {{ tab: number, row?: number, column?: number }} Site */
/** @typedef {{ code: string, detail: string, places: Site[], word?: string }} Remark */
/** @typedef {{ name: string, rows: { row: number, cells: string[] }[] }} Tab */
/** @typedef {{ column: number, role: string, person?: string }} Column */
/** @typedef {{ row: number, kind: string, with?: { tab: number, row: number }, to?: string, sell?: boolean, counts?: boolean }} Row */
/** @typedef {{ tab: number, columns: Column[], rows: Row[], turned?: boolean, cells?: { row: number, column: number, text: string }[] }} TabPlan */
/**
 * @typedef {object} Plan
 * @property {{ name: string, share?: string, with?: string }[]} people
 * @property {TabPlan[]} tabs
 * @property {{ text: string, means: string, person?: string }[]} [words]
 * @property {string} [decimal]
 * @property {string} [blanks]
 * @property {string} [one_figure]
 * @property {string} [figures_for]
 */
/**
 * @typedef {object} Proposal
 * @property {Tab[]} tabs
 * @property {Plan} plan
 * @property {import("../estate/request.js").Estate<string>} estate
 * @property {string} money
 * @property {string} [currency]
 * @property {boolean} rooms
 * @property {string} [rent]
 * @property {Remark[]} unsure
 * @property {{ place: Site, text: string, implied: boolean }[]} unused
 * @property {Remark[]} faults
 */

export const LINE_KINDS = ["thing", "chore", "debt", "fund", "advance", "loan", "credit"];
const MAX_COLUMNS = 256;

/**
 * As a spreadsheet heads a column.
 * @type {(column: number) => string}
 */
export const letters = (column) =>
  (column > 26 ? letters(Math.floor((column - 1) / 26)) : "") + String.fromCharCode(65 + ((column - 1) % 26));

/** A tab's cells by the rows and columns of its plan. */
export class Cells {
  /**
   * @param {Tab} tab
   * @param {TabPlan} plan
   */
  constructor(tab, plan) {
    this.plan = plan;
    this.rows = new Map(tab.rows.map(({ row, cells }) => [row, cells]));
  }

  /** @type {(row: number, column: number) => { row: number, column: number }} */
  place(row, column) {
    return this.plan.turned ? { row: column, column: row } : { row, column };
  }

  /** @type {(row: number, column: number) => string} */
  original(row, column) {
    const place = this.place(row, column);
    return this.rows.get(place.row)?.[place.column - 1] ?? "";
  }

  /** @type {(row: number, column: number) => string} */
  text(row, column) {
    const place = this.place(row, column);
    return (
      this.plan.cells?.find((cell) => cell.row === place.row && cell.column === place.column)?.text ??
      this.original(row, column)
    );
  }

  /** @type {(row: number, column: number, text: string) => void} */
  correct(row, column, text) {
    const place = this.place(row, column);
    const others = (this.plan.cells ?? []).filter((cell) => cell.row !== place.row || cell.column !== place.column);
    this.plan.cells = text === this.original(row, column) ? others : [...others, { ...place, text }];
  }

  /** @param {number} row */
  name(row) {
    return this.plan.columns
      .filter(({ role }) => role === "name")
      .map(({ column }) => this.text(row, column))
      .join(" ")
      .trim();
  }

  /**
   * Its text in the last row of headings that has one.
   * @param {number} column
   */
  heading(column) {
    const top = this.plan.rows.slice(
      0,
      Math.max(
        this.plan.rows.findIndex(({ kind }) => LINE_KINDS.includes(kind)),
        1,
      ),
    );
    const headings = top.filter(({ kind }) => kind === "heading").map(({ row }) => row);
    const full = headings.filter((row) => this.plan.columns.filter((one) => this.text(row, one.column)).length > 1);
    return full.map((row) => this.text(row, column)).findLast(Boolean) ?? "";
  }
}

/**
 * Adds somebody, unless there is no room. It gives her name, which may have been made her own.
 * @type {(plan: Plan, wanted: string) => string}
 */
export function addPerson(plan, wanted) {
  const stem = wanted.trim() || say("reading_new_person");
  let name = stem;
  for (let number = 2; plan.people.some((person) => person.name === name); number++) name = `${stem} ${number}`;
  if (plan.people.length < MAX_PEOPLE) plan.people.push({ name });
  return plan.people[plan.people.length - 1].name;
}

/**
 * Whether any column, row or word is hers.
 * @type {(plan: Plan, name: string) => boolean}
 */
export const isSpokenOf = (plan, name) =>
  plan.tabs.some(
    ({ columns, rows }) => columns.some(({ person }) => person === name) || rows.some(({ to }) => to === name),
  ) || (plan.words ?? []).some(({ person }) => person === name);

/**
 * Whether a column of people has her name below its heading. One that was made up for her is in none.
 * @type {(plan: Plan, tabs: Tab[], name: string) => boolean}
 */
const isInCells = (plan, tabs, name) =>
  plan.tabs.some((tab) => {
    const cells = new Cells(tabs[tab.tab - 1], tab);
    const columns = tab.columns.filter(({ role }) => ["person", "holder", "to"].includes(role));
    const hasHer = (/** @type {Row} */ { row }) =>
      columns.some(({ column }) => cells.text(row, column).toLowerCase().includes(name.toLowerCase()));
    return tab.rows.filter(({ kind }) => kind !== "heading").some(hasHer);
  });

/**
 * With no new name, she is removed, and what was hers is not used.
 * @type {(plan: Plan, tabs: Tab[], old: string, name?: string) => void}
 */
export function renamePerson(plan, tabs, old, name) {
  plan.people = plan.people.flatMap((person) => (person.name !== old ? [person] : name ? [{ ...person, name }] : []));
  for (const person of plan.people) if (person.with === old) person.with = name;
  for (const { columns, rows } of plan.tabs) {
    for (const column of columns.filter(({ person }) => person === old))
      Object.assign(column, { person: name, role: name ? column.role : "nothing" });
    for (const row of rows) if (row.to === old) row.to = name;
  }
  // Cells that have her old name still mean her.
  const isSpelt = plan.words?.some(({ text }) => text.toLowerCase() === old.toLowerCase());
  if (!isSpelt && isInCells(plan, tabs, old)) (plan.words ??= []).push({ text: old, means: "person", person: old });
  for (const word of plan.words?.filter(({ person }) => person === old) ?? [])
    Object.assign(word, { person: name, means: name ? "person" : "nothing" });
  // Cells that have her new name mean her, whatever that word was taken for.
  for (const word of plan.words?.filter(({ text }) => text.toLowerCase() === name?.toLowerCase()) ?? [])
    if (word.means !== "person") Object.assign(word, { person: name, means: "person" });
}

/**
 * A plan for a tab that had none, like another's: a row of headings, and then items.
 * @type {(tab: Tab, number: number, like?: TabPlan) => TabPlan}
 */
export function planLike(tab, number, like) {
  const width = tab.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const column = (/** @type {unknown} */ _, /** @type {number} */ index) => ({
    column: index + 1,
    role: index === 0 ? "name" : "nothing",
    ...(!like?.turned && like?.columns.find(({ column }) => column === index + 1)),
  });
  return {
    tab: number,
    columns: Array.from({ length: width }, column),
    rows: tab.rows.map(({ row }, index) => ({ row, kind: index === 0 ? "heading" : "thing" })),
  };
}

/**
 * Reads a tab the other way round: what named the items now names the people, and the reverse.
 * @type {(plan: Plan, tabs: Tab[], old: TabPlan) => void}
 */
export function turn(plan, tabs, old) {
  const cells = new Cells(tabs[old.tab - 1], old);
  const names = old.columns.find(({ role }) => role === "name")?.column ?? old.columns[0].column;
  const isHeading = (/** @type {Row} */ { kind, row }) =>
    kind === "heading" && old.columns.some(({ column }) => column !== names && cells.text(row, column));
  const header = (old.rows.findLast(isHeading) ?? old.rows[0]).row;
  if (plan.tabs.length === 1) plan.people.forEach(({ name }) => renamePerson(plan, tabs, name));
  const columnOf = (/** @type {Row} */ { row, kind }) => {
    if (row === header || !LINE_KINDS.includes(kind)) return { column: row, role: row === header ? "name" : "nothing" };
    const name = cells.text(row, names).trim();
    return {
      column: row,
      role: "values",
      person: plan.people.some((person) => person.name === name) ? name : addPerson(plan, name),
    };
  };
  const columns = old.rows.slice(0, MAX_COLUMNS).map(columnOf);
  const rows = old.columns.map(({ column }) => ({ row: column, kind: column === names ? "heading" : "thing" }));
  Object.assign(old, { turned: !old.turned, columns, rows });
}
