// The work of Explore: a list, with the rules of its game. `first` is who starts, or empty for as in the paper.

import { formatOf } from "../estate/format.js";
import { blankWork as blankList } from "../estate/model.js";
import { uncheckedDinnerOf } from "../turns/dinner.js";
import { blankSheet, linkTo, sheetOf, workOf } from "../turns/link.js";

/** @typedef {import("../turns/link.js").Sheet} Sheet */

/** @param {Pick<Sheet, "order" | "altruism" | "selfishness" | "strategies">} sheet */
const rulesOf = ({ order, altruism, selfishness, strategies }) =>
  structuredClone({ order, altruism, selfishness, strategies });

const blankWork = () => ({
  ...blankList(),
  rules: rulesOf(blankSheet()),
  /** The name of the example that it began as. */
  example: "",
});

/** @typedef {ReturnType<typeof blankWork>} Work */

/** @type {(sheet: Sheet) => Work} */
export const fromLink = (sheet) => ({ ...workOf(sheet), rules: rulesOf(sheet), example: "" });

/** @param {Work} work */
export function asLink(work) {
  const first = work.estate.people.findIndex(({ id }) => id === work.first);
  return linkTo("explore", uncheckedDinnerOf(work), { ...work.rules, first });
}

/** Before version 2, the device kept what a link holds. */
export const FORMAT = formatOf(blankWork, (saved) => fromLink(sheetOf(saved)));
