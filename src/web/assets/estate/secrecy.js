// How the values are given: together, in turn on this device, or apart. And the turns themselves.

import { button, buttons, fill, FOR_NUMBERS, h, labelled, option, quiet, refill, textField } from "../dom.js";
import { say, saying } from "../say.js";
import { offerUndo } from "../undo.js";
import { numberOf } from "../words.js";
import { radios, section } from "./controls.js";
import {
  calledBy,
  fateOf,
  hasMoney,
  hasSecrets,
  headsOf,
  isFilled,
  isValued,
  SOLD,
  takesTurns,
  usedItems,
} from "./model.js";

/** @typedef {import("./model.js").Person} Person */
/** @typedef {import("./model.js").Item} Item */

const WAYS = [
  ["together", say("settle_way_together")],
  ["in turn", say("settle_way_in_turn")],
  ["apart", say("settle_way_apart")],
];
const ADVICE = new Map([
  ["in turn", say("settle_advice_in_turn")],
  ["apart", say("settle_advice_apart")],
]);

export class Secrecy {
  /** The choice of a way, which stands above the list. */
  frame = h("div", { id: "secrecy" });
  /** The buttons that start the turns, which stand below it. */
  starters = buttons();
  /** The turn in progress. While it has anything, nothing else should show. */
  turnFrame = h("div", { id: "turn" });

  /**
   * @param {import("./model.js").Work} work
   * @param {boolean} isRent
   * @param {import("./model.js").Edits} edits
   * @param {() => string} hint What the numbers should be.
   */
  constructor(work, isRent, edits, hint) {
    this.work = work;
    this.isRent = isRent;
    this.edits = edits;
    this.hint = hint;
  }

  isTurn() {
    return this.turnFrame.hasChildNodes();
  }

  draw() {
    const { work } = this;
    const choose = (/** @type {string} */ way) => {
      work.way = way;
      this.edits.reshaped();
    };
    refill(
      this.frame,
      section(
        say("settle_way_question", { turns: takesTurns(work) }),
        h("div", { class: "options" }, ...radios("way", WAYS, work.way, choose)),
      ),
      quiet(takesTurns(work) ? say("settle_advice_turns") : (ADVICE.get(work.way) ?? this.hint())),
      hasSecrets(work) &&
        work.way !== "in turn" &&
        quiet(
          say("settle_secrets_stay"),
          " ",
          button({ class: "link" }, () => this.#erase(), say("settle_erase_secrets")),
        ),
    );
  }

  /** The items that people put their own figures on. */
  #open() {
    const { work } = this;
    const heads = headsOf(work);
    const hasOneValue = (/** @type {string} */ fate) => fate === SOLD || (fate !== "" && hasMoney(work));
    return usedItems(work).filter(
      (item) => isValued(item) && (this.isRent || !hasOneValue(fateOf(work, heads.get(item) ?? item))),
    );
  }

  /** Keeps the buttons that start the turns true, as the list changes. */
  update() {
    const { work } = this;
    const open = work.way === "in turn" ? this.#open() : [];
    const starter = (/** @type {Person} */ person, /** @type {number} */ index) => {
      const isValuedByHer = (/** @type {Item} */ item) => isFilled(item.values[person.id]) || person.ranks;
      const isDone = open.length > 0 && person.hasAnswered && open.every(isValuedByHer);
      const words = say("settle_begin_turn", { done: isDone, person: calledBy(work, person) });
      const element = button({ id: `turn-${index}`, class: isDone ? "" : "primary" }, () => this.#begin(person), words);
      element.disabled = open.length === 0;
      return element;
    };
    refill(this.starters, ...(work.way === "in turn" ? work.estate.people.map(starter) : []));
  }

  /**
   * Gives back what some people have said so far, without showing it.
   * @param {Person[]} people
   */
  #restorer(people) {
    const before = people.map((person) => ({ ...person }));
    const values = this.work.estate.items.map((item) => ({
      item,
      said: people.map(({ id }) => item.values[id] ?? ""),
    }));
    return () => {
      people.forEach((person, index) => {
        const { cash_limit, hasAnswered, isSecret } = before[index];
        Object.assign(person, { cash_limit, hasAnswered, isSecret });
        values.forEach(({ item, said }) => (item.values[person.id] = said[index]));
      });
      this.edits.reshaped();
    };
  }

