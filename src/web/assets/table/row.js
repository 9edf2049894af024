// One item's row in the grid.

import { button, fill, FOR_NUMBERS, h, select, textField } from "../dom.js";
import { calledBy, hasMarket, isBlank, isOwed, keeperOf, takesOneValue } from "./sheet.js";

/** @typedef {import("./sheet.js").Item} Item */
/** @typedef {import("./sheet.js").Person} Person */
/**
 * @typedef {object} View
 * @property {import("./sheet.js").Sheet} sheet
 * @property {string} noun What an item is called.
 * @property {Person[]} people Those whose values show.
 * @property {boolean} hasTerms Whether an item can be owed, promised or sold.
 * @property {Item[]} [only] In somebody's turn, the items that she values. Nothing else can be changed then.
 * @property {() => void} changed
 */
/** @typedef {{ redraw: (key: string) => void, remove: () => void }} Acts `redraw` keeps the focus on that cell. */

const STANDINGS = Object.entries({ owned: "Owned", owed: "Owed", sold: "To be sold", out: "Left out" });

/** @type {(sheet: import("./sheet.js").Sheet, item: Item) => boolean} */
const needsOneValue = (sheet, item) => takesOneValue(sheet, item) && item.standing !== "sold";

/**
 * The titles of the columns that stand before the people's, by key. Those that are not in use have none.
 * @param {View} view
 */
export function factsOf({ sheet, noun, hasTerms, only }) {
  const isUnusual = (/** @type {Item} */ item) => item.standing !== "owned";
  const hasStandings = (hasTerms && !sheet.areChores) || sheet.items.some(isUnusual);
  const needsAgreed =
    sheet.way !== "together" && !hasMarket(sheet) && sheet.items.some((item) => needsOneValue(sheet, item));
  const titles = {
    standing: hasStandings && "Owned or owed",
    count: sheet.hasCounts && (noun === "room" ? "Sleeps" : "How many"),
    keeper: hasTerms && sheet.hasPromises && "Promised to",
    market: hasMarket(sheet) && "Market value",
    sale: hasTerms && sheet.hasSales && "Would sell for",
    agreed: needsAgreed && "Agreed value",
  };
  return Object.entries(titles).flatMap(([key, title]) => (title && !only ? [{ key, title }] : []));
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

  /** @type {(key: "count" | "market" | "sale" | "agreed", label: string, hint: string) => HTMLElement} */
  function fact(key, label, hint) {
    const classes = hint ? "number" : "number typed";
    const input = field(item[key], (text) => (item[key] = text), { ...FOR_NUMBERS, class: classes, placeholder: hint });
    return named(input, key, () => `${label} ${called()}`);
  }

  /** @type {(key: "standing" | "goesWith" | "keeper", options: [string, string][], label: string) => HTMLSelectElement} */
  function choice(key, options, label) {
    const change = (/** @type {string} */ chosen) => {
      item[key] = chosen;
      item.isConfirmed ||= key === "standing";
      sheet.hasSales ||= item.standing === "sold";
      acts.redraw(key);
      view.changed();
    };
    return named(select(options, item[key], change), key, () => `${called()} ${label}`);
  }

  function goesWith() {
    const others = () => sheet.items.filter((other) => other !== item && !isBlank(other) && other.standing !== "out");
    const alone = () => new Option("on its own", "");
    const offered = (/** @type {Item} */ other) => new Option(`with ${other.name}`, other.id);
    const list = choice("goesWith", [], "goes with");
    /** @param {Item[]} items */
    const offer = (items) => {
      fill(list, alone(), ...items.map(offered));
      list.value = items.some((other) => other.id === item.goesWith) ? item.goesWith : "";
    };
    offer(others());
    // Items may have been added or renamed since.
    list.addEventListener("focus", () => offer(others()));
    return list;
  }

  /** @type {Record<string, () => import("../dom.js").Child[]>} */
  const facts = {
    standing: () => [
      choice(
        "standing",
        STANDINGS.filter(([standing]) => view.hasTerms || standing !== "sold"),
        "is owned or owed",
      ),
      view.hasTerms && (isOwed(sheet, item) || item.goesWith !== "") && goesWith(),
    ],
    count: () => [fact("count", noun === "room" ? "People who sleep in" : "How many of", "1")],
    keeper: () => {
      const people = sheet.people.map((one) => /** @type {[string, string]} */ ([one.id, calledBy(sheet, one)]));
      return [choice("keeper", [["", "Nobody"], ...people], "is promised to")];
    },
    market: () => (item.standing === "sold" ? [] : [fact("market", "Market value of", "")]),
    sale: () => [fact("sale", "Sale price of", "no sale")],
    agreed: () => (needsOneValue(sheet, item) ? [fact("agreed", "Agreed value of", "")] : []),
  };

  /** @type {(title: string, kind: string, ...controls: import("../dom.js").Child[]) => HTMLElement} */
  const cell = (title, kind, ...controls) => h("td", { "data-label": title, class: kind }, ...controls);

  function values() {
    if (view.people.length === 0) return [];
    const span = { colspan: String(view.people.length), class: "agreed" };
    if (item.standing === "sold") return [h("td", span, h("small", {}, "Counts at what it sells for"))];
    if (takesOneValue(sheet, item)) {
      const words = keeperOf(sheet, item) ? "One value that all agree on" : "One amount for all";
      const contents = hasMarket(sheet)
        ? h("small", {}, "Counts at its market value")
        : h("label", { class: "inline" }, words, fact("agreed", "Agreed value of", ""));
      return [h("td", span, contents)];
    }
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
    h("th", { scope: "row" }, view.only ? item.name : named(name(), "name", () => `Name of ${noun} ${number}`)),
    ...factsOf(view).map(({ key, title }) => cell(title, key, ...facts[key]())),
    ...values(),
    !view.only && h("td", { class: "last" }, remover()),
  );
  labellers.forEach((label) => label());
  return row;
}
