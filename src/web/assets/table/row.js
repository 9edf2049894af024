// One item's row in the grid.

import { button, FOR_NUMBERS, h, select, textField } from "../dom.js";
import { calledBy } from "./sheet.js";

/** @typedef {import("./sheet.js").Item} Item */
/** @typedef {import("./sheet.js").Person} Person */
/**
 * @typedef {object} View
 * @property {import("./sheet.js").Sheet} sheet
 * @property {string} noun What an item is called.
 * @property {Person[]} people Those whose values show.
 * @property {() => void} changed
 */
/** @typedef {{ redraw: (key: string) => void, remove: () => void }} Acts `redraw` keeps the focus on that cell. */

const STANDINGS = Object.entries({ owned: "Owned", owed: "Owed", out: "Left out" });

/**
 * The titles of the columns that stand before the people's, by key. Those that are not in use have none.
 * @param {View} view
 */
export function factsOf({ sheet }) {
  const hasStandings = sheet.items.some((item) => item.standing !== "owned");
  const titles = { standing: hasStandings && "Owned or owed", count: sheet.hasCounts && "How many" };
  return Object.entries(titles).flatMap(([key, title]) => (title ? [{ key, title }] : []));
}

/** @type {(view: View, item: Item, number: number, acts: Acts) => HTMLElement} */
export function rowOf(view, item, number, acts) {
  const { sheet, noun } = view;
  const called = () => item.name.trim() || `${noun} ${number}`;
  /** Each control's label has the item's name in it. @type {(() => void)[]} */
  const labellers = [];

  /** @type {<Control extends HTMLElement>(control: Control, key: string, label: () => string) => Control} */
  function named(control, key, label) {
    control.dataset.key = key;
    labellers.push(() => control.setAttribute("aria-label", label()));
    return control;
  }

  /** @type {(text: string, store: (text: string) => void, attributes: Record<string, string>) => HTMLInputElement} */
  function field(text, store, attributes) {
    // It widens with what it holds, so that no digit is hidden.
    const fit = () => input.style.setProperty("--length", String(input.value.length));
    const change = (/** @type {string} */ typed) => {
      store(typed);
      fit();
      view.changed();
    };
    const input = textField(text, change, { enterkeyhint: "next", ...attributes });
    fit();
    return input;
  }

  /** @param {string} standing */
  function stand(standing) {
    item.standing = standing;
    acts.redraw("standing");
    view.changed();
  }
  const count = () =>
    field(item.count, (text) => (item.count = text), { ...FOR_NUMBERS, class: "number", placeholder: "1" });
  /** @type {Record<string, () => HTMLElement>} */
  const facts = {
    standing: () => named(select(STANDINGS, item.standing, stand), "standing", () => `${called()} is owned or owed`),
    count: () => named(count(), "count", () => `How many of ${called()}`),
  };

  /** @type {(title: string, kind: string, ...controls: import("../dom.js").Child[]) => HTMLElement} */
  const cell = (title, kind, ...controls) => h("td", { "data-label": title, class: kind }, ...controls);

  function values() {
    return view.people.map((person) => {
      const store = (/** @type {string} */ text) => (item.values[person.id] = text);
      const input = field(item.values[person.id] ?? "", store, { ...FOR_NUMBERS, class: "number typed value" });
      const label = () => `${called()} to ${calledBy(sheet, person)}`;
      return cell(calledBy(sheet, person), "value", named(input, person.id, label));
    });
  }

  /** @param {string} text */
  function rename(text) {
    item.name = text;
    labellers.forEach((label) => label());
  }
  const name = () => field(item.name, rename, { class: "typed", placeholder: `Name of the ${noun}` });
  const remover = () => named(button({ class: "remove" }, acts.remove, "×"), "remove", () => `Remove ${called()}`);
  const row = h(
    "tr",
    { "data-id": item.id, class: item.standing === "out" ? "out" : "" },
    h(
      "th",
      { scope: "row" },
      named(name(), "name", () => `Name of ${noun} ${number}`),
    ),
    ...factsOf(view).map(({ key, title }) => cell(title, key, facts[key]())),
    ...values(),
    h("td", { class: "last" }, remover()),
  );
  labellers.forEach((label) => label());
  return row;
}
