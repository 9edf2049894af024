// The saved work of Draft. It is also version 1 of that of Settle and Rent.

import { MAX_PEOPLE } from "../people.js";
import { shaped } from "../saved.js";
import { blankSheet, isBlank, MAX_ITEMS } from "../table/sheet.js";

/** The file that the sheet came from. */
export const noSource = () => ({
  name: "",
  /** In base 64; empty if there is no file. */
  bytes: "",
  /** To the reader's questions. @type {Record<string, string>} */
  answers: {},
  /** The sheet as it was last read. @type {import("../table/sheet.js").Sheet} */
  base: { ...blankSheet(), people: [], items: [] },
});

export const blankWork = () => ({
  sheet: blankSheet(),
  source: noSource(),
  /** Of Settle and Rent: the organiser's link to a group that was made from the sheet. */
  group: "",
  /** Of Draft. */
  draft: {
    me: 0,
    /** -1 for whoever the service would have start. */
    first: -1,
    order: "alternating",
    /** Empty for what the service assumes. */
    opponent: "",
    /** By column, if all but the visitor's are guesses at one opponent; or else empty. @type {string[]} */
    weights: [],
    /** @type {string[]} */
    picks: [],
    /** @type {string[]} */
    undone: [],
  },
});

/** @typedef {ReturnType<typeof blankWork>} Work */

/** @type {import("../saved.js").Format<Work>} */
export const FORMAT = {
  version: 1,
  blank: blankWork,
  opened(saved) {
    /** @type {Work} */
    const work = shaped({ ...blankWork(), source: { ...noSource(), base: blankSheet() } }, saved);
    atob(work.source.bytes);
    if (work.sheet.people.length > MAX_PEOPLE || work.sheet.items.length > MAX_ITEMS + 1)
      throw new RangeError("too many");
    return work;
  },
  trimmed: (work) => ({ ...work, sheet: { ...work.sheet, items: work.sheet.items.filter((item) => !isBlank(item)) } }),
  withoutSecrets: (work) => work,
};
