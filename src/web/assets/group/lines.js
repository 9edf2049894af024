// A group's items, with what its terms say of each.

import { language, say } from "../say.js";
import { sum } from "../words.js";
import { itemName, personName } from "./calls.js";

/** @typedef {import("./calls.js").Group} Group */
/**
 * @typedef {object} Line
 * @property {string} id
 * @property {string} name
 * @property {string} facts
 * @property {number} count How often her figure counts in her total.
 * @property {boolean} isBurden She types it with no minus sign.
 * @property {boolean} isNegated It is sent with one.
 * @property {boolean} isRanked
 * @property {string} [shown] In place of a field, if she is not asked about it.
 * @property {string} [fixed] What is sent for it even so.
 * @property {string} [amount] What a blank counts at.
 */

const ACCOUNTS = ["advance", "loan", "credit"];
const rates = new Intl.NumberFormat(language, { style: "percent", maximumFractionDigits: 4 });

/**
 * A rate of tax or interest, which `percent` would round.
 * @param {string} digits
 */
export const rateOf = (digits) => rates.format(Number(digits));

/**
 * So that it does not run into what follows.
 * @param {string} remark
 */
const asSentence = (remark) => (/\p{Sentence_Terminal}\p{P}*$/u.test(remark.trim()) ? remark : `${remark.trim()}.`);

/**
 * What goes with an item, as a sentence; or nothing.
 * @type {(group: Group, id: string) => string | false}
 */
export function followersOf({ estate, terms }, id) {
  const followers = (estate?.items ?? []).filter((other) => other.with === id);
  const items = followers.map(({ name, kind, amount }) => {
    if (!amount) return name;
    const money = sum(amount, terms.currency);
    return kind === "debt" ? say("group_item_owed", { item: name, amount: money }) : `${name} (${money})`;
  });
  return items.length > 0 && say("group_fact_followers", { items });
}

/** @type {(group: Group) => Line[]} */
function ofEstate(group) {
  const { money: way, rent, currency } = group.terms;
  const money = (/** @type {string} */ digits) => sum(digits, currency);
  const asked = new Set(group.asked);
  const hasTurns = group.method !== "sealed";
  const person = (/** @type {string} */ id) => personName(group, id);
  return (group.estate?.items ?? []).map((item) => {
    const { name, id = name, kind = "thing", amount, count, to, sale } = item;
    const isAsked = asked.has(id);
    const isValued = isAsked && !hasTurns;
    const parts = typeof to === "object" && Object.entries(to).map(([one, part]) => `${person(one)} (${sum(part)})`);
    const people = parts || (typeof to === "string" && [person(to)]);
    const isForAll = item.figures_for === "all";
    const each = isForAll ? "all" : "each";
    const worth = isValued ? each : "unasked";
    const facts = [
      item.description && asSentence(item.description),
      kind === "chore" && (hasTurns ? say("group_fact_chore") : isAsked && say("group_fact_chore_asked")),
      kind === "debt" && say("group_fact_debt"),
      kind === "fund" && say("group_fact_fund"),
      count &&
        (rent
          ? say("group_fact_places", { count: Number(count), worth })
          : say("group_fact_pieces", { count: Number(count), worth })),
      hasTurns && followersOf(group, id),
      people &&
        say("group_fact_takers", { kind: ACCOUNTS.includes(kind) ? kind : parts ? "split" : "promised", people }),
      item.counts === false && say("group_fact_outside"),
      item.holder && say("group_fact_holder", { person: person(item.holder) }),
      item.with && say("group_fact_goes_with", { items: itemName(group, item.with) }),
      item.tax && say("group_fact_tax", { rate: rateOf(item.tax) }),
      item.sell && (sale ? say("group_fact_sold_for", { price: money(sale) }) : say("group_fact_sold")),
      sale && isAsked && way !== "none" && say("group_fact_could_sell", { price: money(sale) }),
      amount &&
        isAsked &&
        say("group_fact_agreed_value", { amount: money(amount), worth: count && hasTurns ? each : "single" }),
    ];
    return {
      id,
      name: itemName(group, id),
      count: isForAll ? 1 : Number(count ?? 1),
      isBurden: kind === "chore",
      isNegated: false,
      isRanked: isAsked && (kind === "thing" || hasTurns),
      shown: isAsked ? undefined : money(amount ?? ""),
      // Beside points, a blank cannot count at a price.
      amount: way === "none" ? undefined : amount,
      facts: facts.filter(Boolean).join(" "),
    };
  });
}

/** @type {(group: Group) => Line[]} */
function ofDinner({ morsels, terms }) {
  const [copies, appraisals, sale] = [terms.copies, terms.appraisals, terms.sale].map(
    (sums) => new Map(Object.entries(sums ?? {})),
  );
  const burdens = new Set(terms.burdens);
  const money = (/** @type {string} */ digits) => sum(digits, terms.currency);
  return morsels.map((name) => {
    const keeper = Object.entries(terms.kept ?? {}).find(([, names]) => names.includes(name))?.[0];
    const partners = terms.together?.find((names) => names.includes(name))?.filter((other) => other !== name);
    const [count, appraisal, price] = [copies, appraisals, sale].map((sums) => sums.get(name));
    const isBurden = burdens.has(name);
    const isDebt = isBurden && appraisal?.[0] === "-";
    const isSold = price !== undefined && appraisal === "0";
    const fixed = keeper !== undefined || isDebt || isSold ? appraisal : undefined;
    const facts = [
      count &&
        (terms.rent
          ? say("group_fact_places", { count: Number(count), worth: "each" })
          : say("group_fact_pieces", { count: Number(count), worth: "each" })),
      isBurden && burdens.size < morsels.length && say("group_fact_burden"),
      keeper && say("group_fact_takers", { kind: "promised", people: keeper }),
      partners?.length && say("group_fact_goes_with", { items: partners }),
      appraisal && !fixed && say("group_fact_market_value", { amount: money(appraisal) }),
      isSold && say("group_fact_sold_for", { price: money(price) }),
      price && !isSold && !isBurden && say("group_fact_sold_unless", { price: money(price), money: terms.money ?? "" }),
      fixed && !isSold && say("group_fact_value_agreed"),
    ];
    const signs = { isBurden, isNegated: isBurden, isRanked: false };
    const shown = fixed && (isSold ? "" : money(fixed));
    return {
      id: name,
      name,
      count: Number(count ?? 1),
      ...signs,
      fixed,
      shown,
      facts: facts.filter(Boolean).join(" "),
    };
  });
}

/** @param {Group} group */
export const linesOf = (group) => (group.form === "dinner" ? ofDinner(group) : ofEstate(group));
