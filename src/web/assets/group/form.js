// The list that one person fills in, with her running total and her limit.

import { Digits } from "../api.js";
import { fill, FOR_NUMBERS, h, labelled, quiet, refill, textField } from "../dom.js";
import { radios } from "../estate/controls.js";
import { digitsOf, negated, numberOf, sum, times, total, written } from "../words.js";
import { linesOf } from "./lines.js";
import { photoOf } from "./photos.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./lines.js").Line} Line */
/** @typedef {import("./links.js").Typed} Typed */

const HINTS = new Map([
  ["rent", "Say what rent each room is worth to you. It helps to make your numbers add up to the whole rent."],
  [
    "bids",
    "Say what each item is worth to you, in money. If you get it, it counts at that sum. Type 0 if you do not want it.",
  ],
  ["appraisals", "Say what each item is worth to you. You will pick in that order, and it counts at its market value."],
  ["none", "Say what each item is worth to you, in points or in money. Type 0 if you do not want it."],
  ["chores", "Say how much you mind each one. A higher number is worse."],
  ["ranking", "Number the things that you want, with 1 for the one that you want most. Leave the others blank."],
  [
    "pass",
    "You ask for no item, and keep your share of any money. You may still get a chore, or what nobody else can pay for.",
  ],
]);

/**
 * What she has sent, as she would type it.
 * @type {(group: Group) => Typed}
 */
export function typedOf(group) {
  const { utilities = {}, ranking, pass, auto, limit = "" } = group.values ?? {};
  const given = linesOf(group).filter(({ id }) => Object.hasOwn(utilities, id));
  const text = (/** @type {Line} */ { id, isNegated }) =>
    written(isNegated ? negated(utilities[id]) : utilities[id], "");
  return {
    way: pass ? "pass" : ranking ? "ranking" : "utilities",
    values: Object.fromEntries(given.map((line) => [line.id, text(line)])),
    ranks: Object.fromEntries((ranking ?? []).map((id, above) => [id, String(above + 1)])),
    limit: written(limit, ""),
    isAuto: auto,
    basis: group.values_revision ?? undefined,
  };
}

/** @type {(group: Group, line: Line, beside: import("../dom.js").Child, tag?: "div" | "label") => HTMLElement} */
const entry = (group, { id, name, facts }, beside, tag = "div") =>
  h(tag, { class: "entry" }, photoOf(group, id), h("span", {}, h("bdi", {}, name), h("small", {}, facts)), beside);

/** @param {string} text */
const figure = (text) => h("span", { dir: "ltr" }, text);

/** @type {(texts: Record<string, string>, id: string) => string} */
const own = (texts, id) => (Object.hasOwn(texts, id) ? texts[id] : "");

/**
 * The list with no fields: with what she sent, if she has.
 * @param {Group} group
 */
export function sentValues(group) {
  const { values, ranks, limit } = typedOf(group);
  const money = (/** @type {string} */ text) => sum(numberOf(text) ?? text, group.terms.currency);
  const rank = (/** @type {string} */ id) => own(ranks, id) && `Choice ${own(ranks, id)}`;
  const rows = linesOf(group).map((line) =>
    entry(group, line, figure(line.shown ?? (rank(line.id) || money(own(values, line.id))))),
  );
  return [
    ...rows,
    limit && h("div", { class: "entry" }, h("span", {}, "The most that you can pay"), figure(money(limit))),
  ];
}

/** @param {Group} group */
export function wholeList(group) {
  const details = h("details", {}, h("summary", {}, "The whole list"));
  details.addEventListener("toggle", () => details.append(...sentValues(group)), { once: true });
  return details;
}

/** It changes `typed` as she types. */
export class Form {
  frame = h("div");
  #running = h("p", { id: "total", class: "total", role: "status" });
  /** By an item's id. @type {Map<string, HTMLInputElement>} */
  #fields = new Map();

  /**
   * @param {Group} group
   * @param {Typed} typed
   * @param {() => void} changed
   */
  constructor(group, typed, changed) {
    this.group = group;
    this.terms = group.terms;
    this.typed = typed;
    this.changed = changed;
    this.lines = linesOf(group);
    this.asked = this.lines.filter((line) => line.shown === undefined);
    this.areChores = this.asked.length > 0 && this.asked.every((line) => line.isBurden);
    this.isEstate = group.form === "estate";
    this.ways = [["utilities", "I give my own values"]];
    if (this.terms.money !== "bids" && !this.terms.rent && this.lines.some((line) => line.isRanked))
      this.ways.push(["ranking", "I put the things in order"]);
    if (this.isEstate && !this.terms.rent && !this.areChores)
      this.ways.push(["pass", this.terms.money === "none" ? "I want no things" : "I want my share, and no things"]);
    if (!this.ways.some(([way]) => way === typed.way)) typed.way = "utilities";
    this.limit = this.#field(typed.limit, (text) => (typed.limit = text), "limit");
    this.limit.placeholder = "No limit";
    this.#draw();
  }

