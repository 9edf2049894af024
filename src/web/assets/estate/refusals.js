// What the service still refuses, in the page's words. The page itself sees to all that one field shows.

import { Obstacle } from "./request.js";

/** By the field of an item. */
const OF_ITEMS = new Map([
  ["with", "cannot go with that item. Choose another, or none."],
  ["amount", "has less in it than the debts that go with it. Let them stand on their own."],
  ["figures_for", "has a figure that cannot be cut into equal sums, one for each piece. Give the figures for one."],
  ["to", "cannot go there, since that person has another room, or it goes with another item."],
  ["name", "has too long a name. Shorten it."],
  ["description", "has too long a remark. Shorten it."],
]);
const OF_TERMS = new Map([
  [
    "estate/people",
    "What is sold leaves a debt that is more than everyone can pay. Raise a limit, or give the item to somebody.",
  ],
  ["unit", "The rent cannot be split into such round sums. Choose a finer rounding."],
  ["currency", "Give the currency as a short sign or code, such as € or CHF."],
  ["title", "The title is too long. Shorten it."],
  ["remarks", "What else the agreement should say is too long. Shorten it."],
]);

/** @type {(problem: import("../api.js").Problem, request: import("./request.js").Request) => Obstacle} */
export function obstacleOf(problem, request) {
  const path = problem.faults[0]?.pointer.slice(2) ?? "";
  const [, index, field = ""] = /^estate\/items\/(\d+)\/?(\w*)/.exec(path) ?? [];
  const item = index === undefined ? undefined : request.items[Number(index)];
  if (item)
    return new Obstacle(
      `“${item.name}” ${OF_ITEMS.get(field) ?? "lacks a figure, or cannot go where it is said to."}`,
      field,
      item,
    );
  if (path.startsWith("trades")) {
    return new Obstacle("A swap no longer fits, since the result has changed. Take it back.", "trades");
  }
  return new Obstacle(
    OF_TERMS.get(path) ?? problem.message,
    /^\w+$/.test(path) && path !== "estate" ? path : undefined,
  );
}
