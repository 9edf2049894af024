// What the service still refuses of a dinner, in the page's words. The page itself sees to all that one cell shows.

import { say } from "../say.js";
import { total } from "../words.js";

/**
 * `tooHard` says what was too much work, and what would help.
 * @type {(problem: import("../api.js").Problem, dinner: import("./dinner.js").Values, tooHard: string) => string}
 */
export function inWords({ code, faults, message }, { players, morsels }, tooHard) {
  if (code === "work_limit") return tooHard;
  if (code === "limit_exceeded") {
    return faults.length > 0 ? say("turns_service_takes_fewer") : say("turns_out_of_memory");
  }
  if (code !== "invalid_request") return message;

  const [, item, person] = /\/morsels\/(\d+)\/utilities\/(\d+)/.exec(faults[0]?.pointer ?? "") ?? [];
  const morsel = morsels[Number(item)];
  if (morsel?.utilities[Number(person)].startsWith("-"))
    return say("turns_no_burdens", { item: morsel.name, person: players[Number(person)] });
  const idle = players.find((_, column) => total(morsels.map(({ utilities }) => utilities[column])) === "0");
  return idle ? say("turns_total_is_zero", { person: idle }) : say("turns_unworkable");
}
