// Settle: an estate, a household or the chores.

import { h, labelled, select } from "../dom.js";
import { itemsOf, termsOf } from "../table/dinner.js";
import { calledBy, hasMarket, hasMoney, keeperOf, randomText, usedItems } from "../table/sheet.js";
import { limits, particulars, personFields, radios, section, tickBox } from "./controls.js";
import { faultyLimit, limitsOf, startJob } from "./job.js";
import { otherWays } from "./others.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */
/** @typedef {import("./controls.js").Edits} Edits */

const MONEY = [
  ["none", "No", ""],
  ["bids", "Yes, by our own values.", "Each item goes to whoever values it most, and payments even it out."],
  ["appraisals", "Yes, by market values.", "What is not promised is picked in turns, and payments even it out."],
];
const LOT = "lot";

/** @param {Sheet} sheet */
const takesTurns = (sheet) => hasMarket(sheet) && usedItems(sheet).some((item) => !keeperOf(sheet, item));

/**
 * With unequal shares the turns follow the shares, so nobody can be chosen.
 * @param {Sheet} sheet
 */
const starterOf = (sheet) =>
  takesTurns(sheet) && !sheet.hasShares ? sheet.people.find((person) => person.id === sheet.first) : undefined;

/** @type {(sheet: Sheet, edits: Edits) => HTMLElement} */
function moneyQuestion(sheet, edits) {
  const choose = (/** @type {string} */ money) => {
    sheet.money = money;
    if (hasMarket(sheet)) sheet.items.forEach((item) => (item.market ||= item.agreed));
    edits.reshaped();
  };
  const choices = MONEY.filter(([money]) => money !== "bids" || !sheet.arePoints);
  return section("Can money change hands?", ...radios("money", choices, sheet.money, choose));
}

/** @type {(sheet: Sheet, edits: Edits) => HTMLElement} */
function turnsQuestion(sheet, edits) {
  const choose = (/** @type {string} */ first) => {
    sheet.first = first;
    // It is drawn once, so that nobody can draw until it suits her.
    if (first === LOT) sheet.lot ||= randomText();
    edits.reshaped();
  };
  const canChoose = hasMarket(sheet) && !sheet.hasShares;
  /** @type {[string, string][]} */
  const people = canChoose ? sheet.people.map((person) => [person.id, calledBy(sheet, person)]) : [];
  const usual = canChoose ? "Choose…" : "Whoever is listed first";
  const list = select([["", usual], [LOT, "Draw lots"], ...people], sheet.first, choose, { id: "first" });
  if (!hasMarket(sheet)) return labelled("If all else is equal, who wins a tie?", list);
  return labelled(canChoose ? "Who picks first?" : "Larger shares pick first. And among equal ones?", list);
}

/** @type {(sheet: Sheet, edits: Edits) => import("../dom.js").Child[]} */
function terms(sheet, edits) {
  const isAllPromised = hasMarket(sheet) && usedItems(sheet).length > 0 && !takesTurns(sheet);
  const hint = h("small", {}, "Such as 2 and 1, 60% and 40%, or 2/3 and 1/3.");
  const shares = [hint, personFields(sheet, edits, "share", (name) => `Share of ${name}`, { dir: "ltr" })];
  return [
    moneyQuestion(sheet, edits),
    sheet.money !== "" && sheet.way !== "apart" && !isAllPromised && turnsQuestion(sheet, edits),
    section("Shares", tickBox(sheet, edits, "hasShares", "The shares are unequal"), ...(sheet.hasShares ? shares : [])),
    hasMoney(sheet) && limits(sheet, edits, "Is there a limit to what anyone can pay?"),
    particulars(sheet, edits, hasMoney(sheet) && "1 March"),
  ];
}

/** @param {Sheet} sheet */
function obstacle(sheet) {
  const isShare = (/** @type {string} */ text) =>
    /^\d+(\.\d+)? ?(%|\/ ?[1-9]\d*)?$/.test(text.trim()) && parseFloat(text) > 0;
  const isSelling = sheet.hasSales && usedItems(sheet).some((item) => item.sale.trim() !== "");
  const needsStarter = takesTurns(sheet) && !sheet.hasShares && sheet.way !== "apart";

  if (!sheet.money) return "Say whether money can change hands, under “The terms”.";
  if (isSelling && !hasMoney(sheet)) return "A sale brings money. Let money change hands, or sell nothing.";
  if (sheet.hasShares && !sheet.people.every((person) => isShare(person.share))) {
    return "Give each person a share above 0, such as 2, 60% or 1/3.";
  }
  if (needsStarter && sheet.first !== LOT && !starterOf(sheet)) return "Choose who picks first, or draw lots.";
  return hasMoney(sheet) ? faultyLimit(sheet) : undefined;
}

/** @param {Sheet} sheet */
function hint(sheet) {
  if (sheet.areChores) return "Each number is how much that person minds the chore.";
  const debts = "A debt needs no minus sign: mark it “Owed”.";
  return `Each number is what the item is worth to that person, in money or in points. ${debts}`;
}

await startJob({
  page: "settle",
  route: "settlement",
  noun: "item",
  hint,
  options: (sheet, edits) => [
    tickBox(sheet, edits, "hasPromises", "Some are already promised"),
    tickBox(sheet, edits, "hasSales", "Some may be sold"),
    tickBox(sheet, edits, "hasCounts", "There are several of some"),
    tickBox(sheet, edits, "areChores", "These are chores: a higher number is worse"),
  ],
  terms,
  obstacle,
  fields: (sheet) => ({ money: sheet.money }),
  request: (sheet, dinner) => ({
    lot: sheet.first === LOT ? sheet.lot : undefined,
    dinner: {
      ...itemsOf(dinner),
      ...termsOf(dinner),
      first: starterOf(sheet)?.name.trim(),
      cash_limits: hasMoney(sheet) ? limitsOf(sheet) : undefined,
    },
  }),
  more: otherWays,
});
