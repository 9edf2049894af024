// Between a sheet and the service's dinner. The service reads what was typed as it reads any table.

import { AS_TABLE, Digits, parse, post } from "../api.js";
import { csvLine, negated, written } from "../words.js";
import { blankItem, blankPerson, blankSheet, isOwed, namesOf, usedItems } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {import("./sheet.js").Item} Item */
/** @typedef {{ column: string, heading: string, role: string, use?: string }} Column */
/** @typedef {{ code: string, detail: string, rows?: string[] }} Note */
/**
 * @typedef {object} Reading
 * @property {string} layout
 * @property {string} scale
 * @property {string} decimal
 * @property {string} header_row
 * @property {string[]} skipped_rows
 * @property {Column[]} columns
 * @property {import("../api.js").Doubt[]} doubts
 * @property {import("../api.js").Doubt[]} assumptions
 * @property {Note[]} notes
 * @property {string} [currency]
 * @property {Record<string, string>} [copies]
 */
/**
 * @typedef {object} Dinner An answer of /dinner.
 * @property {string[]} players
 * @property {{ name: string, utilities: string[] }[]} morsels
 * @property {Reading} reading
 */

/** The row of the first item in what is posted. */
export const FIRST_ROW = 2;

/** What comes from a file has an id that a new reading of the file gives again. */
const idOf = (/** @type {string} */ name) => `read ${name}`;

/**
 * The service writes copies out as "Chair #1", "Chair #2", and its reading counts them. This makes them one item again.
 * @param {Dinner} dinner
 */
function runsOf({ morsels, reading }) {
  const copies = new Map(Object.entries(reading.copies ?? {}).map(([name, count]) => [`${name} #1`, { name, count }]));
  const runs = [];
  for (let index = 0; index < morsels.length; index += runs[runs.length - 1].count) {
    const { name: first, utilities } = morsels[index];
    const { name, count } = copies.get(first) ?? { name: first, count: 1 };
    runs.push({ name, count: Number(count), utilities });
  }
  return runs;
}

/** @param {string[]} utilities */
const areBurdens = (utilities) =>
  utilities.some((digits) => digits[0] === "-") && utilities.every((digits) => digits[0] === "-" || digits === "0");

/**
 * The sheet of a file that was read.
 * @param {Dinner} read
 * @returns {Sheet}
 */
export function sheetOf(read) {
  const { players, reading } = read;
  // A table with no names has morsels that are bare lists, and terms that give their positions.
  const morsels = read.morsels.map((one, index) => (Array.isArray(one) ? { name: `${index}`, utilities: one } : one));
  const areChores = areBurdens(morsels.flatMap((morsel) => morsel.utilities));
  const runs = runsOf({ ...read, morsels });

  const items = runs.map(({ name, count, utilities }) => {
    const isDebt = !areChores && areBurdens(utilities);
    const value = (/** @type {string} */ digits) =>
      written(isDebt || areChores ? negated(digits) : digits, reading.decimal);
    return {
      ...blankItem(),
      id: idOf(name),
      name: Array.isArray(read.morsels[0]) ? `Item ${Number(name) + 1}` : name,
      values: Object.fromEntries(players.map((person, column) => [idOf(person), value(utilities[column])])),
      standing: isDebt ? "owed" : "owned",
      count: count > 1 ? String(count) : "",
    };
  });
  return {
    ...blankSheet(),
    people: players.map((name) => ({ ...blankPerson(), id: idOf(name), name })),
    items,
    areChores,
    decimal: reading.decimal,
    hasCounts: runs.length < morsels.length,
    currency: reading.currency ?? "",
  };
}

/**
 * The columns that are posted. `key` is that of the grid's cells, and `parameter` tells the service what it holds.
 * @param {Sheet} sheet
 * @returns {{ key: string, heading: string, parameter?: string, cell: (item: Item) => string }[]}
 */
export function columnsOf(sheet) {
  const items = usedItems(sheet);
  /** @type {(key: string, parameter: string, cell: (item: Item) => string) => ReturnType<typeof columnsOf>} */
  const fact = (key, parameter, cell) =>
    // No person can have such a heading, since a field takes no tab.
    items.some((item) => cell(item).trim()) ? [{ key, parameter, heading: `The\t${key}`, cell }] : [];
  return [
    ...fact("name", "names", (item) => item.name),
    ...sheet.people.map((person) => ({
      key: person.id,
      heading: person.name,
      cell: (/** @type {Item} */ item) => item.values[person.id] ?? "",
    })),
    ...fact("count", "copies", (item) => (sheet.hasCounts ? item.count.trim() || "1" : "")),
  ];
}

/**
 * The dinner that the sheet stands for. The query leaves the service nothing else to guess.
 * @type {(sheet: Sheet, signal: AbortSignal) => Promise<Dinner>}
 */
export async function understand(sheet, signal) {
  const items = usedItems(sheet);
  const columns = columnsOf(sheet);
  const rows = new Map(items.map((item, index) => [item.id, `#${index + FIRST_ROW}`]));
  const debts = items.filter((item) => isOwed(sheet, item)).map((item) => rows.get(item.id) ?? "");

  const query = new URLSearchParams({
    layout: "columns",
    header_rows: "1",
    scale: sheet.areChores ? "costs" : "values",
    players: csvLine(namesOf(sheet)),
    debts: debts.length > 0 ? debts.join() : "none",
    together: "none",
    entitlements: "none",
    ...(sheet.decimal && { decimal: sheet.decimal }),
  });
  for (const unused of ["copies", "appraisals", "sale", "kept", "owed", "gaps", "skip_rows"]) query.set(unused, "none");
  for (const { parameter, heading } of columns) if (parameter) query.set(parameter, heading);

  const header = csvLine(columns.map((column) => column.heading));
  const body = items.map((item) => csvLine(columns.map((column) => column.cell(item))));
  const headers = { "content-type": `${AS_TABLE["content-type"]}; charset=utf-8` };
  return parse(await post(`dinner?${query}`, ["sep=,", header, ...body].join("\n"), signal, headers));
}

/**
 * The people and their values, for a request; by default all the columns.
 * @param {Dinner} dinner
 * @param {number[]} columns
 */
export const valuesOf = (dinner, columns = [...dinner.players.keys()]) => ({
  players: columns.map((column) => dinner.players[column]),
  morsels: dinner.morsels.map(({ name, utilities }) => ({
    name,
    utilities: columns.map((column) => new Digits(utilities[column])),
  })),
});
