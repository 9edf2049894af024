// People, items and values as they are typed. The service reads them as it reads any table.

import { parse, post } from "../api.js";
import { negated, sum } from "../words.js";

/**
 * @typedef {object} Item
 * @property {string} name
 * @property {string[]} values
 * @property {string} market
 * @property {number} keeper
 * @property {string} [sale]
 * @property {number[]} [groups] It goes with every item that has one of these numbers.
 */
/**
 * @typedef {object} Sheet
 * @property {string[]} people
 * @property {Item[]} items An item's keeper is -1 unless it is promised.
 * @property {boolean} areChores Whether a higher number is worse.
 * @property {boolean} wereRanks Or ticks: in either case the numbers are no sums of money.
 * @property {boolean} hasMarket
 * @property {boolean} hasKeepers
 * @property {string[]} [shares] By person, if the sheet gave them.
 * @property {Record<string, string>} [limits] By name, the most that each can pay.
 * @property {Record<string, string>} answers What is known of how its numbers are written.
 */
/** @typedef {{ column: string, heading: string, role: string, use?: string }} Column */
/**
 * @typedef {object} Reading
 * @property {string} layout
 * @property {string} scale
 * @property {string} decimal
 * @property {Column[]} columns
 * @property {import("../api.js").Doubt[]} doubts
 * @property {{ code: string, detail: string }[]} notes
 * @property {string} [currency]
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

export const MAX_PEOPLE = 20;
export const MAX_ITEMS = 10_000;
/** The row of the first item in what is posted. */
const FIRST_ROW = 2;
/** Headings that no person can have, since theirs are trimmed and these have a tab within. */
const [ITEM, MARKET, KEEPER, SALE] = ["The\titem", "Market\tvalue", "Promised\tto", "Sale\tprice"];

/** @type {(people: string[]) => Item} */
export const blankItem = (people) => ({ name: "", values: people.map(() => ""), market: "", keeper: -1 });

/** @returns {Sheet} */
export function blankSheet() {
  const people = ["Person 1", "Person 2"];
  const items = [1, 2, 3].map(() => blankItem(people));
  return { people, items, areChores: false, wereRanks: false, hasMarket: false, hasKeepers: false, answers: {} };
}

/** @param {Dinner} dinner */
export function areChores({ morsels }) {
  const all = morsels.flatMap((morsel) => morsel.utilities).filter((digits) => digits !== "0");
  return all.length > 0 && all.every((digits) => digits[0] === "-");
}

/**
 * @param {Dinner} dinner
 * @returns {Sheet}
 */
export function sheetOf(dinner) {
  const { players, reading } = dinner;
  const morsels = dinner.morsels.map((morsel, index) =>
    Array.isArray(morsel) ? { name: String(index), utilities: morsel } : morsel,
  );
  const [isNegated, wereRanks] = [areChores({ ...dinner, morsels }), ["ranks", "ticks"].includes(reading.scale)];
  // Cells are written with the sheet's own decimal mark, so that what is typed next fits them.
  const { decimal } = reading;
  /** @type {(digits: string, currency?: string) => string} */
  const cell = (digits, currency) =>
    sum(digits, currency).replace(/(?<=\d)[.,](?=\d)/g, (mark) =>
      decimal === "point" ? mark : mark === "." ? "," : ".",
    );
  const markets = new Map(Object.entries(dinner.appraisals ?? {}));
  const prices = new Map(Object.entries(dinner.sale ?? {}));
  const keepers = new Map(
    Object.entries(dinner.kept ?? {}).flatMap(([person, names]) =>
      names.map((name) => [String(name), players.indexOf(person)]),
    ),
  );
  const items = morsels.map(({ name, utilities }, index) => ({
    name: Array.isArray(dinner.morsels[index]) ? `Item ${index + 1}` : name,
    values: utilities.map((digits) => cell(isNegated ? negated(digits) : digits, wereRanks ? "" : reading.currency)),
    market: cell(markets.get(name) ?? "", reading.currency),
    keeper: keepers.get(name) ?? -1,
    sale: cell(prices.get(name) ?? "", reading.currency),
    groups: (dinner.together ?? []).flatMap((group, number) => (group.map(String).includes(name) ? [number] : [])),
  }));
  return {
    people: players,
    items,
    areChores: isNegated,
    wereRanks,
    hasMarket: markets.size > 0,
    hasKeepers: keepers.size > 0,
    shares: dinner.entitlements && players.map((person) => dinner.entitlements?.[person] ?? ""),
    limits: dinner.cash_limits,
    answers: { decimal },
  };
}

