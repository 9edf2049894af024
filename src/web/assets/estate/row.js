// One item's row in the list, and below it whatever else can be said of the item.

import { button, fill, FOR_NUMBERS, h, labelled, option, select, textField } from "../dom.js";
import { say } from "../say.js";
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

/** @param {string} column */
export const columnTitle = (column) => say("list_column", { column });

/** @type {(control: string) => (item: string) => string} */
const labelOf = (control) => (item) => say("list_control", { control, item });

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
    items.some((item) => !isThing(item)) && { kind: "standing", column: "kind" },
    items.some((item) => isFilled(item.count)) && { kind: "count", column: "count" },
    way === ALIKE && { kind: "agreed", column: people.some((person) => person.ranks) ? "rank" : "value" },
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
  }

  /** @type {<Control extends HTMLElement>(control: Control, key: string, label: (name: string) => string) => Control} */
  #named(control, key, label) {
    control.dataset.key = key;
    const nameless = say("list_nameless_item", { room: this.view.isRent, number: String(this.number) });
    const relabel = () => control.setAttribute("aria-label", label(this.item.name.trim() || nameless));
    this.#labellers.push(relabel);
    relabel();
    return control;
  }

  /** @type {(record: Record<string, any>, key: string, attributes: Record<string, string>) => HTMLInputElement} */
  #field(record, key, attributes) {
    const show = () => {
      // It widens with what it holds, or with its hint, so that nothing is hidden.
      input.style.setProperty("--length", String((input.value || input.placeholder).length));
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

  /** @type {(key: "amount" | "count" | "sale" | "tax", control: string, placeholder: string, isTyped?: boolean) => HTMLElement} */
  #sum(key, control, placeholder, isTyped = false) {
    const attributes = { ...FOR_NUMBERS, class: isTyped ? "number typed" : "number", placeholder };
    return this.#named(this.#field(this.item, key, attributes), key, labelOf(control));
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
    const list = this.#choice("with", [], labelOf("with"));
    const offer = (/** @type {Item[]} */ items) => {
      const others = items.filter((other) => canGoWith(this.item, other) && (other === head || !heads.has(other)));
      fill(
        list,
        new Option(say("list_on_its_own"), ""),
        ...others.map((other) => new Option(say("list_with", { item: other.name }), other.id)),
      );
      list.value = heads.get(this.item)?.id ?? "";
    };
    offer(work.estate.items.length <= MOST_OFFERED ? work.estate.items : head ? [head] : []);
    // Items may have been added or renamed since.
    list.addEventListener("focus", () => offer(work.estate.items));
    return list;
  }

  #fateColumn() {
    return this.view.isRent ? "promised" : isAccount(this.item) ? "whose" : "to";
  }

  #fate() {
    const { item, view } = this;
    if (view.heads.has(item)) return h("small", {}, say("list_follows"));
    const words = (/** @type {string} */ fate) => say("list_fate", { fate });
    /** @type {[string, string][]} */
    const options = [
      ["", words(view.isRent ? "nobody" : isAccount(item) ? "choose" : "open")],
      ...peopleOptions(view.work),
      [SPLIT, words(view.isRent ? "several" : "split")],
    ];
    if (isThing(item) && !view.isRent) options.push([SOLD, words("sold")]);
    return this.#choice("to", options, labelOf(this.#fateColumn()), fateOf(view.work, item));
  }

  /** @param {Person} person */
  #value(person) {
    const { work, isRent, facts } = this.view;
    if (!isValued(this.item)) return false;
    const isAtAmount = !isRent && !facts && isFilled(this.item.amount) && !person.ranks;
    const input = this.#field(this.item.values, person.id, {
      ...FOR_NUMBERS,
      class: "number typed value",
      placeholder: isAtAmount ? say("list_as_agreed") : "",
    });
    return this.#named(input, person.id, (item) => say("list_value_to", { item, person: calledBy(work, person) }));
  }

  /** @param {Person} person */
  #ratio(person) {
    const who = calledBy(this.view.work, person);
    const key = `ratio ${person.id}`;
    if (!this.view.isRent) {
      const input = this.#field(this.item.ratios, person.id, { ...FOR_NUMBERS, class: "number" });
      return labelled(
        say("list_part", { person: who }),
        this.#named(input, key, (item) => say("list_part_of", { person: who, item })),
      );
    }
    const change = (/** @type {boolean} */ isPromised) => {
      this.item.ratios[person.id] = isPromised ? "1" : "";
      this.view.changed();
    };
    return option(
      { "data-key": key },
      isFilled(this.item.ratios[person.id]),
      change,
      say("list_promised_to", { person: who }),
    );
  }

  #further() {
    const { item, view } = this;
    const fate = view.heads.has(item) ? "" : fateOf(view.work, item);
    const isProperty = !view.isRent && !isAccount(item);
    const count = (/** @type {boolean} */ isOutside) => {
      item.counts = !isOutside;
      view.changed();
    };
    const remark = this.#named(this.#field(item, "description", {}), "description", labelOf("remark"));
    return [
      ...(fate === SPLIT ? view.work.estate.people.map((person) => this.#ratio(person)) : []),
      isProperty && isValued(item) && labelled(columnTitle("count"), this.#sum("count", "count", "1")),
      isProperty && isValued(item) && labelled(say("list_figures_for"), this.#figuresFor()),
      isProperty && isThing(item) && labelled(say("list_sale"), this.#sum("sale", "sale", say("list_no_sale"))),
      isProperty &&
        labelled(
          say("list_holder"),
          this.#choice("holder", [["", say("list_no_holder")], ...peopleOptions(view.work)], labelOf("holder")),
        ),
      isProperty && item.kind !== "debt" && labelled(say("list_goes"), this.#goesWith()),
      item.kind === "fund" && labelled(say("list_tax"), this.#sum("tax", "tax", "0")),
      isProperty &&
        ![SOLD, ""].includes(fate) &&
        option({ "data-key": "counts" }, !item.counts, count, say("list_outside")),
      !view.isRent && labelled(say("list_remark"), remark),
    ];
  }

  #figuresFor() {
    const room = this.view.isRent;
    const [each, all] = [say("list_for_each", { room }), say("list_for_all", { room })];
    return this.#choice("figures_for", Object.entries({ each, all }), labelOf("figures"));
  }

  /** What its further fields say, while they are folded away. */
  #summary() {
    const { item, view } = this;
    const holder = peopleOptions(view.work).find(([id]) => id === item.holder)?.[1];
    const fate = fateOf(view.work, item);
    const part = (/** @type {Person} */ person) =>
      isFilled(item.ratios[person.id]) ? [`${person.name} ${item.ratios[person.id]}`] : [];
    const head = view.heads.get(item);
    const facts = [
      fate === SPLIT && say("list_fact_split", { parts: view.work.estate.people.flatMap(part) }),
      isValued(item) &&
        isFilled(item.count) &&
        say("list_fact_pieces", { count: item.count, all: item.figures_for === "all" }),
      isThing(item) && isFilled(item.sale) && say("list_fact_sale", { sum: item.sale }),
      !isAccount(item) && holder && say("list_fact_holder", { person: holder }),
      item.kind !== "debt" && head && say("list_with", { item: head.name }),
      item.kind === "fund" && isFilled(item.tax) && say("list_fact_tax", { rate: item.tax.replace("%", "").trim() }),
      !item.counts && ![SOLD, ""].includes(fate) && say("list_fact_outside"),
      item.description,
    ];
    return facts.filter(Boolean).join("; ");
  }

  /** @param {ReturnType<typeof factsInTurns>[0]} fact */
  #factInTurns({ kind, column }) {
    if (kind === "standing") return this.#choice("kind", KINDS_IN_TURNS, labelOf("kind"), this.item.kind || "thing");
    return kind === "count" ? this.#sum("count", "count", "1") : this.#sum("amount", column, "", true);
  }

  /** @returns {HTMLElement[]} */
  draw() {
    const { item, view, acts } = this;
    /** @type {(title: string, kind: string, ...controls: import("../dom.js").Child[]) => HTMLElement} */
    const cell = (title, kind, ...controls) => h("td", { "data-label": title, class: kind }, ...controls);
    const name = this.#named(
      this.#field(item, "name", { class: "typed", placeholder: say("list_item_name_hint", { room: view.isRent }) }),
      "name",
      () => say("list_item_name", { room: view.isRent, number: String(this.number) }),
    );
    const attributes = { "data-id": item.id, class: item.kind === "out" ? "out" : "" };
    const values = view.valuers.map((person) => cell(calledBy(view.work, person), "value", this.#value(person)));
    const remover = this.#named(button({ class: "remove" }, acts.remove, "×"), "remove", labelOf("remove"));
    /** @type {(...cells: import("../dom.js").Child[]) => HTMLElement} */
    const rowOf = (...cells) =>
      h("tr", attributes, h("th", { scope: "row" }, name), ...cells, h("td", { class: "last" }, remover));
    if (view.facts)
      return [
        rowOf(
          ...view.facts.map((fact) => cell(columnTitle(fact.column), fact.kind, this.#factInTurns(fact))),
          ...values,
        ),
      ];

    const fold = () => {
      if (!unfolded.delete(item)) unfolded.add(item);
      acts.redraw("more");
    };
    const isUnfolded = view.isRent ? item.to === SPLIT : unfolded.has(item);
    const more = this.#named(
      button({ class: "link", "aria-expanded": String(isUnfolded) }, fold, say("list_unfold")),
      "more",
      labelOf("more"),
    );
    const isAmountTyped = !isValued(item) || view.work.money === "appraisals";
    const facts = view.isRent
      ? [
          cell(columnTitle("sleeps"), "count", this.#sum("count", "sleeps", "1")),
          cell(columnTitle("figures"), "standing", this.#figuresFor()),
        ]
      : [
          cell(
            columnTitle("kind"),
            "standing",
            this.#choice("kind", KINDS, labelOf("kind"), item.kind || "thing"),
            item.kind === "debt" && this.#goesWith(),
          ),
          cell(
            columnTitle(isValued(item) ? "agreed" : "sum"),
            "agreed",
            this.#sum("amount", "agreed", "", isAmountTyped),
          ),
        ];
    const row = rowOf(
      ...facts,
      ...values,
      cell(columnTitle(this.#fateColumn()), "keeper", this.#fate()),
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
