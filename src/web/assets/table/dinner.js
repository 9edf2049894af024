// Between a sheet and the service's dinner. The service reads what was typed as it reads any table.

import { AS_TABLE, Digits, parse, post } from "../api.js";
import { negated, sum } from "../words.js";
import { blankItem, blankPerson, blankSheet, hasMarket, isOwed } from "./sheet.js";
import { keeperOf, marketOf, namesOf, usedItems, valueOf } from "./sheet.js";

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
 * @property {string} [rent]
 * @property {Record<string, string>} [copies]
 * @property {boolean} [like_rooms]
 */
/**
 * @typedef {object} Dinner An answer of /dinner.
 * @property {string[]} players
 * @property {{ name: string, utilities: string[] }[]} morsels
 * @property {Record<string, string>} [appraisals]
 * @property {Record<string, string[]>} [kept]
 * @property {Record<string, string>} [entitlements]
 * @property {string[][]} [together]
 * @property {Record<string, string>} [sale]
 * @property {Record<string, string>} [cash_limits]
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
export function runsOf({ morsels, kept, reading }) {
  const keepers = new Map(Object.entries(kept ?? {}).flatMap(([person, names]) => names.map((name) => [name, person])));
  const copies = new Map(Object.entries(reading.copies ?? {}).map(([name, count]) => [`${name} #1`, { name, count }]));
  const runs = [];
  for (let index = 0; index < morsels.length; index += runs[runs.length - 1].count) {
    const { name: first, utilities } = morsels[index];
    const { name, count } = copies.get(first) ?? { name: first, count: 1 };
    runs.push({ name, first, count: Number(count), utilities, keeper: keepers.get(first) });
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
  const ids = new Map(runs.map((run) => [run.first, idOf(run.name)]));
  const [markets, prices] = [read.appraisals, read.sale].map((sums) => new Map(Object.entries(sums ?? {})));

  // Cells are written with the sheet's own decimal mark, so that what is typed next fits them.
  const swapMarks = (/** @type {string} */ text) => text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
  const written = (digits = "") => (reading.decimal === "comma" ? swapMarks(sum(digits)) : sum(digits));

  const items = runs.map(({ name, first, count, utilities, keeper }) => {
    const isDebt = !areChores && areBurdens(utilities);
    const value = (/** @type {string} */ digits) => written(isDebt || areChores ? negated(digits) : digits);
    const fact = (digits = "") => digits && written(isDebt ? negated(digits) : digits);
    const isAgreed = new Set(utilities).size === 1;
    return {
      ...blankItem(),
      id: idOf(name),
      name: Array.isArray(read.morsels[0]) ? `Item ${Number(name) + 1}` : name,
      values: Object.fromEntries(players.map((person, column) => [idOf(person), value(utilities[column])])),
      agreed: isAgreed ? value(utilities[0]) : fact(markets.get(first)),
      isConfirmed: true,
      standing: isDebt ? "owed" : "owned",
      count: count > 1 ? String(count) : "",
      market: fact(markets.get(first)),
      sale: fact(prices.get(first)),
      keeper: keeper ? idOf(keeper) : "",
    };
  });
  for (const group of read.together ?? []) {
    const wanted = new Set(group.map((name) => ids.get(name)));
    const members = items.filter((item) => wanted.has(item.id));
    const head = members.find((item) => item.standing === "owned") ?? members[0];
    for (const item of members.filter((member) => member !== head)) item.goesWith = head.id;
  }

  const shares = new Map(Object.entries(read.entitlements ?? {}));
  const limits = new Map(Object.entries(read.cash_limits ?? {}));
  const person = (/** @type {string} */ name) => ({
    ...blankPerson(),
    id: idOf(name),
    name,
    share: shares.get(name) ?? "1",
    limit: sum(limits.get(name) ?? ""),
  });
  const money = reading.scale === "awards" ? "appraisals" : "";
  return {
    ...blankSheet(),
    people: players.map(person),
    items,
    areChores,
    arePoints: ["ranks", "ticks"].includes(reading.scale),
    decimal: reading.decimal,
    hasCounts: runs.length < morsels.length,
    hasSales: prices.size > 0,
    hasPromises: read.kept !== undefined,
    hasShares: new Set(shares.values()).size > 1,
    money: areChores ? "none" : money,
    rent: sum(reading.rent ?? ""),
    currency: reading.currency ?? "",
  };
}