/**
 * The items that count: those with anything in them.
 * @param {Sheet} sheet
 */
export const usedItems = (sheet) => sheet.items.filter(({ name, values }) => (name + values.join("")).trim() !== "");

/** @param {string[]} cells */
export const csvLine = (cells) => cells.map((cell) => `"${cell.trim().replaceAll('"', '""')}"`).join(",");

/**
 * The entries of `together`.
 * @param {Item[]} items
 */
function pairs(items) {
  /** By group, the row of its first item. @type {Map<number, number>} */
  const firsts = new Map();
  return items.flatMap(({ groups = [] }, index) =>
    groups
      .map((group) => {
        const row = index + FIRST_ROW;
        firsts.set(group, firsts.get(group) ?? row);
        return firsts.get(group) === row ? [] : `#${row} with #${firsts.get(group)}`;
      })
      .flat(),
  );
}

/**
 * The text of a route's answer to the sheet. The query leaves the reader nothing to guess.
 * @type {(route: string, sheet: Sheet, more: Record<string, string>, signal: AbortSignal) => Promise<string>}
 */
export function postSheet(route, sheet, more, signal) {
  const { people, hasMarket, hasKeepers } = sheet;
  const items = usedItems(sheet);
  const [isAppraised, isKept] = [
    hasMarket && items.some((item) => item.market.trim()),
    hasKeepers && items.some((item) => item.keeper >= 0),
  ];
  const isPriced = items.some((item) => item.sale);
  /** @type {(...cells: string[]) => string[]} */
  const extra = (...cells) => cells.filter((_, column) => [isAppraised, isKept, isPriced][column]);
  const rows = items.map((item) => [
    item.name,
    ...item.values,
    ...extra(item.market, people[item.keeper] ?? "", item.sale ?? ""),
  ]);
  const limits = Object.entries(sheet.limits ?? {}).map(([name, limit]) => `${name}:${limit}`);
  const query = new URLSearchParams({
    layout: "columns",
    scale: sheet.areChores ? "costs" : "values",
    names: ITEM,
    players: csvLine(people),
    appraisals: isAppraised ? MARKET : "none",
    kept: isKept ? KEEPER : "none",
    sale: isPriced ? SALE : "none",
    together: csvLine([...pairs(items), "no_others"]),
    cash_limits: csvLine(limits) || "none",
    copies: "none",
    owed: "none",
    debts: "none",
    gaps: "none",
    entitlements: "none",
    skip_rows: "none",
    ...sheet.answers,
    ...more,
  });
  const text = [[ITEM, ...people, ...extra(MARKET, KEEPER, SALE)], ...rows].map(csvLine).join("\n");
  return post(`${route}?${query}`, `sep=,\n${text}`, signal, "text/csv; charset=utf-8");
}

/** @type {(sheet: Sheet, signal: AbortSignal) => Promise<Dinner>} */
export const understand = async (sheet, signal) => parse(await postSheet("dinner", sheet, {}, signal));

/**
 * The JSON of a dinner of some of the people's columns, with every digit.
 * @type {(dinner: Dinner, columns: number[], options: object) => string}
 */
export function jsonOf(dinner, columns, options) {
  const morsels = dinner.morsels.map(
    ({ name, utilities }) =>
      `{"name":${JSON.stringify(name)},"utilities":[${columns.map((column) => utilities[column])}]}`,
  );
  return `{"morsels":[${morsels}],${JSON.stringify({ players: columns.map((column) => dinner.players[column]), ...options }).slice(1)}`;
}
