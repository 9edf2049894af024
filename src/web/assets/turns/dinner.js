// From the work to the dinner that is taken in turns; or else to what must first be typed, in the page's words.

import { Digits } from "../api.js";
import { ALIKE, calledBy, isFilled, MAX_ITEMS, usedItems } from "../estate/model.js";
import { Obstacle } from "../estate/request.js";
import { say } from "../say.js";
import { negated, numberOf } from "../words.js";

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
  const [typed, name, who] = [typedFor(work, item, person), item.name.trim(), calledBy(work, person)];
  const [is_alike, is_rank] = [work.way === ALIKE, person.ranks];
  const obstacle = (/** @type {string} */ words) => new Obstacle(words, is_alike ? "amount" : person.id, item);
  if (!isFilled(typed)) {
    if (is_rank) return;
    throw obstacle(say("turns_value_missing", { item: name, is_alike, person: who }));
  }
  const digits = numberOf(typed, work.decimal);
  if (digits === undefined) throw obstacle(say("turns_no_number", { is_rank, item: name, is_alike, person: who }));
  if (is_rank && Number(digits) <= 0) throw obstacle(say("turns_rank_too_low", { item: name, is_alike, person: who }));
  if (digits.replace(/\D/g, "").length > MOST_DIGITS)
    throw obstacle(say("turns_too_many_digits", { is_rank, item: name, is_alike, person: who, most: MOST_DIGITS }));
}

/** @param {Work} work */
function checkPeople(work) {
  const names = work.estate.people.map((person) => calledBy(work, person).normalize());
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0) throw new Obstacle(say("turns_same_name"), `person-${twice}`);
  const long = names.findIndex((name) => name.length > LONGEST_NAME);
  if (long >= 0) throw new Obstacle(say("turns_long_person", { number: String(long + 1) }), `person-${long}`);
}

/**
 * Throws an `Obstacle`. `most` is how many pieces the page takes.
 * @type {(work: Work, most: number) => Dinner}
 */
export function dinnerOf(work, most) {
  const items = usedItems(work);
  if (items.length === 0) throw new Obstacle(say("turns_empty"));
  checkPeople(work);
  for (const item of items) {
    if (!isFilled(item.name)) throw new Obstacle(say("turns_unnamed_item"), "name", item);
    if (item.name.trim().length > LONGEST_NAME)
      throw new Obstacle(say("turns_long_item", { start: item.name.slice(0, 30) }), "name", item);
    if (!Number.isInteger(countOf(item)) || countOf(item) < 1)
      throw new Obstacle(say("turns_bad_count", { item: item.name.trim() }), "count", item);
    for (const person of work.estate.people) checkFigure(work, item, person);
  }
  const count = items.reduce((all, item) => all + countOf(item), 0);
  if (count > most) throw new Obstacle(say("turns_too_many", { most, count, fits_elsewhere: count <= MAX_ITEMS }));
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
