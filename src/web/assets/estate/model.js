// The work of every page: the body of /estate or /rent, with each number as it was typed. What does not apply to an
// item's kind stays, and is not sent, so that a change of mind loses nothing. Saved work holds these types: see format.js.

import { say } from "../say.js";
import { MARK, numberOf, randomText, written } from "../words.js";

export const MAX_ITEMS = 10_000;

/** The kinds of /estate, and `out` for a line that is left out. @type {[string, string][]} */
export const KINDS = ["thing", "debt", "fund", "chore", "advance", "loan", "credit", "out"].map((kind) => [
  kind,
  say("list_kind", { kind }),
]);
export const SPLIT = "split";
export const SOLD = "sold";
export const LOT = "lot";
/** Of Draft and Explore, a way to give the values: each item's `amount` is everybody's figure. */
export const ALIKE = "alike";
/** The kinds that Draft and Explore know. @type {[string, string][]} */
export const KINDS_IN_TURNS = [
  ["thing", say("list_kind", { kind: "thing" })],
  ["chore", say("list_kind", { kind: "burden" })],
  ["out", say("list_kind", { kind: "out" })],
];

export const blankPerson = () => ({
  id: randomText(),
  name: "",
  share: "",
  cash_limit: "",
  /** Of Rent: the person with whom she must share. */
  with: "",
  /** Whether her numbers are ranks, with 1 the best. */
  ranks: false,
  /** Whether she has had a turn, and whether what she gave in it is to stay unseen. */
  hasAnswered: false,
  isSecret: false,
});

export const blankItem = () => ({
  id: randomText(),
  name: "",
  /** Empty for a thing of which nobody has said that it is one. */
  kind: "",
  amount: "",
  /** By a person's id. @type {Record<string, string>} */
  values: {},
  count: "",
  figures_for: "each",
  with: "",
  holder: "",
  /** A person's id, `SPLIT`, `SOLD`, or empty. */
  to: "",
  /** Of what is split, by a person's id. @type {Record<string, string>} */
  ratios: {},
  sale: "",
  /** In per cent. */
  tax: "",
  counts: true,
  description: "",
});

export const blankTrade = () => ({ item: "", from: "", to: "", count: "", price: "" });

export const noSource = () => ({
  name: "",
  /** In base 64; empty if there is no file. */
  bytes: "",
  /** As JSON: its plan, and the guesses that are still worth a look. Empty until it has been read. */
  reading: "",
  /** Whether it waits to be confirmed. */
  isOpen: false,
});

export const blankWork = () => ({
  estate: { people: [blankPerson(), blankPerson()], items: [blankItem()] },
  /** As the API names it, or empty until it is chosen. */
  money: "",
  /** A person's id, `LOT`, or empty. */
  first: "",
  lot: "",
  rent: "",
  unit: "",
  title: "",
  currency: "",
  due: "",
  remarks: "",
  /** @type {ReturnType<typeof blankTrade>[]} */
  trades: [],
  instalments: { isWanted: false, count: "12", first: "", months: "1", rate: "" },
  /** The decimal mark by which its figures are read, if it is known. */
  decimal: MARK,
  /** How the values are given: `together`, `in turn` on this device, `apart`, or `ALIKE`. */
  way: "together",
  /** Of a group: its method, any named order, the id of whoever is first, and the seconds for a turn. */
  taking: { method: "sealed", order: "", first: "", seconds: "" },
  source: noSource(),
  /** Whether it is still just as an example or a link gave it. */
  isUntouched: false,
  /** The organiser's link to a group that was made from it. */
  group: "",
});

/** @typedef {ReturnType<typeof blankPerson>} Person */
/** @typedef {ReturnType<typeof blankItem>} Item */
/** @typedef {ReturnType<typeof blankWork>} Work */
/** @typedef {"estate" | "rooms" | "turns"} Layout What a list is of: Settle's, Rent's, or that of Draft and Explore. */
/** @typedef {{ typed: () => void, reshaped: () => void }} Edits `reshaped` draws the page anew, and `typed` does not. */

/** @param {string | undefined} text */
export const isFilled = (text) => (text ?? "").trim() !== "";

