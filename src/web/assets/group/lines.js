// A group's items, with what its terms say of each.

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

const KINDS = new Map([
  ["chore", "A chore: say how much you mind it."],
  ["debt", "This is owed."],
  ["fund", "Money that can be split."],
]);
const ACCOUNTS = new Map([
  ["advance", "Had already by"],
  ["loan", "Owed to the estate by"],
  ["credit", "To be paid back to"],
]);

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
    const parts = typeof to === "object" && Object.entries(to).map(([one, part]) => `${person(one)} (${part})`);
    const takers = parts ? parts.join(" and ") : typeof to === "string" && person(to);
    const isForAll = item.figures_for === "all";
    const worthOf = isForAll ? "all of it" : rent ? "one place" : "one";
    const followers = hasTurns ? (group.estate?.items ?? []).filter((other) => other.with === id) : [];
    const beside = followers.map(({ name, kind, amount }) =>
      amount ? `${name} (${money(amount)}${kind === "debt" ? " owed" : ""})` : name,
    );
    const facts = [
      item.description,
      hasTurns && kind === "chore" ? "A chore." : (isAsked || kind !== "chore") && KINDS.get(kind),
      count && `${rent ? "Sleeps" : "There are"} ${count}${isValued ? `: give the worth of ${worthOf}` : ""}.`,
      beside.length > 0 && `With it goes: ${beside.join(", ")}.`,
      takers && `${ACCOUNTS.get(kind) ?? (parts ? "Split between" : "Promised to")} ${takers}.`,
      item.counts === false && "It is outside the shares.",
      item.holder && `${person(item.holder)} has it now.`,
      item.with && `Goes with ${itemName(group, item.with)}.`,
      item.tax && `${sum(String(Number((100 * Number(item.tax)).toFixed(4))))}% is lost in tax.`,
      item.sell && `To be sold${sale ? `, for about ${money(sale)}` : ""}.`,
      sale && isAsked && way !== "none" && `It could be sold for ${money(sale)}.`,
      amount && isAsked && `Agreed value ${money(amount)}${count && hasTurns ? (isForAll ? " in all" : " each") : ""}.`,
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
  const keepsIt = terms.money === "appraisals" ? "gives it more than 0" : "values it at that or more";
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
        (terms.rent ? `Sleeps ${count}: give the worth of one place.` : `There are ${count}: give the worth of one.`),
      isBurden && burdens.size < morsels.length && "This is owed, so it counts against whoever takes it on.",
      keeper && `Promised to ${keeper}.`,
      partners?.length && `Goes with ${partners.join(", ")}.`,
      appraisal && !fixed && `Market value ${money(appraisal)}.`,
      isSold && `To be sold, for about ${money(price)}.`,
      price && !isSold && !isBurden && `It is sold for ${money(price)}, unless somebody ${keepsIt}.`,
      fixed && !isSold && "The value is agreed.",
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
