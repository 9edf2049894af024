// From the work to the body of /estate or /rent; or else to what must first be typed, in the page's words.

import { Digits } from "../api.js";
import { currencyIn, numberOf, times, total } from "../words.js";
import { calledBy, fateOf, hasMoney, hasSecrets, headsOf, isAccount, isBlank, isFilled } from "./model.js";
import { isThing, isValued, LOT, SOLD, SPLIT, takesTurns, usedItems } from "./model.js";

/** @typedef {import("./model.js").Work} Work */
/** @typedef {import("./model.js").Item} Item */
/** @typedef {import("./model.js").Person} Person */
/**
 * An item as the API has it. Its numbers are of one type: digits in an answer, and `Digits` in a request.
 * @template Sum
 * @typedef {object} Line
 * @property {string} name
 * @property {string} [id]
 * @property {string} [kind]
 * @property {Sum} [amount]
 * @property {Record<string, Sum>} [values]
 * @property {Sum} [count]
 * @property {string} [figures_for]
 * @property {string} [with]
 * @property {string} [holder]
 * @property {string | Record<string, Sum>} [to]
 * @property {Sum} [sale]
 * @property {boolean} [sell]
 * @property {Sum} [tax]
 * @property {boolean} [counts]
 * @property {string} [description]
 * @property {unknown} [metadata]
 */
/**
 * @template Sum
 * @typedef {{ people: { name: string, id?: string, description?: string, share?: Sum, cash_limit?: Sum, ranking?: string[], with?: string }[], items: Line<Sum>[] }} Estate
 */

/** How far rounded shares may miss the whole: three times 33% will do. */
const WHOLE_WITHIN = 0.0101;
/** The most that the service takes of remarks is 10,000 characters. */
const MOST_LEFT_OUT = 30;

/** Why there is no result yet, and where to mend that: in a field of an item's, or the one with this id. */
export class Obstacle extends Error {
  /**
   * @param {string} words
   * @param {string} [key]
   * @param {Item} [item]
   */
  constructor(words, key, item) {
    super(words);
    this.key = key;
    this.item = item;
  }
}

/** @type {(isSo: unknown, words: string, key?: string, item?: Item) => void} */
function need(isSo, words, key, item) {
  if (!isSo) throw new Obstacle(words, key, item);
}

/** @param {string} text */
const given = (text) => text.trim() || undefined;

/**
 * As it is typed beside any sum, if it is not said otherwise.
 * @param {Work} work
 */
export function currencyOf(work) {
  const sums = work.estate.items.flatMap((item) => [item.amount, item.sale, ...Object.values(item.values)]);
  return given(work.currency) ?? [work.rent, ...sums].map(currencyIn).find(Boolean);
}

