// The list that one person fills in, with her running total and her limit.

import { Digits } from "../api.js";
import { fill, FOR_NUMBERS, h, labelled, quiet, refill, textField } from "../dom.js";
import { radios } from "../estate/controls.js";
import { say, saying } from "../say.js";
import { digitsOf, isForeign, MARK, negated, numberOf, ownNumberOf, sum, times, total, written } from "../words.js";
import { linesOf } from "./lines.js";
import { photoOf } from "./photos.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./lines.js").Line} Line */
/** @typedef {import("./links.js").Typed} Typed */

/**
 * What she has sent, as she would type it.
 * @type {(group: Group) => Typed}
 */
export function typedOf(group) {
  const { utilities = {}, ranking, pass, auto, limit = "" } = group.values ?? {};
  const given = linesOf(group).filter(({ id }) => Object.hasOwn(utilities, id));
  const text = (/** @type {Line} */ { id, isNegated }) =>
    written(isNegated ? negated(utilities[id]) : utilities[id], MARK);
  return {
    way: pass ? "pass" : ranking ? "ranking" : "utilities",
    values: Object.fromEntries(given.map((line) => [line.id, text(line)])),
    ranks: Object.fromEntries((ranking ?? []).map((id, above) => [id, String(above + 1)])),
    limit: written(limit, MARK),
    mark: MARK,
    isAuto: auto,
    basis: group.values_revision ?? undefined,
  };
}

/**
 * A figure that was typed with this decimal mark, in the visitor's form. What is no number, or is in another
 * currency, stays as it is.
 * @type {(text: string, mark: string, currency?: string) => string}
 */
function rewritten(text, mark, currency) {
  if (isForeign(text, currency)) return text;
  const digits = mark === MARK ? ownNumberOf(text) : numberOf(text, mark);
  return digits === undefined ? text : written(digits, MARK);
}

/**
 * The same figures with the visitor's decimal mark, though she may have typed them in another language.
 * @type {(typed: Typed, currency?: string) => Typed}
 */
export function retyped(typed, currency) {
  const { values, ranks, limit, mark = "" } = typed;
  const one = (/** @type {string} */ text) =>
    mark !== MARK && /[.,]/.test(text) ? rewritten(text, mark, currency) : text;
  const all = (/** @type {Record<string, string>} */ texts) =>
    Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, one(text)]));
  return { ...typed, values: all(values), ranks: all(ranks), limit: one(limit), mark: MARK };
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
  const money = (/** @type {string} */ text) => sum(numberOf(text, MARK) ?? text, group.terms.currency);
  const rank = (/** @type {string} */ id) => own(ranks, id) && say("group_choice", { rank: own(ranks, id) });
  const rows = linesOf(group).map((line) =>
    entry(group, line, figure(line.shown ?? (rank(line.id) || money(own(values, line.id))))),
  );
  return [
    ...rows,
    limit && h("div", { class: "entry" }, h("span", {}, say("group_limit_given")), figure(money(limit))),
  ];
}

/** @param {Group} group */
export function wholeList(group) {
  const details = h("details", {}, h("summary", {}, say("group_whole_list")));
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
    this.ways = [["utilities", say("group_way_values")]];
    if (this.terms.money !== "bids" && !this.terms.rent && this.lines.some((line) => line.isRanked))
      this.ways.push(["ranking", say("group_way_ranking")]);
    if (this.isEstate && !this.terms.rent && !this.areChores)
      this.ways.push(["pass", this.terms.money === "none" ? say("group_way_no_things") : say("group_way_share_only")]);
    if (!this.ways.some(([way]) => way === typed.way)) typed.way = "utilities";
    this.limit = this.#field(typed.limit, (text) => (typed.limit = text), "limit");
    this.limit.placeholder = say("group_no_limit");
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
      if (line.amount && typed.way === "utilities") field.placeholder = say("group_as_agreed");
      this.#fields.set(line.id, field);
      return entry(this.group, line, field, "label");
    };
    const kind = this.areChores ? "chores" : terms.rent ? "rent" : (terms.money ?? "none");
    const asked = terms.rent ? say("group_limit_rent") : say("group_limit_asked");
    refill(
      this.frame,
      this.asked.length > 0 &&
        this.ways.length > 1 &&
        h("div", { class: "options" }, ...radios("way", this.ways, typed.way, choose)),
      quiet(
        this.asked.length > 0
          ? say("group_hint", { kind: typed.way === "utilities" ? kind : typed.way })
          : say("group_all_decided"),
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
    input.addEventListener("change", () => (input.value = rewritten(input.value, MARK, this.terms.currency)));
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
    const text = own(this.typed.values, id);
    const digits = (isBurden || !this.isEstate ? digitsOf : ownNumberOf)(text, this.terms.currency);
    return fixed ?? (digits && isNegated ? negated(digits) : digits);
  }

  #addUp() {
    const { terms, typed } = this;
    const counted = (/** @type {Line} */ line) =>
      this.#utilityOf(line) ?? (own(typed.values, line.id).trim() === "" ? line.amount : undefined);
    const worth = (/** @type {Line} */ line) => {
      const digits = times(counted(line) ?? "0", String(line.count));
      return line.isBurden && !line.isNegated ? negated(digits) : digits;
    };
    const all = total(this.lines.filter((line) => line.shown === undefined || line.fixed).map(worth));
    const blanks = this.asked.filter((line) => counted(line) === undefined).length;
    this.#running.hidden = typed.way !== "utilities" || this.asked.every(({ id }) => !own(typed.values, id).trim());
    const shown = h("strong", { dir: "ltr" }, sum(this.areChores ? negated(all) : all, terms.currency));
    fill(
      this.#running,
      ...(terms.rent
        ? saying("group_total_beside_rent", { total: shown, rent: sum(terms.rent, terms.currency) })
        : saying("group_total", { total: shown })),
      blanks > 0 && ` ${say("group_blanks", { count: blanks })}`,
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
    const most = this.limit.isConnected ? digitsOf(limit, this.terms.currency) : undefined;
    if (this.limit.isConnected && limit.trim() !== "" && !most) wrong.push(this.limit);
    wrong.forEach((input) => input.setAttribute("aria-invalid", "true"));
    wrong[0]?.focus();
    if (wrong.length > 0 && way === "ranking") return say("group_bad_ranks");
    if (wrong.length > 0) return say("group_bad_values", { example: sum("1500.5", this.terms.currency, true) });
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
