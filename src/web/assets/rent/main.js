// Rent: who has which room, and what each pays.

import { FOR_NUMBERS, h, labelled, select } from "../dom.js";
import { field, limits, particulars, section } from "../estate/controls.js";
import { startJob } from "../estate/job.js";
import { calledBy, peopleOptions } from "../estate/model.js";
import { say } from "../say.js";

/** @typedef {import("../estate/model.js").Work} Work */
/** @typedef {import("../estate/model.js").Edits} Edits */

/** @type {[string, string][]} */
const UNITS = [
  ["", say("rent_smallest_coin")],
  ["1", "1"],
  ["5", "5"],
  ["10", "10"],
];

/** @type {(work: Work, edits: Edits) => HTMLElement} */
function couples(work, edits) {
  const partner = (/** @type {import("../estate/model.js").Person} */ person, /** @type {number} */ index) => {
    const choose = (/** @type {string} */ id) => {
      person.with = id;
      edits.typed();
    };
    const others = peopleOptions(work).filter(([id]) => id !== person.id);
    return labelled(
      say("rent_shares_with", { person: calledBy(work, person) }),
      select([["", say("rent_anyone")], ...others], person.with, choose, { id: `with-${index}` }),
    );
  };
  return section(say("rent_couples_question"), h("div", { class: "fields small" }, ...work.estate.people.map(partner)));
}

/** @type {(work: Work, edits: Edits) => HTMLElement[]} */
function terms(work, edits) {
  const round = (/** @type {string} */ unit) => {
    work.unit = unit;
    edits.typed();
  };
  return [
    section(
      say("rent_title"),
      field(work, "rent", edits, say("rent_whole"), FOR_NUMBERS),
      labelled(say("rent_rounding"), select(UNITS, work.unit, round, { id: "unit" })),
    ),
    limits(work, edits, say("rent_budget_question")),
    couples(work, edits),
    particulars(work, edits, say("rent_due_hint")),
  ];
}

await startJob({
  page: "rent",
  hint: () => say("rent_hint"),
  terms,
});
