// What the service still refuses of a dinner, in the page's words. The page itself sees to all that one cell shows.

import { total } from "../words.js";

/**
 * `tooHard` says what was too much work, and what would help.
 * @type {(problem: import("../api.js").Problem, dinner: import("./dinner.js").Values, tooHard: string) => string}
 */
export function inWords({ code, faults, message }, { players, morsels }, tooHard) {
  if (code === "work_limit") return tooHard;
  if (code === "limit_exceeded") {
    return faults.length > 0
      ? "This service is set to take fewer items than these. Take some out."
      : "This needs more memory than the service has. Take out some items.";
  }
  if (code !== "invalid_request") return message;

  const [, item, person] = /\/morsels\/(\d+)\/utilities\/(\d+)/.exec(faults[0]?.pointer ?? "") ?? [];
  const morsel = morsels[Number(item)];
  if (morsel?.utilities[Number(person)].startsWith("-"))
    return `This takes no values below 0, and “${morsel.name}” is a burden to ${players[Number(person)]}.`;
  const idle = players.find((_, column) => total(morsels.map(({ utilities }) => utilities[column])) === "0");
  return idle
    ? `This compares shares of each person’s total, and the values of ${idle} add up to 0.`
    : "This cannot be worked out for these values.";
}