  #draw() {
    const { typed, terms } = this;
    const choose = (/** @type {string} */ way) => {
      typed.way = way;
      this.#draw();
      this.changed();
    };
    const texts = typed.way === "ranking" ? typed.ranks : typed.values;
    this.#fields.clear();
    const row = (/** @type {Line} */ line, /** @type {number} */ index) => {
      const hasField =
        line.shown === undefined && (typed.way === "utilities" || (typed.way === "ranking" && line.isRanked));
      if (!hasField) return entry(this.group, line, figure(line.shown ?? ""));
      // An id may be any text, `__proto__` too.
      const store = (/** @type {string} */ value) =>
        Object.defineProperty(texts, line.id, { value, enumerable: true, configurable: true });
      const field = this.#field(own(texts, line.id), store, `value-${index}`);
      if (line.amount && typed.way === "utilities") field.placeholder = "as agreed";
      this.#fields.set(line.id, field);
      return entry(this.group, line, field, "label");
    };
    const kind = this.areChores ? "chores" : terms.rent ? "rent" : (terms.money ?? "none");
    const asked = terms.rent
      ? "The most rent that you can pay"
      : "The most that you can pay to the others. A limit can cost you an item that you value most.";
    refill(
      this.frame,
      this.asked.length > 0 &&
        this.ways.length > 1 &&
        h("div", { class: "options" }, ...radios("way", this.ways, typed.way, choose)),
      quiet(
        this.asked.length > 0
          ? HINTS.get(typed.way === "utilities" ? kind : typed.way)
          : "Everything is decided. Check the list, and send it to say that you have.",
      ),
      h("div", { class: "entries" }, ...this.lines.map(row), this.#running),
      (terms.rent !== undefined || (terms.money ?? "none") !== "none") && labelled(asked, this.limit),
    );
    this.#addUp();
  }

  /** @type {(text: string, store: (text: string) => void, id: string) => HTMLInputElement} */
  #field(text, store, id) {
    const change = (/** @type {string} */ entered) => {
      store(entered);
      input.ariaInvalid = null;
      this.#addUp();
      this.changed();
    };
    const input = textField(text, change, { ...FOR_NUMBERS, id, class: "number", enterkeyhint: "next" });
    // Shows how the sum was understood.
    input.addEventListener("change", () => (input.value = written(numberOf(input.value) ?? input.value, "")));
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      const order = [...document.querySelectorAll("#group input.number, #send")];
      /** @type {HTMLElement | undefined} */ (order[order.indexOf(input) + 1])?.focus();
      event.preventDefault();
    });
    return input;
  }

  /**
   * As it is sent; nothing if it is blank or no number.
   * @param {Line} line
   */
  #utilityOf({ id, fixed, isBurden, isNegated }) {
    const digits = (isBurden || !this.isEstate ? digitsOf : numberOf)(own(this.typed.values, id));
    return fixed ?? (digits && isNegated ? negated(digits) : digits);
  }

  #addUp() {
    const { terms, typed } = this;
    const worth = (/** @type {Line} */ line) => {
      const digits = times(this.#utilityOf(line) ?? line.amount ?? "0", String(line.count));
      return line.isBurden && !line.isNegated ? negated(digits) : digits;
    };
    const all = total(this.lines.filter((line) => line.shown === undefined || line.fixed).map(worth));
    const blanks = this.asked.filter((line) => (this.#utilityOf(line) ?? line.amount) === undefined).length;
    this.#running.hidden = typed.way !== "utilities" || this.asked.every(({ id }) => !own(typed.values, id).trim());
    fill(
      this.#running,
      "Your values add up to ",
      h("strong", { dir: "ltr" }, sum(this.areChores ? negated(all) : all, terms.currency)),
      terms.rent && `; the rent is ${sum(terms.rent, terms.currency)}`,
      blanks > 0 && ` (${blanks} to go)`,
    );
  }

  /**
   * The body to put; or else it marks what is wrong, and says how to mend that. A draft may have blanks.
   * @param {boolean} isDraft
   */
  values(isDraft) {
    const { way, values, ranks, limit } = this.typed;
    const rankOf = (/** @type {Line} */ { id }) => Number(digitsOf(own(ranks, id)));
    const isSound = (/** @type {Line} */ line) => {
      const isBlank = own(way === "ranking" ? ranks : values, line.id).trim() === "";
      if (way === "ranking")
        return (
          isBlank ||
          (rankOf(line) > 0 &&
            !this.asked.some((other) => other !== line && other.isRanked && rankOf(other) === rankOf(line)))
        );
      return isBlank ? isDraft || line.amount !== undefined : this.#utilityOf(line) !== undefined;
    };
    const wrong = this.asked.flatMap((line) => (isSound(line) ? [] : (this.#fields.get(line.id) ?? [])));
    const hasNoRank = way === "ranking" && !isDraft && !this.asked.some((line) => line.isRanked && rankOf(line) > 0);
    if (hasNoRank) wrong.push(...[...this.#fields.values()].slice(0, 1));
    const most = this.limit.isConnected ? digitsOf(limit) : undefined;
    if (this.limit.isConnected && limit.trim() !== "" && !most) wrong.push(this.limit);
    wrong.forEach((input) => input.setAttribute("aria-invalid", "true"));
    wrong[0]?.focus();
    if (wrong.length > 0 && way === "ranking")
      return "Number at least one thing, and give each a number of its own, such as 1, 2 or 3.";
    if (wrong.length > 0) return "Give a plain number for each one that is marked, such as 0 or 1,500.";
    const figures = this.lines.flatMap((line) => {
      const digits = line.shown === undefined || line.fixed ? this.#utilityOf(line) : undefined;
      return digits ? [[line.id, new Digits(digits)]] : [];
    });
    const ranked = this.lines.filter((line) => line.isRanked && rankOf(line) > 0);
    return {
      utilities: way === "utilities" ? Object.fromEntries(figures) : undefined,
      ranking:
        way === "ranking"
          ? ranked.toSorted((one, other) => rankOf(one) - rankOf(other)).map(({ id }) => id)
          : undefined,
      pass: way === "pass" || undefined,
      limit: most && new Digits(most),
      draft: isDraft || undefined,
    };
  }
}
