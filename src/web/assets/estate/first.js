// Version 1 of the saved work of Settle, Rent and Draft. It is only read.

import { MAX_PEOPLE } from "../people.js";
import { shaped } from "../saved.js";
import { MAX_ITEMS } from "./model.js";

const ITEM = {
  id: "",
  name: "",
  /** By a person's id. A debt's or a chore's have no minus sign. @type {Record<string, string>} */
  values: {},
  /** The value, if it takes just one from everybody. */
  agreed: "",
  /** `owned`, `owed`, `sold` or `out`. */
  standing: "owned",
  goesWith: "",
  count: "",
  market: "",
  sale: "",
  /** The id of the person to whom it is promised. */
  keeper: "",
};

const SHEET = {
  people: [{ id: "", name: "", share: "1", limit: "" }],
  items: [ITEM],
  way: "together",
  hasSecrets: false,
  areChores: false,
  /** Whether the numbers came from ranks or ticks, and so are no sums of money. */
  arePoints: false,
  decimal: "",
  hasCounts: false,
  hasSales: false,
  hasPromises: false,
  hasShares: false,
  money: "",
  first: "",
  lot: "",
  rent: "",
  unit: "",
  title: "",
  currency: "",
  due: "",
  remarks: "",
};

const WORK = {
  sheet: SHEET,
  source: { name: "", bytes: "" },
  group: "",
  draft: {
    /** A person's position. */
    me: 0,
    /** A side's position, or -1 for whoever the service would have start. */
    first: -1,
    order: "alternating",
    opponent: "",
    /** By position, if all but the visitor are guesses at one opponent. @type {string[]} */
    weights: [],
    /** By name. @type {string[]} */
    picks: [],
    /** @type {string[]} */
    undone: [],
  },
};

/** @typedef {typeof ITEM} Item */
/** @typedef {typeof SHEET} Sheet */
/** @typedef {typeof WORK} Work */

/**
 * Throws if it is damaged.
 * @type {(saved: unknown) => Work}
 */
export function firstVersionOf(saved) {
  /** @type {Work} */
  const work = shaped(structuredClone(WORK), saved);
  atob(work.source.bytes);
  if (work.sheet.people.length > MAX_PEOPLE || work.sheet.items.length > MAX_ITEMS + 1)
    throw new RangeError("too many");
  return work;
}