/** @param {Item} item */
export const isBlank = (item) => ![item.name, item.amount, ...Object.values(item.values)].some(isFilled);

/** @param {Work} work */
export const usedItems = (work) => work.estate.items.filter((item) => !isBlank(item) && item.kind !== "out");

/** @param {Work} work */
export const hasItems = (work) => !work.estate.items.every(isBlank);

/**
 * The work with its figures in the visitor's form, so that she can type beside them what the page prints. None changes its value.
 * @type {<Own extends Work>(work: Own) => Own}
 */
export function withOwnMark(work) {
  const own = structuredClone(work);
  const { estate, trades, instalments } = own;
  /** Each object that has figures, and their fields. @type {[Record<string, any>, string[]][]} */
  const places = [
    [own, ["rent"]],
    [instalments, ["count", "months", "rate"]],
  ];
  for (const trade of trades) places.push([trade, ["price"]]);
  for (const person of estate.people) places.push([person, ["share", "cash_limit"]]);
  for (const item of estate.items) {
    places.push([item, ["amount", "count", "sale", "tax"]]);
    for (const byPerson of [item.values, item.ratios]) places.push([byPerson, Object.keys(byPerson)]);
  }
  const marked = places.flatMap(([object, keys]) =>
    keys.filter((key) => /[.,]/.test(object[key])).map((key) => ({ object, key })),
  );
  if (marked.length === 0) return { ...work, decimal: MARK };
  if ((work.decimal === "comma") === (MARK === "comma")) return work;
  own.decimal = MARK || "point";
  // Each run of digits by itself, so that a currency, a percent sign or a fraction stays as it was typed.
  const retyped = (/** @type {string} */ run) => written(numberOf(run, work.decimal) ?? run, own.decimal);
  for (const { object, key } of marked)
    object[key] = object[key].replace(/[.,]?\d(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*(?<=\d)/g, retyped);
  return own;
}

/** @type {(work: Work, person: Person) => string} */
export const calledBy = (work, person) =>
  person.name.trim() || say("list_nameless_person", { number: String(work.estate.people.indexOf(person) + 1) });

/** @type {(work: Work) => [string, string][]} */
export const peopleOptions = (work) => work.estate.people.map((person) => [person.id, calledBy(work, person)]);

/** @param {Work} work */
export const hasMoney = (work) => ["bids", "appraisals"].includes(work.money);

/**
 * Whether it is for a group whose people take turns.
 * @param {Work} work
 */
export const takesTurns = (work) => work.way === "apart" && work.taking.method !== "sealed";

/** @param {Work} work */
export const hasSecrets = (work) => work.estate.people.some((person) => person.isSecret);

/** @param {Item} item */
export const isThing = (item) => ["", "thing"].includes(item.kind);

/**
 * Whether people put their own figures on it.
 * @param {Item} item
 */
export const isValued = (item) => isThing(item) || item.kind === "chore";

/**
 * Whether it is a sum that is somebody's to answer for, and no property.
 * @param {Item} item
 */
export const isAccount = (item) => ["advance", "loan", "credit"].includes(item.kind);

/** @type {(item: Item, head: Item) => boolean} */
export const canGoWith = (item, head) =>
  head !== item &&
  !isBlank(head) &&
  !isAccount(item) &&
  (isValued(head) || (head.kind === "fund" && item.kind === "debt"));

/**
 * For each item that goes with another, that one.
 * @param {Work} work
 */
export function headsOf({ estate }) {
  const byId = new Map(estate.items.map((item) => [item.id, item]));
  /** @type {Map<Item, Item>} */
  const heads = new Map();
  for (const item of estate.items) {
    const head = byId.get(item.with);
    if (head && canGoWith(item, head)) heads.set(item, head);
  }
  return heads;
}

/**
 * Where it goes, if that is decided and can still be so.
 * @type {(work: Work, item: Item) => string}
 */
export function fateOf(work, item) {
  const isPerson = work.estate.people.some((person) => person.id === item.to);
  return isPerson || item.to === SPLIT || (item.to === SOLD && isThing(item)) ? item.to : "";
}
