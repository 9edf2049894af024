// What the service still refuses, in the page's words. The page itself sees to all that one field shows.

import { say } from "../say.js";
import { Obstacle } from "./request.js";

/** The pointers to terms that the page has words for. */
const TERMS = ["estate/people", "unit", "currency", "title", "remarks"];

/** @type {(problem: import("../api.js").Problem, request: import("./request.js").Request) => Obstacle} */
export function obstacleOf(problem, request) {
  const path = problem.faults[0]?.pointer.slice(2) ?? "";
  const [, index, field = ""] = /^estate\/items\/(\d+)\/?(\w*)/.exec(path) ?? [];
  const item = index === undefined ? undefined : request.items[Number(index)];
  if (item) return new Obstacle(say("settle_item_refused", { field, item: item.name }), field, item);
  if (path.startsWith("trades")) {
    return new Obstacle(say("settle_swap_refused"), "trades");
  }
  return new Obstacle(
    TERMS.includes(path) ? say("settle_term_refused", { field: path.replace("estate/", "") }) : problem.message,
    /^\w+$/.test(path) && path !== "estate" ? path : undefined,
  );
}
