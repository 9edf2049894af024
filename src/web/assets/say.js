// The visitor's language, and the pages' messages in it. They are in `src/language`, and the service sends them parsed.

import { keep, kept } from "./keep.js";

/** @typedef {(string | { arg: string } | { on: string, variants: Record<string, Pattern>, otherwise: string })[]} Pattern */
/**
 * A number is a count, which chooses a plural. A boolean chooses `yes` or `no`. An array is a list: "a, b and c".
 * @template Part
 * @typedef {Record<string, Part | number | boolean | Part[]>} Args
 */

const CHOICE = "language";
/** English with long words and no plain letter, to show what is outside the catalogue. */
const MADE_UP = "en-XA";

/** The tags of the switch. A page that has none is in English only. */
export const OFFERED = document.getElementById("language")?.dataset.tags?.split(" ") ?? [];

/**
 * Its language and region alone, if the service has that language.
 * @param {string} tag
 */
function offered(tag) {
  const [, language, region] = /^([a-z]{2,3})(?:-[A-Z][a-z]{3})?(-(?:[A-Z]{2}|\d{3})\b)?/.exec(tag) ?? [];
  return OFFERED.includes(language) ? language + (region ?? "") : undefined;
}

const wished = [new URLSearchParams(location.search).get(CHOICE) ?? kept(CHOICE) ?? "", ...navigator.languages];
/** Such as `de-CH`. */
export const language = wished.map(offered).find(Boolean) ?? "en";
/** The browser's own, with their regions. */
export const OF_BROWSER = navigator.languages.flatMap((tag) => offered(tag) ?? []);
const [bare, region = "none"] = language.split("-");
export const isEnglish = bare === "en" && language !== MADE_UP;

/**
 * The work is on the device, so the page is simply loaded again.
 * @param {string} tag
 */
export function switchTo(tag) {
  keep(CHOICE, tag);
  const address = new URL(location.href);
  // A browser that keeps nothing has it in the address.
  if (kept(CHOICE) === tag) address.searchParams.delete(CHOICE);
  else address.searchParams.set(CHOICE, tag);
  history.replaceState(null, "", address);
  location.reload();
}

/** @type {Record<string, Pattern>} */
const catalogue = await (
  await fetch(`assets/words/${[...OFFERED, MADE_UP].includes(language) ? language : bare}.json`)
).json();
const plurals = new Intl.PluralRules(language);
const counts = new Intl.NumberFormat(language);
// As in the agreement, plain English has no comma before "and".
const lists = new Intl.ListFormat(language === "en" ? "en-GB" : language);

/**
 * "a, b and c"
 * @template {string | Node} Part
 * @param {Part[]} entries
 */
function inList(entries) {
  const texts = entries.map((entry) => (typeof entry === "string" ? entry : (entry.textContent ?? "")));
  let next = 0;
  return lists.formatToParts(texts).map(({ type, value }) => (type === "element" ? entries[next++] : value));
}

/** @type {(pattern: Pattern, args: Args<string | Node>) => (string | Node)[]} */
function resolved(pattern, args) {
  return pattern.flatMap((part) => {
    if (typeof part === "string") return [part];
    const name = "arg" in part ? part.arg : part.on;
    const value = name === "region" ? region : args[name];
    const word = typeof value === "boolean" ? (value ? "yes" : "no") : value;
    if ("arg" in part)
      return Array.isArray(word) ? inList(word) : [typeof word === "number" ? counts.format(word) : word];
    const keys = [String(word), ...(typeof word === "number" ? [plurals.select(word)] : [])];
    return resolved(part.variants[keys.find((key) => Object.hasOwn(part.variants, key)) ?? part.otherwise], args);
  });
}

/**
 * A message with elements in it, such as names or a link. A test holds each call to the catalogue, so the id and the names
 * of the arguments must be written out.
 * @type {(id: string, args?: Args<string | Node>) => (string | Node)[]}
 */
export function saying(id, args = {}) {
  // An element can stand in only one place, and a translation may name somebody twice.
  const once = (
    /** @type {string | Node} */ part,
    /** @type {number} */ index,
    /** @type {(string | Node)[]} */ all,
  ) => (part instanceof Node && all.indexOf(part) < index ? part.cloneNode(true) : part);
  return resolved(catalogue[id], args).map(once);
}

/**
 * The same, as plain text.
 * @type {(id: string, args?: Args<string>) => string}
 */
export const say = (id, args = {}) => resolved(catalogue[id], args).join("");

// The page's own markup names its messages.
document.documentElement.lang = language;
document.title = `${say(document.querySelector("title")?.dataset.name ?? "")} – crossout`;
for (const element of document.querySelectorAll("[data-say]"))
  element.textContent = say(element.getAttribute("data-say") ?? "");
for (const element of document.querySelectorAll("[data-label]"))
  element.ariaLabel = say(element.getAttribute("data-label") ?? "");
