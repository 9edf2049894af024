// From the work to the body of /estate or /rent; or else to what must first be typed, in the page's words.

import { Digits } from "../api.js";
import { language, say } from "../say.js";
import { currencyIn, isForeign, numberOf, percent, times, total, written } from "../words.js";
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
/** @typedef {{ field: string, item?: string, person?: string }} Figure Which one it is, for a message about it. */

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
 * The first that is typed beside a sum.
 * @param {Work} work
 */
function typedCurrency(work) {
  const sums = work.estate.items.flatMap((item) => [item.amount, item.sale, ...Object.values(item.values)]);
  return [work.rent, ...sums].map(currencyIn).find(Boolean);
}

/** @param {Work} work */
export const currencyOf = (work) => given(work.currency) ?? typedCurrency(work);

export class Request {
  /** Found once a sum has one. @type {string | undefined} */
  #currency;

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
    const names = people.map((person) => person.name.trim());
    need(this.items.length > 0, say("settle_need_list", { rooms: isRent }));
    need(!names.includes(""), say("settle_need_names"), `person-${names.indexOf("")}`);
    need(new Set(names).size === names.length, say("settle_same_name"), "person-0");
    const nameless = this.items.find((item) => !isFilled(item.name));
    need(!nameless, say("settle_need_item_names", { rooms: isRent }), "name", nameless);
    need(isRent || work.money, say("settle_need_money"), "money-0");
    need(!takesTurns(work) || work.money !== "bids", say("settle_need_money_in_turns"), "money-0");
    const isCrossout = takesTurns(work) && work.taking.method === "crossout";
    need(!isCrossout || people.length === 2, say("settle_need_two"), "method-1");

