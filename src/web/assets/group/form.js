// The list that one person fills in, with her running total and her limit.

import { Digits } from "../api.js";
import { fill, FOR_NUMBERS, h, labelled, quiet, textField } from "../dom.js";
import { digitsOf, negated, sum, total } from "../words.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {{ values: string[], limit: string }} Typed */

const HINTS = new Map([
  ["rent", "Say what rent each room is worth to you. It helps to make your numbers add up to the whole rent."],
  [
    "bids",
    "Say what each item is worth to you, in money. If you get it, it counts at that sum. Type 0 if you do not want it.",
  ],
  ["appraisals", "Say what each item is worth to you. You will pick in that order, and it counts at its market value."],
  ["none", "Say what each item is worth to you, in points or in money. Type 0 if you do not want it."],
  ["chores", "Say how much you mind each one. A higher number is worse."],
]);

/**
 * Each item, with what the terms say of it.
 * @param {Group} group
 */
function itemsOf({ morsels, terms }) {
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
    return { name, count: Number(count ?? 1), isBurden, isSold, fixed, facts: facts.filter(Boolean).join(" ") };
  });
}

/**
 * What she has sent, as she would type it.
 * @type {(group: Group) => Typed}
 */
export function typedOf(group) {
  const sent = new Map(Object.entries(group.values?.utilities ?? {}));
  const values = itemsOf(group).map(({ name, isBurden }) => {
    const digits = sent.get(name) ?? "";
    return digits && sum(isBurden ? negated(digits) : digits);
  });
  return { values, limit: sum(group.values?.limit ?? "") };
}

/**
 * What she sent, once it can no longer be changed.
 * @param {Group} group
 */
export function sentValues(group) {
  const { values, limit } = typedOf(group);
  const money = (/** @type {string} */ text) =>
    h("span", { dir: "ltr" }, sum(digitsOf(text) ?? text, group.terms.currency));
  const rows = itemsOf(group).map(({ name, facts }, index) =>
    h("div", { class: "entry" }, h("span", {}, h("bdi", {}, name), h("small", {}, facts)), money(values[index])),
  );
  return [...rows, limit && h("div", { class: "entry" }, h("span", {}, "The most that you can pay"), money(limit))];
}

/**
 * It changes `typed` as she types. Its `values` gives the body to put, or marks what is wrong and gives nothing.
 * @type {(group: Group, typed: Typed, changed: () => void) => { parts: HTMLElement[], values: () => object | undefined }}
 */
export function formOf(group, typed, changed) {
  const { terms } = group;
  const items = itemsOf(group);
  const running = h("p", { id: "total", class: "total", role: "status" });

  /** @param {number} index */
  function utilityOf(index) {
    const { fixed, isBurden } = items[index];
    const digits = digitsOf(typed.values[index] ?? "");
    return fixed ?? (digits && isBurden ? negated(digits) : digits);
  }

  function addUp() {
    const all = items.flatMap((item, index) => Array(item.count).fill(utilityOf(index) ?? "0"));
    const blanks = items.filter((_, index) => utilityOf(index) === undefined).length;
    const shown = sum(areChores ? negated(total(all)) : total(all), terms.currency);
    const rent = terms.rent && `; the rent is ${sum(terms.rent, terms.currency)}`;
    running.hidden = typed.values.every((text, index) => items[index].fixed || !text?.trim());
    fill(
      running,
      "Your total for the whole list: ",
      h("strong", { dir: "ltr" }, shown),
      rent,
      blanks > 0 && ` (${blanks} to go)`,
    );
  }

  /** @type {(text: string, store: (text: string) => void, id: string) => HTMLInputElement} */
  function field(text, store, id) {
    const change = (/** @type {string} */ entered) => {
      store(entered);
      input.ariaInvalid = null;
      addUp();
      changed();
    };
    const input = textField(text, change, { ...FOR_NUMBERS, id, class: "number", enterkeyhint: "next" });
    // Shows how the sum was understood.
    input.addEventListener("change", () => (input.value = sum(digitsOf(input.value) ?? input.value)));
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      const order = [...document.querySelectorAll("#group input.number, #send")];
      /** @type {HTMLElement | undefined} */ (order[order.indexOf(input) + 1])?.focus();
      event.preventDefault();
    });
    return input;
  }

  const areChores = items.every((item) => item.isBurden);
  const fields = items.map(({ fixed }, index) =>
    fixed ? undefined : field(typed.values[index] ?? "", (text) => (typed.values[index] = text), `value-${index}`),
  );
  const rows = items.map(({ name, isSold, fixed, facts }, index) => {
    const agreed = fixed && h("span", { dir: "ltr" }, isSold ? "" : sum(fixed, terms.currency));
    const words = h("span", {}, h("bdi", {}, name), h("small", {}, facts));
    return h(fixed ? "div" : "label", { class: "entry" }, words, fields[index], agreed);
  });
  const hasMoney = terms.rent !== undefined || (terms.money ?? "none") !== "none";
  const limit = field(typed.limit, (text) => (typed.limit = text), "limit");
  limit.placeholder = "No limit";
  const asked = terms.rent
    ? "The most rent that you can pay"
    : "The most that you can pay to the others. A limit can cost you an item that you value most.";
  const kind = terms.rent ? "rent" : (terms.money ?? "none");
  addUp();

  function values() {
    const wrong = fields.filter((input, index) => input && utilityOf(index) === undefined);
    if (typed.limit.trim() !== "" && !digitsOf(typed.limit)) wrong.push(limit);
    wrong.forEach((input) => input?.setAttribute("aria-invalid", "true"));
    wrong[0]?.focus();
    if (wrong.length > 0) return undefined;
    const utilities = items.map(({ name }, index) => [name, new Digits(utilityOf(index) ?? "0")]);
    const most = digitsOf(typed.limit);
    return { utilities: Object.fromEntries(utilities), limit: most && new Digits(most) };
  }

  const list = h("div", { class: "entries" }, ...rows, running);
  return {
    parts: [quiet(HINTS.get(areChores ? "chores" : kind)), list, ...(hasMoney ? [labelled(asked, limit)] : [])],
    values,
  };
}