  #erase() {
    const people = this.work.estate.people.filter((person) => person.isSecret);
    offerUndo(say("settle_erased_secrets"), this.#restorer(people));
    for (const person of people) {
      Object.assign(person, { cash_limit: "", hasAnswered: false, isSecret: false });
      for (const item of this.work.estate.items) delete item.values[person.id];
    }
    this.edits.reshaped();
  }

  /**
   * She sees only blanks, so taking another's turn shows nothing; and nothing changes until she has finished.
   * @param {Person} person
   */
  #begin(person) {
    const { work } = this;
    const who = calledBy(work, person);
    const items = this.#open();
    /** @type {(label: string, isKept: boolean) => HTMLInputElement} */
    const blank = (label, isKept) =>
      textField("", () => {}, {
        ...FOR_NUMBERS,
        class: "number",
        enterkeyhint: "next",
        "aria-label": label,
        placeholder: isKept ? say("settle_as_before") : "",
      });
    const inputs = items.map((item) =>
      blank(say("list_value_to", { item: item.name, person: who }), isFilled(item.values[person.id])),
    );
    const limit = blank(say("settle_limit_of", { person: who }), person.hasAnswered || isFilled(person.cash_limit));
    const message = h("p", { class: "error", role: "alert" });
    let mayShow = false;

    const end = () => {
      fill(this.turnFrame);
      this.edits.reshaped();
      document.getElementById(`turn-${work.estate.people.indexOf(person)}`)?.focus();
    };
    const finish = () => {
      const isMissing = (/** @type {number} */ index) =>
        index < items.length && !person.ranks && !isFilled(items[index].values[person.id]);
      const isFaulty = (/** @type {HTMLInputElement} */ input, /** @type {number} */ index) =>
        isFilled(input.value) ? numberOf(input.value, work.decimal) === undefined : isMissing(index);
      [...inputs, limit].forEach((input, index) => (input.ariaInvalid = String(isFaulty(input, index))));
      const faulty = [...inputs, limit].find(isFaulty);
      if (faulty) {
        message.textContent = say("settle_fill_marked");
        return faulty.focus();
      }
      if (person.hasAnswered) offerUndo(say("settle_changed_values", { person: who }), this.#restorer([person]));
      // What was given unseen before is not this visitor's to show, unless none of it is left.
      const keepsSecrets =
        person.isSecret &&
        (usedItems(work).some(
          (item) => isFilled(item.values[person.id]) && !isFilled(inputs[items.indexOf(item)]?.value),
        ) ||
          (isFilled(person.cash_limit) && !isFilled(limit.value)));
      items.forEach(
        (item, index) => (item.values[person.id] = inputs[index].value.trim() || item.values[person.id] || ""),
      );
      Object.assign(person, {
        cash_limit: limit.value.trim() || person.cash_limit,
        hasAnswered: true,
        isSecret: !mayShow || keepsSecrets,
      });
      end();
    };

    const entry = (/** @type {Item} */ item, /** @type {number} */ index) => {
      const of = item.figures_for === "all" ? "all" : this.isRent ? "place" : "piece";
      const facts = [
        item.kind === "chore" && say("settle_higher_is_worse"),
        Number(item.count) > 1 && say("settle_give_worth", { of }),
      ];
      return h(
        "label",
        { class: "entry" },
        h("span", {}, h("bdi", {}, item.name), h("small", {}, facts.filter(Boolean).join(" "))),
        inputs[index],
      );
    };
    fill(
      this.turnFrame,
      h("h2", {}, ...saying("settle_turn", { person: h("bdi", {}, who) })),
      quiet(this.hint()),
      ...items.map(entry),
      (this.isRent || hasMoney(work)) && labelled(say("settle_my_limit"), limit),
      option({}, false, (isTicked) => (mayShow = isTicked), say("settle_may_show")),
      message,
      buttons(button({ class: "primary" }, finish, say("settle_hide_values")), button({}, end, say("settle_cancel"))),
    );
    inputs.forEach((input, index) =>
      input.addEventListener("keydown", (event) => event.key === "Enter" && inputs[index + 1]?.focus()),
    );
    this.edits.reshaped();
    inputs[0].focus();
  }
}