/** @param {string[]} cells */
export const csvLine = (cells) => cells.map((cell) => `"${cell.trim().replaceAll('"', '""')}"`).join(",");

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
      cell: (/** @type {Item} */ item) => valueOf(sheet, item, person),
    })),
    ...fact("count", "copies", (item) => (sheet.hasCounts ? item.count.trim() || "1" : "")),
    ...fact("market", "appraisals", (item) => (hasMarket(sheet) ? marketOf(item) : "")),
    ...fact("sale", "sale", (item) => (sheet.hasSales ? item.sale : "")),
    ...fact("keeper", "kept", (item) => keeperOf(sheet, item)?.name ?? ""),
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
  const paired = items.filter((item) => rows.has(item.goesWith));
  const pairs = paired.map((item) => `${rows.get(item.id)} with ${rows.get(item.goesWith)}`);
  const shares = sheet.people.map((person) => `${person.name.trim()}:${person.share.trim()}`);

  const query = new URLSearchParams({
    layout: "columns",
    header_rows: "1",
    scale: sheet.areChores ? "costs" : "values",
    players: csvLine(namesOf(sheet)),
    // The list stays open, so that the service asks about any other row that may be a debt.
    ...(debts.length > 0 && { debts: debts.join() }),
    together: pairs.length > 0 ? [...pairs, "no_others"].join() : "none",
    entitlements: sheet.hasShares ? csvLine(shares) : "none",
    ...(sheet.decimal && { decimal: sheet.decimal }),
  });
  for (const unused of ["copies", "appraisals", "sale", "kept", "owed", "gaps", "skip_rows"]) query.set(unused, "none");
  for (const { parameter, heading } of columns) if (parameter) query.set(parameter, heading);

  const header = csvLine(columns.map((column) => column.heading));
  const body = items.map((item) => csvLine(columns.map((column) => column.cell(item))));
  const headers = { "content-type": `${AS_TABLE["content-type"]}; charset=utf-8` };
  return parse(await post(`dinner?${query}`, ["sep=,", header, ...body].join("\n"), signal, headers));
}

/** @type {(sums: Record<string, string> | undefined) => Record<string, Digits> | undefined} */
export const exactly = (sums) =>
  sums && Object.fromEntries(Object.entries(sums).map(([name, digits]) => [name, new Digits(digits)]));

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

/**
 * The people and their values, for an agreement, which must be told what are copies.
 * @param {Dinner} dinner
 */
export const itemsOf = (dinner) => ({
  ...valuesOf({ ...dinner, morsels: runsOf(dinner) }),
  copies: exactly(dinner.reading.copies),
});

/**
 * The fields that go with those items, and are nobody's secret.
 * @param {Dinner} dinner
 */
export function termsOf(dinner) {
  const items = new Map(runsOf(dinner).map((run) => [run.first, run.name]));
  /** @type {(names: string[]) => string[]} */
  const byItem = (names) => names.flatMap((name) => items.get(name) ?? []);
  /** @type {(sums: Record<string, string> | undefined) => Record<string, Digits> | undefined} */
  const sumsByItem = (sums) => {
    const entries = Object.entries(sums ?? {}).filter(([name]) => items.has(name));
    return sums && Object.fromEntries(entries.map(([name, digits]) => [items.get(name), new Digits(digits)]));
  };
  const kept = Object.entries(dinner.kept ?? {}).map(([person, names]) => [person, byItem(names)]);
  return {
    entitlements: exactly(dinner.entitlements),
    appraisals: sumsByItem(dinner.appraisals),
    sale: sumsByItem(dinner.sale),
    kept: dinner.kept && Object.fromEntries(kept),
    together: dinner.together?.map(byItem),
  };
}