export class Request {
  /**
   * Throws an `Obstacle`.
   * @param {Work} work
   * @param {boolean} isRent
   */
  constructor(work, isRent) {
    this.work = work;
    this.isRent = isRent;
    this.items = usedItems(work);
    this.heads = isRent ? new Map() : headsOf(work);
    const { people } = work.estate;
    const noun = isRent ? "room" : "item";
    const names = people.map((person) => person.name.trim());
    need(this.items.length > 0, `Paste or open a sheet, or type the people and the ${noun}s.`);
    need(!names.includes(""), "Give each person a name.", `person-${names.indexOf("")}`);
    need(new Set(names).size === names.length, "Two people have the same name. Tell them apart.", "person-0");
    const nameless = this.items.find((item) => !isFilled(item.name));
    need(!nameless, `Give each ${noun} a name.`, "name", nameless);
    need(isRent || work.money, "Say whether money can change hands, under “The terms”.", "money-0");
    need(!takesTurns(work) || work.money !== "bids", "Say whether money evens it out, under “The terms”.", "money-0");
    const isCrossout = takesTurns(work) && work.taking.method === "crossout";
    need(!isCrossout || people.length === 2, "That way is for two people. Choose to take turns instead.", "method-1");

    /** @type {Map<string, number>} */
    const uses = new Map();
    for (const { name } of this.items) uses.set(name.trim(), (uses.get(name.trim()) ?? 0) + 1);
    /** What the service knows each item by. It shows in the agreement only if two have one name. */
    this.ids = new Map(
      this.items.map((item, index) => [
        item,
        uses.get(item.name.trim()) === 1 ? item.name.trim() : `${noun} ${index + 1}`,
      ]),
    );
    /** @type {Estate<Digits>} */
    this.estate = { items: this.items.map((item) => this.#line(item)), people: this.#people() };
    const late = people.find((person) => work.way === "in turn" && !person.hasAnswered && this.#lacksValues(person));
    need(!late, "It will be here when everyone has entered their values.");
    this.terms = {
      title: given(work.title),
      currency: currencyOf(work),
      due: given(work.due),
      remarks: this.#remarks(),
      ...(isRent ? this.#rent() : { money: work.money }),
    };
    this.instalments = !isRent && work.instalments.isWanted && hasMoney(work) ? this.#instalments() : undefined;
    this.body = { ...this.terms, ...(!isRent && this.#settling()), estate: this.estate, unseen: hasSecrets(work) };
  }

  /** @param {string} id */
  #nameOf(id) {
    return this.work.estate.people.find((person) => person.id === id)?.name.trim();
  }

  /** @param {Person} person */
  #lacksValues(person) {
    return this.items.some((item) => isValued(item) && !fateOf(this.work, item) && !isFilled(item.values[person.id]));
  }

  /**
   * Nothing if it is blank. Only a thing's figures may be below 0.
   * @type {(text: string | undefined, what: string, key: string, item?: Item, isSigned?: boolean) => Digits | undefined}
   */
  #number(text = "", what, key, item, isSigned = false) {
    if (!isFilled(text)) return undefined;
    const digits = numberOf(text, this.work.decimal);
    if (digits === undefined) throw new Obstacle(`${what} is no number. Type one such as 1,250.`, key, item);
    need(isSigned || item || digits[0] !== "-", `${what} cannot be below 0.`, key);
    return new Digits(isSigned ? digits : digits.replace("-", ""));
  }

  /** @type {(text: string, what: string, most: number, key: string, item?: Item) => Digits | undefined} */
  #count(text, what, most, key, item) {
    const count = this.#number(text, what, key, item);
    const isSound = !count || (/^[1-9]\d*$/.test(count.text) && Number(count.text) <= most);
    need(isSound, `${what} must be a whole number from 1 to ${most}.`, key, item);
    return count;
  }

  /** @type {(text: string, what: string, key: string, item?: Item) => Digits | undefined} */
  #rate(text, what, key, item) {
    const percent = this.#number(text.replace("%", ""), what, key, item);
    need(!percent || Number(percent.text) < 100, `${what} must be below 100%.`, key, item);
    return percent && new Digits(times(percent.text, "0.01"));
  }

  /** @type {(item: Item) => Line<Digits>} */
  #line(item) {
    const { work, isRent } = this;
    const name = `“${item.name.trim()}”`;
    const head = this.heads.get(item);
    const fate = head ? "" : fateOf(work, item);
    const [isSigned, id] = [isThing(item), this.ids.get(item)];
    need(!isAccount(item) || fate, `Say whose ${name} is.`, "to", item);
    /** @type {Line<Digits>} */
    const line = {
      name: item.name.trim(),
      id: id === item.name.trim() ? undefined : id,
      kind: isRent ? undefined : item.kind || undefined,
      description: given(item.description),
      to: fate === SPLIT ? this.#ratios(item) : this.#nameOf(fate),
    };
    if (isValued(item)) {
      line.count = this.#count(item.count, `The count of ${name}`, 10_000, "count", item);
      line.figures_for = line.count && item.figures_for === "all" ? "all" : undefined;
    }
    if (!isRent) {
      line.amount = this.#number(item.amount, `The agreed value of ${name}`, "amount", item, isSigned);
      line.with = head && this.ids.get(head);
      line.holder = isAccount(item) ? undefined : this.#nameOf(item.holder);
      line.counts = item.counts || isAccount(item) || !line.to ? undefined : false;
      line.tax = item.kind === "fund" ? this.#rate(item.tax, `The tax on ${name}`, "tax", item) : undefined;
      line.sale = isSigned ? this.#number(item.sale, `The sale price of ${name}`, "sale", item, true) : undefined;
      line.sell = fate === SOLD || undefined;
    }
    this.#addFigures(item, line);
    return line;
  }