    /** @type {Map<string, number>} */
    const uses = new Map();
    for (const { name } of this.items) uses.set(name.trim(), (uses.get(name.trim()) ?? 0) + 1);
    /** @type {(id: string) => string} */
    const unused = (id) => (uses.has(id) ? unused(`#${id}`) : id);
    /** What the service knows each item by. It shows in the agreement only if two have one name. */
    this.ids = new Map(
      this.items.map((item, index) => [
        item,
        uses.get(item.name.trim()) === 1 ? item.name.trim() : unused(`#${index + 1}`),
      ]),
    );
    /** @type {Estate<Digits>} */
    this.estate = { items: this.items.map((item) => this.#line(item)), people: this.#people() };
    const late = people.find((person) => work.way === "in turn" && !person.hasAnswered && this.#lacksValues(person));
    need(!late, say("settle_need_everyone"));
    this.terms = {
      title: given(work.title),
      currency: currencyOf(work),
      due: given(work.due),
      remarks: this.#remarks(),
      ...(isRent ? this.#rent() : { money: work.money }),
    };
    this.instalments = !isRent && work.instalments.isWanted && hasMoney(work) ? this.#instalments() : undefined;
    this.body = {
      ...this.terms,
      ...(!isRent && this.#settling()),
      estate: this.estate,
      unseen: hasSecrets(work),
      language,
    };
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
   * @type {(text: string | undefined, what: Figure, key: string, item?: Item, isSigned?: boolean) => Digits | undefined}
   */
  #number(text = "", what, key, item, isSigned = false) {
    if (!isFilled(text)) return undefined;
    const digits = numberOf(text, this.work.decimal);
    const { field, item: name = "", person = "" } = what;
    if (digits === undefined) {
      const example = say("settle_number_example", { example: written("1250", this.work.decimal) });
      throw new Obstacle(`${say("settle_no_number", { field, item: name, person })} ${example}`, key, item);
    }
    if (currencyIn(text) && isForeign(text, (this.#currency ??= typedCurrency(this.work))))
      throw new Obstacle(say("settle_two_currencies", { sum: text, currency: this.#currency ?? "" }), key, item);
    if (!isSigned && !item && digits[0] === "-") throw new Obstacle(say("settle_negative", { field, person }), key);
    return new Digits(isSigned ? digits : digits.replace("-", ""));
  }

  /** @type {(text: string, what: Figure, most: number, key: string, item?: Item) => Digits | undefined} */
  #count(text, what, most, key, item) {
    const count = this.#number(text, what, key, item);
    const isSound = !count || (/^[1-9]\d*$/.test(count.text) && Number(count.text) <= most);
    need(isSound, say("settle_not_whole", { field: what.field, item: what.item ?? "", most: String(most) }), key, item);
    return count;
  }

  /** @type {(text: string, what: Figure, key: string, item?: Item) => Digits | undefined} */
  #rate(text, what, key, item) {
    const rate = this.#number(text.replace("%", ""), what, key, item);
    need(
      !rate || Number(rate.text) < 100,
      say("settle_rate_too_high", { field: what.field, item: what.item ?? "" }),
      key,
      item,
    );
    return rate && new Digits(times(rate.text, "0.01"));
  }

  /** @type {(item: Item) => Line<Digits>} */
  #line(item) {
    const { work, isRent } = this;
    const name = item.name.trim();
    const head = this.heads.get(item);
    const fate = head ? "" : fateOf(work, item);
    const [isSigned, id] = [isThing(item), this.ids.get(item)];
    need(!isAccount(item) || fate, say("settle_need_whose", { item: name }), "to", item);
    /** @type {Line<Digits>} */
    const line = {
      name,
      id: id === name ? undefined : id,
      kind: isRent ? undefined : item.kind || undefined,
      description: given(item.description),
      to: fate === SPLIT ? this.#ratios(item) : this.#nameOf(fate),
    };
    if (isValued(item)) {
      line.count = this.#count(item.count, { field: "count", item: name }, 10_000, "count", item);
      line.figures_for = line.count && item.figures_for === "all" ? "all" : undefined;
    }
    if (!isRent) {
      line.amount = this.#number(item.amount, { field: "amount", item: name }, "amount", item, isSigned);
      line.with = head && this.ids.get(head);
      line.holder = isAccount(item) ? undefined : this.#nameOf(item.holder);
      line.counts = item.counts || isAccount(item) || !line.to ? undefined : false;
      line.tax = item.kind === "fund" ? this.#rate(item.tax, { field: "tax", item: name }, "tax", item) : undefined;
      line.sale = isSigned ? this.#number(item.sale, { field: "sale", item: name }, "sale", item, true) : undefined;
      line.sell = fate === SOLD || undefined;
    }
    this.#addFigures(item, line);
    return line;
  }

  /** @param {Item} item */
  #ratios(item) {
    const part = (/** @type {Person} */ { id, name }) => {
      const what = { field: "part", item: item.name, person: name };
      return /** @type {const} */ ([
        name.trim(),
        this.#number(item.ratios[id]?.replace("%", ""), what, `ratio ${id}`, item),
      ]);
    };
    const parts = this.work.estate.people
      .map(part)
      .flatMap(([name, ratio]) => (ratio && ratio.text !== "0" ? [[name, ratio]] : []));
    need(
      parts.length > 0,
      say("settle_need_parts", { item: item.name }),
      `ratio ${this.work.estate.people[0].id}`,
      item,
    );
    return Object.fromEntries(parts);
  }

  /**
   * People's own values; and the one value that it needs, if they all give the same.
   * @type {(item: Item, line: Line<Digits>) => void}
   */
  #addFigures(item, line) {
    const { work, isRent } = this;
    const name = item.name.trim();
    const root = this.heads.get(item) ?? item;
    const fate = isRent ? "" : fateOf(work, root);
    const valuers = isValued(item) && work.way !== "apart" ? work.estate.people.filter((person) => !person.ranks) : [];
    const own = (/** @type {Person} */ person) =>
      this.#number(
        item.values[person.id],
        { field: "value", item: name, person: person.name },
        person.id,
        item,
        isThing(item),
      );
    const values = valuers.map(own);
    const filled = valuers.flatMap((person, index) => (values[index] ? [[person.name.trim(), values[index]]] : []));
    line.values = filled.length > 0 ? Object.fromEntries(filled) : undefined;
    if ((fate && fate !== SOLD && !root.counts) || (fate === SOLD && line.sale)) return;

    const needsOne = !isValued(item) || fate === SOLD || (fate !== "" && work.money === "bids");
    const isAgreed = !hasSecrets(work) && new Set(values.map((value) => value?.text)).size === 1;
    if (needsOne && isAgreed) line.amount ??= values[0];
    need(line.amount || fate !== SOLD, say("settle_need_sale", { item: name }), "sale", item);
    need(line.amount || isValued(item), say("settle_need_sum", { item: name }), "amount", item);
    need(line.amount || !needsOne, say("settle_need_one_value", { item: name }), "amount", item);
    need(line.amount || work.money !== "appraisals", say("settle_need_agreed", { item: name }), "amount", item);
    // Beside points or stars, a blank cannot count at a price.
    const countsAtAmount = line.amount && (work.money === "bids" || filled.length === 0 || fate !== "");
    const late = countsAtAmount ? undefined : valuers.find((_, index) => !values[index]);
    if (!late) return;
    need(work.way !== "in turn" && !late.isSecret, say("settle_need_everyone"));
    throw new Obstacle(say("settle_need_value", { person: late.name, item: name }), late.id, item);
  }

  #people() {
    const { work, isRent } = this;
    const shares = isRent ? [] : this.#shares();
    const hasLimits = (isRent || hasMoney(work)) && work.way !== "apart";
    return work.estate.people.map((person, index) => ({
      name: person.name.trim(),
      share: shares[index],
      cash_limit: hasLimits
        ? this.#number(person.cash_limit, { field: "limit", person: person.name }, `cash_limit-${index}`)
        : undefined,
      ranking: person.ranks && work.way !== "apart" ? this.#ranking(person) : undefined,
      with: isRent ? this.#nameOf(person.with) : undefined,
    }));
  }

  /** @param {Person} person */
  #ranking(person) {
    need(this.work.money !== "bids", say("settle_ranks_no_money"), "ranks");
    const rank = (/** @type {Item} */ item) => {
      const what = { field: "rank", item: item.name, person: person.name };
      return Number(this.#number(item.values[person.id], what, person.id, item)?.text);
    };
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
      need(isSound, say("settle_need_share", { person: calledBy(this.work, people[index]) }), `share-${index}`);
      return { above, below };
    });
    const whole = fractions.reduce((all, { above, below }) => all + Number(above) / Number(below), 0);
    const isWhole = fractions.every(({ below }) => below === "1") || Math.abs(whole - 1) <= WHOLE_WITHIN;
    need(isWhole, say("settle_shares_not_whole", { percent: percent(whole) }), "share-0");
    const denominators = [...new Set(fractions.map(({ below }) => below))];
    return fractions.map(
      ({ above, below }) => new Digits(total([denominators.filter((one) => one !== below).reduce(times, above)])),
    );
  }

  #remarks() {
    const out = this.work.estate.items.filter((item) => item.kind === "out" && !isBlank(item));
    const items = out.slice(0, MOST_LEFT_OUT).map((item) => say("quoted", { name: item.name.trim() }));
    if (out.length > MOST_LEFT_OUT) items.push(say("list_more", { count: out.length - MOST_LEFT_OUT }));
    return given(`${this.work.remarks}\n${out.length > 0 ? say("settle_left_out", { items }) : ""}`);
  }

  #rent() {
    const rent = this.#number(this.work.rent, { field: "rent" }, "rent");
    need(Number(rent?.text) > 0, say("rent_need_rent", { example: written("2400", this.work.decimal) }), "rent");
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
      price: this.#number(trade.price, { field: "price", item: item.name }, "trades", undefined, true),
    }));
    return {
      ...(work.first === LOT ? { lot: work.lot } : { first: this.#nameOf(work.first) ?? this.estate.people[0].name }),
      trades: trades.length > 0 ? trades : undefined,
      instalments: this.instalments,
    };
  }

  #instalments() {
    const { count, first, months, rate } = this.work.instalments;
    need(isFilled(count), say("settle_need_instalments"), "instalments-count");
    need(/^\d{4}-\d\d-\d\d$/.test(first), say("settle_need_first_day"), "instalments-first");
    return {
      count: this.#count(count, { field: "instalments" }, 600, "instalments-count"),
      first,
      months: this.#count(months, { field: "months" }, 120, "instalments-months"),
      rate: this.#rate(rate, { field: "interest" }, "instalments-rate"),
    };
  }
}
