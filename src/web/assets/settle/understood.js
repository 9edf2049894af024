// What the page has understood, in a few lines, so that people check it before they read a result.

import { button, fill, h, listed, part, quiet } from "../dom.js";
import { goTo } from "../table/grid.js";
import { calledBy, hasMarket, isBlank, isOwed, keeperOf, usedItems } from "../table/sheet.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */
/** @typedef {import("../table/sheet.js").Item} Item */
/** @typedef {import("../table/dinner.js").Reading} Reading */

/** More are only counted. */
const MOST_NAMED = 30;
/** The notes of a reading that stay true, whatever is changed on the page. */
const LASTING_NOTES = ["left_out", "owed", "awards", "ranks", "percentages", "blanks", "sheet"];

const TAKEN_OFF = "The debts that the sheet lists against an item are already taken off its value.";
/** For a sheet whose debts were taken off its values. */
const NET_OF_DEBTS =
  "So each figure is an item’s value less any debt on it, and whoever gets the item takes on that debt. This does not bind the lender.";

/** @param {Sheet} sheet */
const leftOut = (sheet) => sheet.items.filter((item) => item.standing === "out" && !isBlank(item));

/**
 * What the agreement should say besides: the people's own remarks, and what was left out or taken as what.
 * @type {(sheet: Sheet, reading: Reading | undefined) => string}
 */
export function remarksOf(sheet, reading) {
  const notes = reading?.notes.filter((note) => LASTING_NOTES.includes(note.code)).map((note) => note.detail) ?? [];
  if (reading?.notes.some((note) => ["owed", "awards"].includes(note.code))) notes.push(NET_OF_DEBTS);
  const names = leftOut(sheet).map((item) => `“${item.name}”`);
  const more = names.length > MOST_NAMED ? `, and ${names.length - MOST_NAMED} more` : "";
  return [
    sheet.remarks,
    names.length > 0 ? `Left out of this agreement: ${names.slice(0, MOST_NAMED).join(", ")}${more}.` : "",
    notes.length > 0 ? `The figures were taken from a sheet. ${notes.join(" ")}` : "",
  ].join("\n");
}

/** @type {(sheet: Sheet, noun: string, reading: Reading | undefined) => void} */
export function showUnderstood(sheet, noun, reading) {
  const items = usedItems(sheet);
  const saleRule = hasMarket(sheet) ? "sold if nobody wants it" : "sold if its price is above everyone’s value";
  const names = new Map(items.map((item) => [item.id, item.name]));

  /** @type {(item: Item, index: number, all: Item[]) => HTMLElement} */
  function described(item, index, all) {
    const count = sheet.hasCounts && Number(item.count) > 1 ? `${item.count.trim()} × ` : "";
    const partner = names.get(item.goesWith);
    const keeper = keeperOf(sheet, item);
    const asides = [
      partner ? `with ${partner}` : isOwed(sheet, item) && "on its own",
      keeper && `promised to ${calledBy(sheet, keeper)}`,
      sheet.hasSales && item.sale.trim() !== "" && (item.standing === "sold" ? "to be sold" : saleRule),
    ].filter(Boolean);
    // The grid is the one stop for the keyboard.
    const link = button(
      { class: "link", tabindex: "-1" },
      () => goTo(item, "standing"),
      count,
      h("bdi", {}, item.name),
    );
    return h("span", {}, link, asides.length > 0 && ` (${asides.join("; ")})`, index + 1 < all.length && ",");
  }

  /** @type {(title: string, some: Item[], ...more: string[]) => HTMLElement[]} */
  function line(title, some, ...more) {
    const named = some
      .slice(0, MOST_NAMED)
      .map(described)
      .flatMap((entry) => [entry, " "]);
    const unnamed = some.length > MOST_NAMED && `and ${some.length - MOST_NAMED} more`;
    const isEmpty = some.length + more.length === 0;
    return [
      h("dt", {}, title),
      h("dd", {}, isEmpty && "Nothing", ...named, unnamed, ...more.map((text) => h("p", {}, text))),
    ];
  }

  const hasDebts = noun === "item" && !sheet.areChores;
  const owned = items.filter((item) => !isOwed(sheet, item));
  const owed = items.filter((item) => isOwed(sheet, item));
  /** @param {string[]} codes */
  const notes = (...codes) =>
    reading?.notes.filter(({ code }) => codes.includes(code)).map(({ detail }) => detail) ?? [];
  const title = noun === "room" ? "Rooms" : "Chores";
  part("understood").hidden = items.length === 0;
  fill(
    part("understood"),
    h("h2", {}, "Is this right?"),
    h(
      "dl",
      {},
      h("dt", {}, "People"),
      h("dd", {}, ...listed(sheet.people.map((person) => calledBy(sheet, person)))),
      ...line(hasDebts ? "Owned" : title, owned),
      ...(hasDebts || owed.length > 0
        ? line("Owed", owed, ...(notes("owed", "awards").length > 0 ? [TAKEN_OFF] : []))
        : []),
      ...line("Left out", leftOut(sheet), ...notes("left_out")),
    ),
    quiet(`To change how ${noun === "room" ? "a room" : "an item"} counts, choose its name.`),
  );
}
