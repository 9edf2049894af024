// A page's work: kept on the device as it changes, saved as a file, and opened from either.
//
// Both hold {"crossout": PAGE, "version": 1, "work": Work}. A field that is missing takes its blank value, so adding
// one needs no new version. Any other change does, and a step in `parsed` that brings the older ones up to date.

import { Problem } from "../api.js";
import { download } from "../dom.js";
import { keep, keepSecret, kept, keptSecret } from "../keep.js";
import { blankSheet, isBlank, MAX_ITEMS, MAX_PEOPLE } from "./sheet.js";

const VERSION = 1;

/** The file that the sheet came from. */
export const noSource = () => ({
  name: "",
  /** In base 64; empty if there is no file. */
  bytes: "",
  /** To the reader's questions. @type {Record<string, string>} */
  answers: {},
  /** The sheet as it was last read. @type {import("./sheet.js").Sheet} */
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

/**
 * The value, if it has the shape of the model; a file is not trusted. An empty list or record stands for texts.
 * @type {(model: any, value: any) => any}
 */
function shaped(model, value) {
  if (value === undefined) return model;
  const isAlike = typeof value === typeof model && value !== null && Array.isArray(value) === Array.isArray(model);
  if (!isAlike) throw new TypeError("another shape");
  if (typeof model !== "object") return value;
  if (Array.isArray(model)) return value.map((/** @type {unknown} */ entry) => shaped(model[0] ?? "", entry));
  const names = Object.keys(Object.keys(model).length > 0 ? model : value);
  const modelOf = (/** @type {string} */ name) => (Object.hasOwn(model, name) ? model[name] : "");
  return Object.fromEntries(names.map((name) => [name, shaped(modelOf(name), value[name])]));
}

/** @param {string} text */
export const isSavedWork = (text) => /^\s*\{\s*"crossout"/.test(text);

/**
 * Throws a `Problem` that says why it cannot be opened.
 * @type {(page: string, text: string) => Work}
 */
export function parsed(page, text) {
  let detail = "This file of saved work is damaged, so it could not be opened.";
  try {
    const saved = JSON.parse(text);
    if (saved.version > VERSION) {
      detail = "This work was saved by a newer release of crossout. Open it there.";
    } else if (saved.crossout !== page) {
      detail = `This work was saved on the page “${saved.crossout}”. Open it there.`;
    } else {
      /** @type {Work} */
      const work = shaped({ ...blankWork(), source: { ...noSource(), base: blankSheet() } }, saved.work);
      const { people, items } = work.sheet;
      atob(work.source.bytes);
      if (people.length <= MAX_PEOPLE && items.length <= MAX_ITEMS + 1) return work;
    }
  } catch {
    // It is damaged.
  }
  throw new Problem({ detail });
}

/**
 * Without blank rows. Each tab makes its own, and would take another's for a change.
 * @type {(page: string, work: Work) => string}
 */
function written(page, work) {
  const sheet = { ...work.sheet, items: work.sheet.items.filter((item) => !isBlank(item)) };
  return JSON.stringify({ crossout: page, version: VERSION, work: { ...work, sheet } });
}

/**
 * What may lie about in clear: no values that were given unseen, and no organiser's link.
 * @type {(work: Work) => Work}
 */
function withoutSecrets(work) {
  if (!work.sheet.hasSecrets) return { ...work, group: "" };
  const items = work.sheet.items.map((item) => ({ ...item, values: {} }));
  return { ...work, sheet: { ...work.sheet, items, hasSecrets: false }, group: "" };
}

/** What the device has, as far as this tab knows. */
let lastKept = "";

/** @type {(page: string, name: string) => Promise<Work>} */
async function keptOrBlank(page, name) {
  try {
    return parsed(page, (await keptSecret(name)) ?? "");
  } catch {
    return blankWork();
  }
}

/** @type {(page: string, name: string, work: Work) => boolean | Promise<boolean>} */
function keepUnder(page, name, work) {
  const [text, lesser] = [written(page, work), written(page, withoutSecrets(work))];
  return text === lesser ? keep(name, text) : keepSecret(name, text, lesser);
}

/**
 * What this device has kept of a page's work, or else a fresh start.
 * @param {string} page
 */
export async function keptWork(page) {
  const work = await keptOrBlank(page, page);
  lastKept = written(page, work);
  return work;
}

/** The device also keeps the work that was last replaced. */
const earlier = (/** @type {string} */ page) => `${page} earlier`;
export const hasEarlier = (/** @type {string} */ page) => kept(earlier(page)) !== undefined;
export const earlierWork = (/** @type {string} */ page) => keptOrBlank(page, earlier(page));
/** @type {(page: string, work: Work) => void} */
export const keepAsEarlier = (page, work) => void keepUnder(page, earlier(page), work);

/**
 * Says whether the device has all of it now.
 * @type {(page: string, work: Work) => Promise<boolean | undefined>}
 */
export async function keepWork(page, work) {
  const text = written(page, work);
  // An idle tab must not overwrite what another has kept.
  if (text === lastKept) return undefined;
  lastKept = text;
  return keepUnder(page, page, work);
}

/** @type {(page: string, work: Work) => void} */
export function saveAsFile(page, work) {
  download(`${page}.crossout.json`, new Blob([written(page, withoutSecrets(work))], { type: "application/json" }));
}
