// A dinner in a link. It stands in the fragment, which is never sent to a server, and so reaches no log.

import { blankItem, blankPerson, blankWork, MAX_ITEMS } from "../estate/model.js";
import { MAX_PEOPLE } from "../people.js";
import { shaped } from "../saved.js";
import { fromBase64, toBase64 } from "../vault.js";
import { MARK, numberOf, written } from "../words.js";

const PREFIX = "#dinner=";
const VERSION = 2;

/** What a link holds. One of format 1 ends at `altruism`, and means these values for the rest. */
export const blankSheet = () => ({
  /** @type {string[]} */
  players: [],
  /** Each an item's name, and then a value for each person. @type {string[][]} */
  rows: [[""]],
  /** A person's position, or -1 for whoever the service would have start. */
  first: -1,
  /** One of the API's, or `fairest`. */
  order: "alternating",
  /** How much each of two counts the other's score. */
  altruism: [0, 0],
  version: VERSION,
  /** How much each counts her own. */
  selfishness: [1, 1],
  strategies: ["crossout", "crossout"],
  /** For Draft: whose each turn is, by position. */
  turns: [0],
});

/** @typedef {ReturnType<typeof blankSheet>} Sheet */

/**
 * Throws if it is damaged, or of a later format.
 * @type {(found: unknown) => Sheet}
 */
export function sheetOf(found) {
  /** @type {Sheet} */
  const sheet = shaped(blankSheet(), { turns: [], .../** @type {object} */ (found) });
  const { players, rows } = sheet;
  const isSound =
    sheet.version === VERSION &&
    players.length >= 2 &&
    players.length <= MAX_PEOPLE &&
    rows.length <= MAX_ITEMS &&
    rows.every((row) => row.length === players.length + 1);
  if (!isSound) throw new RangeError("no sheet");
  return sheet;
}

/**
 * The sheet's people and items, and who starts.
 * @type {(sheet: Sheet) => import("../estate/model.js").Work}
 */
export function workOf({ players, rows, first }) {
  // A link's numbers have a point, whoever made it.
  const decimal = MARK || "point";
  const figure = (/** @type {string} */ text) => {
    const digits = decimal === "comma" ? numberOf(text, "point") : undefined;
    return digits === undefined ? text : written(digits, decimal);
  };
  const people = players.map((name) => ({ ...blankPerson(), name }));
  const items = rows.map(([name, ...values]) => ({
    ...blankItem(),
    name,
    values: Object.fromEntries(people.map(({ id }, column) => [id, figure(values[column])])),
  }));
  return { ...blankWork(), estate: { people, items }, first: people[first]?.id ?? "", decimal };
}

/** @type {(page: string, dinner: import("./dinner.js").Values, rules: Partial<Sheet>) => string} */
export function linkTo(page, { players, morsels }, rules) {
  const rows = morsels.map(({ name, utilities }) => [name, ...utilities]);
  const text = JSON.stringify({ ...blankSheet(), turns: undefined, players, rows, ...rules });
  const encoded = toBase64(new TextEncoder().encode(text)).replaceAll("+", "-").replaceAll("/", "_");
  return new URL(page + PREFIX + encoded.replaceAll("=", ""), location.href).href;
}

/**
 * The sheet in the address, if there is one. It is taken out, so that a reload keeps later edits. Throws if it is damaged.
 * @returns {Sheet | undefined}
 */
export function takeLinkedSheet() {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const encoded = location.hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
  history.replaceState(null, "", location.pathname);
  return sheetOf(JSON.parse(new TextDecoder().decode(fromBase64(encoded))));
}
