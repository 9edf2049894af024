// One item's row in the list, and below it whatever else can be said of the item.

import { button, fill, FOR_NUMBERS, h, labelled, option, select, textField } from "../dom.js";
import { numberOf } from "../words.js";
import { calledBy, canGoWith, fateOf, isAccount, isFilled, isThing, isValued, KINDS } from "./model.js";
import { ALIKE, KINDS_IN_TURNS, peopleOptions, SOLD, SPLIT } from "./model.js";

/** @typedef {import("./model.js").Item} Item */
/** @typedef {import("./model.js").Person} Person */
/**
 * @typedef {object} View
 * @property {import("./model.js").Work} work
 * @property {boolean} isRent
 * @property {ReturnType<typeof factsInTurns>} [facts] Of Draft and Explore, whose rows have only these and the values.
 * @property {Person[]} valuers Those whose values show.
 * @property {Map<Item, Item>} heads
 * @property {() => void} changed
 */
/** @typedef {{ redraw: (key: string) => void, remove: () => void }} Acts `redraw` keeps the focus on that field. */

/** The items whose further fields show. @type {WeakSet<Item>} */
export const unfolded = new WeakSet();
/** A longer list of items is offered only once its menu has the focus. */
const MOST_OFFERED = 100;

/**
 * A thing that is now a sum of money keeps the figure that everyone gave it.
 * @type {(work: import("./model.js").Work, item: Item, kind: string) => void}
 */
export function setKind(work, item, kind) {
  item.kind = kind;
  const typed = work.estate.people
    .filter((person) => !person.isSecret)
    .map((person) => item.values[person.id])
    .filter(isFilled);
  const isAgreed = new Set(typed.map((text) => numberOf(text, work.decimal))).size === 1;
  if (!isValued(item) && kind !== "out" && !isFilled(item.amount) && isAgreed)
    item.amount = typed[0].replace(/^\s*[-−]/, "");
}

/**
 * The columns of Draft and Explore that stand before the people's: only those that are in use.
 * @param {import("./model.js").Work} work
 */
export function factsInTurns({ way, estate: { people, items } }) {
  const facts = [
    items.some((item) => !isThing(item)) && { kind: "standing", title: "What it is" },
    items.some((item) => isFilled(item.count)) && { kind: "count", title: "How many" },
    way === ALIKE && { kind: "agreed", title: people.some((person) => person.ranks) ? "Rank" : "Value" },
  ];
  return facts.filter((fact) => fact !== false);
}

export class Row {
  /** Each control's label has the item's name in it. @type {(() => void)[]} */
  #labellers = [];

  /**
   * @param {View} view
   * @param {Item} item
   * @param {number} number
   * @param {Acts} acts
   */
  constructor(view, item, number, acts) {
    this.view = view;
    this.item = item;
    this.number = number;
    this.acts = acts;
    this.noun = view.isRent ? "room" : "item";
  }

