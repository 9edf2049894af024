// Rent: who has which room, and what each pays.

import { Digits } from "../api.js";
import { FOR_NUMBERS, labelled, select } from "../dom.js";
import { limits, particulars, section, termField, tickBox } from "../settle/controls.js";
import { faultyLimit, limitsOf, startJob } from "../settle/job.js";
import { itemsOf } from "../table/dinner.js";
import { digitsOf } from "../words.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */

/** @type {[string, string][]} */
const UNITS = [
  ["", "smallest coin"],
  ["1", "1"],
  ["5", "5"],
  ["10", "10"],
];

/** @type {(sheet: Sheet, edits: import("../settle/controls.js").Edits) => HTMLElement[]} */
function terms(sheet, edits) {
  const round = (/** @type {string} */ unit) => {
    sheet.unit = unit;
    edits.typed();
  };
  return [
    section(
      "The rent",
      termField(sheet, edits, "rent", "Rent of the whole home", FOR_NUMBERS),
      labelled("Round each person’s rent to the nearest", select(UNITS, sheet.unit, round, { id: "unit" })),
    ),
    limits(sheet, edits, "Does anyone have a budget?"),
    particulars(sheet, edits, "the first of each month"),
  ];
}

/** @param {Sheet} sheet */
function obstacle(sheet) {
  if (!Number(digitsOf(sheet.rent))) return "Type the rent of the whole home, such as 2,400, under “The terms”.";
  return faultyLimit(sheet);
}

await startJob({
  page: "rent",
  route: "rent",
  noun: "room",
  hint: () =>
    "Each number is the rent that this person thinks the room is worth. It helps to make each person’s numbers add up to the whole rent.",
  options: (sheet, edits) => [
    tickBox(sheet, edits, "hasCounts", "A room is shared; then give its worth to one sharer"),
  ],
  terms,
  obstacle,
  fields: (sheet) => ({
    rent: new Digits(digitsOf(sheet.rent) ?? "0"),
    unit: sheet.unit ? new Digits(sheet.unit) : undefined,
  }),
  request: (sheet, dinner) => ({ dinner: itemsOf(dinner), budgets: limitsOf(sheet) }),
});
