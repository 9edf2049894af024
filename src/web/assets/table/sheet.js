// Draft's people and items as they are typed. Saved work holds these types, so they are a format: see work.js. Draft
// uses none of the terms; they are read only from earlier work of Settle and Rent.

import { randomText } from "../words.js";

/**
 * @typedef {object} Person
 * @property {string} id
 * @property {string} name
 * @property {string} share
 * @property {string} limit The most that she can pay.
 */
/**
 * @typedef {object} Item
 * @property {string} id
 * @property {string} name
 * @property {Record<string, string>} values By a person's id. A debt's or a chore's have no minus sign.
 * @property {string} agreed The value, if it takes just one from everybody.
 * @property {string} standing `owned`; `owed`; `sold` if it is to be sold, whatever it is worth to anyone; or `out` if it
 *   is left out.
 * @property {boolean} isConfirmed Whether somebody has chosen its standing, or been asked about it.
 * @property {string} goesWith An item's id, or empty.
 * @property {string} count
 * @property {string} market
 * @property {string} sale
 * @property {string} keeper The id of the person to whom it is promised, or empty.
 */
/** @typedef {ReturnType<typeof blankSheet>} Sheet */

export const MAX_ITEMS = 10_000;

/** @returns {Person} */
export const blankPerson = () => ({ id: randomText(), name: "", share: "1", limit: "" });

/** @returns {Item} */
export const blankItem = () => ({
  id: randomText(),
  name: "",
  values: {},
  agreed: "",
  standing: "owned",
  isConfirmed: false,
  goesWith: "",
  count: "",
  market: "",
  sale: "",
  keeper: "",
});

export const blankSheet = () => ({
  people: [blankPerson(), blankPerson()],
  items: [blankItem()],
  /** How the values are given: `together`, `in turn` on this device, or `apart`. */
  way: "together",
  /** Whether any were given in turn. */
  hasSecrets: false,
  /** Whether a higher number is worse. */
  areChores: false,
  /** Whether the numbers come from ranks or ticks, and so are no sums of money. */
  arePoints: false,
  /** The decimal mark, if it is known. */
  decimal: "",
  hasCounts: false,
  hasSales: false,
  hasPromises: false,
  hasShares: false,
  /** As the API names it, or empty until it is chosen. */
  money: "",
  /** A person's id, `lot`, or empty. */
  first: "",
  lot: "",
  rent: "",
  unit: "",
  title: "",
  currency: "",
  due: "",
  remarks: "",
});

/** @param {Item} item */
export const isBlank = (item) => (item.name + Object.values(item.values).join("")).trim() === "";

/**
 * The items that count.
 * @param {Sheet} sheet
 */
export const usedItems = (sheet) => sheet.items.filter((item) => !isBlank(item) && item.standing !== "out");

/** @param {Sheet} sheet */
export const namesOf = (sheet) => sheet.people.map((person) => person.name.trim());

/** @type {(sheet: Sheet, person: Person) => string} */
export const calledBy = (sheet, person) => person.name.trim() || `person ${sheet.people.indexOf(person) + 1}`;

/** @type {(sheet: Sheet, item: Item) => boolean} */
export const isOwed = (sheet, item) => item.standing === "owed" && !sheet.areChores;

/** @typedef {{ words: string, item?: Item, key?: string }} Obstacle Why there is no result yet, and the cell to mend. */

/** @type {(sheet: Sheet) => Obstacle | undefined} */
function missingValue(sheet) {
  for (const { id, name } of sheet.people) {
    const item = usedItems(sheet).find(({ values }) => (values[id] ?? "").trim() === "");
    if (item)
      return { words: `${name} has no value for “${item.name}” yet. Type 0 if it is worth nothing.`, item, key: id };
  }
  return undefined;
}

/**
 * What is still to be typed, if anything. `noun` is what an item is called.
 * @type {(sheet: Sheet, noun: string) => Obstacle | undefined}
 */
export function whatIsMissing(sheet, noun) {
  const items = usedItems(sheet);
  const names = namesOf(sheet);
  if (items.length === 0) return { words: `Paste or open a sheet, or type the people and the ${noun}s.` };
  if (names.includes("")) return { words: "Give each person a name." };
  if (new Set(names).size < names.length) return { words: "Two people have the same name. Tell them apart." };
  const nameless = items.find((item) => item.name.trim() === "");
  if (nameless) return { words: `Give each ${noun} a name.`, item: nameless, key: "name" };
  return missingValue(sheet);
}