  /** @type {<Control extends HTMLElement>(control: Control, key: string, label: (name: string) => string) => Control} */
  #named(control, key, label) {
    control.dataset.key = key;
    const relabel = () =>
      control.setAttribute("aria-label", label(this.item.name.trim() || `${this.noun} ${this.number}`));
    this.#labellers.push(relabel);
    relabel();
    return control;
  }

  /** @type {(record: Record<string, any>, key: string, attributes: Record<string, string>) => HTMLInputElement} */
  #field(record, key, attributes) {
    const show = () => {
      // It widens with what it holds, so that no digit is hidden.
      input.style.setProperty("--length", String(input.value.length));
      const isFaulty =
        input.matches(".number") && isFilled(input.value) && numberOf(input.value.replace("%", "")) === undefined;
      input.ariaInvalid = String(isFaulty);
    };
    const change = (/** @type {string} */ typed) => {
      record[key] = typed;
      show();
      if (key === "name") this.#labellers.forEach((relabel) => relabel());
      this.view.changed();
    };
    const input = textField(record[key] ?? "", change, { enterkeyhint: "next", ...attributes });
    show();
    return input;
  }

  /** @type {(key: "amount" | "count" | "sale" | "tax", label: string, placeholder: string, isTyped?: boolean) => HTMLElement} */
  #sum(key, label, placeholder, isTyped = false) {
    const attributes = { ...FOR_NUMBERS, class: isTyped ? "number typed" : "number", placeholder };
    return this.#named(this.#field(this.item, key, attributes), key, (name) => `${label} ${name}`);
  }

  /** @type {(key: "kind" | "to" | "with" | "holder" | "figures_for", options: [string, string][], label: (name: string) => string, chosen?: string) => HTMLSelectElement} */
  #choice(key, options, label, chosen = this.item[key]) {
    const change = (/** @type {string} */ value) => {
      if (key === "kind") setKind(this.view.work, this.item, value);
      else this.item[key] = value;
      if (value === SPLIT || value === SOLD) unfolded.add(this.item);
      this.acts.redraw(key);
      this.view.changed();
    };
    return this.#named(select(options, chosen, change), key, label);
  }

  #goesWith() {
    const { work, heads } = this.view;
    const head = heads.get(this.item);
    const list = this.#choice("with", [], (name) => `${name} goes with`);
    const offer = (/** @type {Item[]} */ items) => {
      const others = items.filter((other) => canGoWith(this.item, other) && (other === head || !heads.has(other)));
      fill(list, new Option("on its own", ""), ...others.map((other) => new Option(`with ${other.name}`, other.id)));
      list.value = heads.get(this.item)?.id ?? "";
    };
    offer(work.estate.items.length <= MOST_OFFERED ? work.estate.items : head ? [head] : []);
    // Items may have been added or renamed since.
    list.addEventListener("focus", () => offer(work.estate.items));
    return list;
  }

  #fate() {
    const { item, view } = this;
    if (view.heads.has(item)) return h("small", {}, "Follows its item");
    /** @type {[string, string][]} */
    const options = [
      ["", view.isRent ? "Nobody" : isAccount(item) ? "Choose…" : "Undecided"],
      ...peopleOptions(view.work),
    ];
    options.push([SPLIT, view.isRent ? "Several people" : "Split"]);
    if (isThing(item) && !view.isRent) options.push([SOLD, "To be sold"]);
    const label = (/** @type {string} */ name) =>
      view.isRent ? `${name} is promised to` : isAccount(item) ? `${name} is whose` : `${name} goes to`;
    return this.#choice("to", options, label, fateOf(view.work, item));
  }

  /** @param {Person} person */
  #value(person) {
    const { work, isRent, facts } = this.view;
    if (!isValued(this.item)) return false;
    const isAtAmount = !isRent && !facts && isFilled(this.item.amount) && !person.ranks;
    const input = this.#field(this.item.values, person.id, {
      ...FOR_NUMBERS,
      class: "number typed value",
      placeholder: isAtAmount ? "as agreed" : "",
    });
    return this.#named(input, person.id, (name) => `${name} to ${calledBy(work, person)}`);
  }

  /** @param {Person} person */
  #ratio(person) {
    const who = calledBy(this.view.work, person);
    const key = `ratio ${person.id}`;
    if (!this.view.isRent) {
      const input = this.#field(this.item.ratios, person.id, { ...FOR_NUMBERS, class: "number" });
      return labelled(
        `${who}’s part`,
        this.#named(input, key, (name) => `${who}’s part of ${name}`),
      );
    }
    const change = (/** @type {boolean} */ isPromised) => {
      this.item.ratios[person.id] = isPromised ? "1" : "";
      this.view.changed();
    };
    return option({ "data-key": key }, isFilled(this.item.ratios[person.id]), change, `Promised to ${who}`);
  }

  #further() {
    const { item, view } = this;
    const fate = view.heads.has(item) ? "" : fateOf(view.work, item);
    const isProperty = !view.isRent && !isAccount(item);
    const count = (/** @type {boolean} */ isOutside) => {
      item.counts = !isOutside;
      view.changed();
    };
    const remark = this.#named(this.#field(item, "description", {}), "description", (name) => `Remark on ${name}`);
    return [
      ...(fate === SPLIT ? view.work.estate.people.map((person) => this.#ratio(person)) : []),
      isProperty && isValued(item) && labelled("How many", this.#sum("count", "How many of", "1")),
      isProperty && isValued(item) && labelled("The figures are for", this.#figuresFor("one piece", "all together")),
      isProperty &&
        isThing(item) &&
        labelled("Would sell for, after costs", this.#sum("sale", "Sale price of", "no sale")),
      isProperty &&
        labelled(
          "Who has it now",
          this.#choice("holder", [["", "Nobody, or all"], ...peopleOptions(view.work)], (name) => `${name} is held by`),
        ),
      isProperty && item.kind !== "debt" && labelled("It goes", this.#goesWith()),
      item.kind === "fund" && labelled("Tax on drawing it, in %", this.#sum("tax", "Tax on", "0")),
      isProperty &&
        ![SOLD, ""].includes(fate) &&
        option({ "data-key": "counts" }, !item.counts, count, "It is outside the shares, as a bequest is"),
      !view.isRent && labelled("Remark for the agreement", remark),
    ];
  }

  /** @type {(each: string, all: string) => HTMLElement} */
  #figuresFor(each, all) {
    return this.#choice("figures_for", Object.entries({ each, all }), (name) => `The figures of ${name} are for`);
  }

  /** What its further fields say, while they are folded away. */
  #summary() {
    const { item, view } = this;
    const holder = peopleOptions(view.work).find(([id]) => id === item.holder)?.[1];
    const fate = fateOf(view.work, item);
    const part = (/** @type {Person} */ person) =>
      isFilled(item.ratios[person.id]) ? [`${person.name} ${item.ratios[person.id]}`] : [];
    const facts = [
      fate === SPLIT && `split as ${view.work.estate.people.flatMap(part).join(" to ")}`,
      isValued(item) &&
        isFilled(item.count) &&
        `${item.count} pieces, with figures for ${item.figures_for === "all" ? "all together" : "one"}`,
      isThing(item) && isFilled(item.sale) && `would sell for ${item.sale}`,
      !isAccount(item) && holder && `held by ${holder}`,
      item.kind !== "debt" && view.heads.has(item) && `with ${view.heads.get(item)?.name}`,
      item.kind === "fund" && isFilled(item.tax) && `tax ${item.tax.replace("%", "")}%`,
      !item.counts && ![SOLD, ""].includes(fate) && "outside the shares",
      item.description,
    ];
    return facts.filter(Boolean).join("; ");
  }

  /** @param {ReturnType<typeof factsInTurns>[0]} fact */
  #factInTurns({ kind, title }) {
    if (kind === "standing")
      return this.#choice("kind", KINDS_IN_TURNS, (name) => `What ${name} is`, this.item.kind || "thing");
    return kind === "count" ? this.#sum("count", "How many of", "1") : this.#sum("amount", `${title} of`, "", true);
  }

  /** @returns {HTMLElement[]} */
  draw() {
    const { item, view, noun, acts } = this;
    /** @type {(title: string, kind: string, ...controls: import("../dom.js").Child[]) => HTMLElement} */
    const cell = (title, kind, ...controls) => h("td", { "data-label": title, class: kind }, ...controls);
    const name = this.#named(
      this.#field(item, "name", { class: "typed", placeholder: `Name of the ${noun}` }),
      "name",
      () => `Name of ${noun} ${this.number}`,
    );
    const attributes = { "data-id": item.id, class: item.kind === "out" ? "out" : "" };
    const values = view.valuers.map((person) => cell(calledBy(view.work, person), "value", this.#value(person)));
    const remover = this.#named(button({ class: "remove" }, acts.remove, "×"), "remove", (name) => `Remove ${name}`);
    /** @type {(...cells: import("../dom.js").Child[]) => HTMLElement} */
    const rowOf = (...cells) =>
      h("tr", attributes, h("th", { scope: "row" }, name), ...cells, h("td", { class: "last" }, remover));
    if (view.facts)
      return [rowOf(...view.facts.map((fact) => cell(fact.title, fact.kind, this.#factInTurns(fact))), ...values)];

    const fold = () => {
      if (!unfolded.delete(item)) unfolded.add(item);
      acts.redraw("more");
    };
    const isUnfolded = view.isRent ? item.to === SPLIT : unfolded.has(item);
    const more = this.#named(
      button({ class: "link", "aria-expanded": String(isUnfolded) }, fold, "More"),
      "more",
      (name) => `More about ${name}`,
    );
    const isAmountTyped = !isValued(item) || view.work.money === "appraisals";
    const facts = view.isRent
      ? [
          cell("Sleeps", "count", this.#sum("count", "People who sleep in", "1")),
          cell("Figures are for", "standing", this.#figuresFor("one place", "the whole room")),
        ]
      : [
          cell(
            "What it is",
            "standing",
            this.#choice("kind", KINDS, (name) => `What ${name} is`, item.kind || "thing"),
            item.kind === "debt" && this.#goesWith(),
          ),
          cell(
            isValued(item) ? "Agreed value" : "Sum",
            "agreed",
            this.#sum("amount", "Agreed value of", "", isAmountTyped),
          ),
        ];
    const row = rowOf(
      ...facts,
      ...values,
      cell(view.isRent ? "Promised to" : isAccount(item) ? "Whose" : "Who gets it", "keeper", this.#fate()),
      !view.isRent && h("td", { class: "more" }, more),
    );
    const summary = view.isRent ? "" : this.#summary();
    const below = isUnfolded
      ? h("div", { class: "fields small" }, ...this.#further())
      : summary && h("small", { dir: "auto" }, summary);
    const span = { colspan: String(row.children.length) };
    return below ? [row, h("tr", { "data-id": item.id, class: "further" }, h("td", span, below))] : [row];
  }
}