  /** @param {Item} item */
  #ratios(item) {
    const part = (/** @type {Person} */ { id, name }) => {
      const what = `${name}’s part of “${item.name}”`;
      return /** @type {const} */ ([
        name.trim(),
        this.#number(item.ratios[id]?.replace("%", ""), what, `ratio ${id}`, item),
      ]);
    };
    const parts = this.work.estate.people
      .map(part)
      .flatMap(([name, ratio]) => (ratio && ratio.text !== "0" ? [[name, ratio]] : []));
    need(parts.length > 0, `Say who has which part of “${item.name}”.`, `ratio ${this.work.estate.people[0].id}`, item);
    return Object.fromEntries(parts);
  }

  /**
   * People's own values; and the one value that it needs, if they all give the same.
   * @type {(item: Item, line: Line<Digits>) => void}
   */
  #addFigures(item, line) {
    const { work, isRent } = this;
    const name = `“${item.name.trim()}”`;
    const root = this.heads.get(item) ?? item;
    const fate = isRent ? "" : fateOf(work, root);
    const valuers = isValued(item) && work.way !== "apart" ? work.estate.people.filter((person) => !person.ranks) : [];
    const own = (/** @type {Person} */ person) =>
      this.#number(item.values[person.id], `${person.name}’s value for ${name}`, person.id, item, isThing(item));
    const values = valuers.map(own);
    const filled = valuers.flatMap((person, index) => (values[index] ? [[person.name.trim(), values[index]]] : []));
    line.values = filled.length > 0 ? Object.fromEntries(filled) : undefined;
    if ((fate && fate !== SOLD && !root.counts) || (fate === SOLD && line.sale)) return;

    const needsOne = !isValued(item) || fate === SOLD || (fate !== "" && work.money === "bids");
    const isAgreed = !hasSecrets(work) && new Set(values.map((value) => value?.text)).size === 1;
    if (needsOne && isAgreed) line.amount ??= values[0];
    need(line.amount || fate !== SOLD, `Type what ${name} would sell for.`, "sale", item);
    need(line.amount || isValued(item), `Type the sum of ${name}.`, "amount", item);
    need(line.amount || !needsOne, `Type the one value that everybody agrees on for ${name}.`, "amount", item);
    need(line.amount || work.money !== "appraisals", `Type the agreed value of ${name}.`, "amount", item);
    // Beside points or stars, a blank cannot count at a price.
    const countsAtAmount = line.amount && (work.money === "bids" || filled.length === 0 || fate !== "");
    const late = countsAtAmount ? undefined : valuers.find((_, index) => !values[index]);
    if (!late) return;
    need(work.way !== "in turn" && !late.isSecret, "It will be here when everyone has entered their values.");
    throw new Obstacle(`${late.name} has no value for ${name} yet. Type 0 if it is worth nothing.`, late.id, item);
  }

  #people() {
    const { work, isRent } = this;
    const shares = isRent ? [] : this.#shares();
    const hasLimits = (isRent || hasMoney(work)) && work.way !== "apart";
    return work.estate.people.map((person, index) => ({
      name: person.name.trim(),
      share: shares[index],
      cash_limit: hasLimits
        ? this.#number(person.cash_limit, `The most that ${person.name} can pay`, `cash_limit-${index}`)
        : undefined,
      ranking: person.ranks && work.way !== "apart" ? this.#ranking(person) : undefined,
      with: isRent ? this.#nameOf(person.with) : undefined,
    }));
  }

  /** @param {Person} person */
  #ranking(person) {
    need(this.work.money !== "bids", "Ranks are no sums of money. Choose other terms, or give values.", "ranks");
    const rank = (/** @type {Item} */ item) =>
      Number(this.#number(item.values[person.id], `${person.name}’s rank for “${item.name}”`, person.id, item)?.text);
    const ranked = this.items.filter((item) => isThing(item) && rank(item) > 0);
    return ranked.toSorted((one, other) => rank(one) - rank(other)).map((item) => this.ids.get(item) ?? "");
  }

  /** Over one denominator; or nothing, if all are blank. */
  #shares() {
    const { people } = this.work.estate;
    if (!people.some((person) => isFilled(person.share))) return [];
    const fractions = people.map(({ share }, index) => {
      const [above, below = "1", ...more] = share
        .replace("%", "/100")
        .split("/")
        .map((part) => numberOf(part, this.work.decimal) ?? "0");
      const isSound = Number(above) > 0 && Number(below) > 0 && more.length === 0;
      need(
        isSound,
        `Give ${calledBy(this.work, people[index])} a share above 0, such as 2, 60% or 1/3.`,
        `share-${index}`,
      );
      return { above, below };
    });
    const whole = fractions.reduce((all, { above, below }) => all + Number(above) / Number(below), 0);
    const isWhole = fractions.every(({ below }) => below === "1") || Math.abs(whole - 1) <= WHOLE_WITHIN;
    need(isWhole, `The shares add up to ${Number((100 * whole).toFixed(1))}%. They must make a whole.`, "share-0");
    const denominators = [...new Set(fractions.map(({ below }) => below))];
    return fractions.map(
      ({ above, below }) => new Digits(total([denominators.filter((one) => one !== below).reduce(times, above)])),
    );
  }

  #remarks() {
    const out = this.work.estate.items.filter((item) => item.kind === "out" && !isBlank(item));
    const names = out.slice(0, MOST_LEFT_OUT).map((item) => `“${item.name.trim()}”`);
    if (out.length > MOST_LEFT_OUT) names.push(`and ${out.length - MOST_LEFT_OUT} more`);
    return given(`${this.work.remarks}\n${out.length > 0 ? `Left out of this agreement: ${names.join(", ")}.` : ""}`);
  }

  #rent() {
    const rent = this.#number(this.work.rent, "The rent", "rent");
    need(Number(rent?.text) > 0, "Type the rent of the whole home, such as 2,400, under “The terms”.", "rent");
    return { rent, unit: this.work.unit ? new Digits(this.work.unit) : undefined };
  }

  /** The trades of items and people that are still listed. */
  get trades() {
    return this.work.trades.flatMap((trade) => {
      const item = this.items.find(({ id }) => id === trade.item);
      return item && this.#nameOf(trade.to) && this.#nameOf(trade.from) ? [{ trade, item }] : [];
    });
  }

  #settling() {
    const { work } = this;
    const trades = this.trades.map(({ trade, item }) => ({
      item: this.ids.get(item),
      from: this.#nameOf(trade.from),
      to: this.#nameOf(trade.to),
      count: trade.count ? new Digits(String(Number(trade.count) || 1)) : undefined,
      price: this.#number(trade.price, `The price of “${item.name}”`, "trades", undefined, true),
    }));
    return {
      ...(work.first === LOT ? { lot: work.lot } : { first: this.#nameOf(work.first) ?? this.estate.people[0].name }),
      trades: trades.length > 0 ? trades : undefined,
      instalments: this.instalments,
    };
  }

  #instalments() {
    const { count, first, months, rate } = this.work.instalments;
    need(isFilled(count), "Say how many instalments there are.", "instalments-count");
    need(/^\d{4}-\d\d-\d\d$/.test(first), "Choose the day of the first instalment.", "instalments-first");
    return {
      count: this.#count(count, "The number of instalments", 600, "instalments-count"),
      first,
      months: this.#count(months, "The months between instalments", 120, "instalments-months"),
      rate: this.#rate(rate, "The interest", "instalments-rate"),
    };
  }
}
