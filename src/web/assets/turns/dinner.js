// From the work to the dinner that is taken in turns; or else to what must first be typed, in the page's words.

import { Digits } from "../api.js";
import { ALIKE, calledBy, isFilled, MAX_ITEMS, usedItems } from "../estate/model.js";
import { Obstacle } from "../estate/request.js";
import { counted, negated, numberOf } from "../words.js";

/** @typedef {import("../estate/model.js").Work} Work */
/** @typedef {import("../estate/model.js").Item} Item */
/** @typedef {import("../estate/model.js").Person} Person */
/**
 * One piece of an item. Its id outlasts a new name, and no other has its name.
 * @typedef {{ id: string, name: string, item: Item, utilities: string[] }} Piece
 */
/** @typedef {{ players: string[], morsels: { name: string, utilities: string[] }[] }} Values */
/** @typedef {{ players: string[], morsels: Piece[] }} Dinner */

/** The service takes 200 characters. A piece's number may be added. */
const LONGEST_NAME = 185;
const MOST_DIGITS = 40;

/** @type {(work: Work, item: Item, person: Person) => string} */
export const typedFor = (work, item, person) => (work.way === ALIKE ? item.amount : (item.values[person.id] ?? ""));

/** @param {Item} item */
const countOf = (item) => (isFilled(item.count) ? Number(numberOf(item.count)) : 1);

/** @param {Work} work */
function piecesOf(work) {
  /** @type {Piece[]} */
  const pieces = [];
  /** By name, how many have it. @type {Map<string, number>} */
  const uses = new Map();
  /** @type {(name: string) => string} */
  const toldApart = (name) => {
    const count = (uses.get(name.normalize()) ?? 0) + 1;
    uses.set(name.normalize(), count);
    return count === 1 ? name : toldApart(`${name} (${count})`);
  };
  for (const item of usedItems(work)) {
    const count = countOf(item) || 1;
    for (let number = 1; number <= count && pieces.length <= MAX_ITEMS; number++) {
      const name = toldApart(count > 1 ? `${item.name.trim()} #${number}` : item.name.trim());
      pieces.push({ id: number > 1 ? `${item.id} #${number}` : item.id, name, item, utilities: [] });
    }
  }
  return pieces;
}

/**
 * Of n pieces the best is worth n, the next n − 1, and one with no rank 0. With no ranks at all, the list is the ranking.
 * @param {(string | undefined)[]} ranks
 */
function pointsOf(ranks) {
  const given = ranks.flatMap((rank) => (rank === undefined ? [] : [Number(rank)]));
  if (given.length === 0) return ranks.map((_, above) => String(ranks.length - above));
  const fromWorst = given.toSorted((one, other) => other - one);
  const points = new Map(fromWorst.map((rank, below) => [rank, ranks.length - given.length + below + 1]));
  return ranks.map((rank) => String(points.get(Number(rank)) ?? 0));
}

/**
 * The dinner as far as it is typed: what is no number stays as its text.
 * @type {(work: Work) => Dinner}
 */
export function uncheckedDinnerOf(work) {
  const morsels = piecesOf(work);
  for (const person of work.estate.people) {
    const typed = morsels.map(({ item }) => typedFor(work, item, person));
    const numbers = typed.map((text) => numberOf(text, work.decimal));
    (person.ranks ? pointsOf(numbers) : numbers).forEach((digits, index) => {
      const isBurden = digits && morsels[index].item.kind === "chore";
      morsels[index].utilities.push(isBurden ? negated(digits.replace("-", "")) : (digits ?? typed[index]));
    });
  }
  return { players: work.estate.people.map((person) => calledBy(work, person)), morsels };
}

/** @type {(work: Work, item: Item, person: Person) => void} */
function checkFigure(work, item, person) {
  const [typed, name] = [typedFor(work, item, person), `“${item.name.trim()}”`];
  const [who, key] = work.way === ALIKE ? ["everybody", "amount"] : [calledBy(work, person), person.id];
  if (!isFilled(typed)) {
    if (person.ranks) return;
    throw new Obstacle(`Type what ${name} is worth to ${who}: 0 if it is worth nothing.`, key, item);
  }
  const what = `The ${person.ranks ? "rank" : "value"} of ${name} to ${who}`;
  const digits = numberOf(typed, work.decimal);
  if (digits === undefined) throw new Obstacle(`${what} is no number. Type one such as 12.`, key, item);
  if (person.ranks && Number(digits) <= 0) throw new Obstacle(`${what} must be above 0: the best is 1.`, key, item);
  if (digits.replace(/\D/g, "").length > MOST_DIGITS)
    throw new Obstacle(`${what} has more than ${MOST_DIGITS} digits. Round it, or use other units.`, key, item);
}

/** @param {Work} work */
function checkPeople(work) {
  const names = work.estate.people.map((person) => calledBy(work, person).normalize());
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0) throw new Obstacle("Two people have the same name. Tell them apart.", `person-${twice}`);
  const long = names.findIndex((name) => name.length > LONGEST_NAME);
  if (long >= 0) throw new Obstacle(`The name of person ${long + 1} is too long. Shorten it.`, `person-${long}`);
}

/**
 * Throws an `Obstacle`. `most` is how many pieces the page takes.
 * @type {(work: Work, most: number) => Dinner}
 */
export function dinnerOf(work, most) {
  const items = usedItems(work);
  if (items.length === 0) throw new Obstacle("Paste or open a sheet, or type the people and the items.");
  checkPeople(work);
  for (const item of items) {
    if (!isFilled(item.name)) throw new Obstacle("Give each item a name.", "name", item);
    if (item.name.trim().length > LONGEST_NAME)
      throw new Obstacle(`The name “${item.name.slice(0, 30)}…” is too long. Shorten it.`, "name", item);
    if (!Number.isInteger(countOf(item)) || countOf(item) < 1)
      throw new Obstacle(`The count of “${item.name.trim()}” must be a whole number above 0.`, "count", item);
    for (const person of work.estate.people) checkFigure(work, item, person);
  }
  const count = items.reduce((all, item) => all + countOf(item), 0);
  if (count > most) {
    const elsewhere = count <= MAX_ITEMS ? " Draft and Settle take more." : "";
    throw new Obstacle(
      `This page takes up to ${counted(most, "item")}, and this is ${counted(count, "item")}.${elsewhere}`,
    );
  }
  return uncheckedDinnerOf(work);
}

/**
 * The people and their values, for a request; by default all the columns.
 * @param {Values} dinner
 * @param {number[]} columns
 */
export const valuesOf = ({ players, morsels }, columns = [...players.keys()]) => ({
  players: columns.map((column) => players[column]),
  morsels: morsels.map(({ name, utilities }) => ({
    name,
    utilities: columns.map((column) => new Digits(utilities[column])),
  })),
});
