// Rent: who has which room, and what each pays.

import { FOR_NUMBERS, h, labelled, select } from "../dom.js";
import { field, limits, particulars, section } from "../estate/controls.js";
import { startJob } from "../estate/job.js";
import { calledBy, peopleOptions } from "../estate/model.js";

/** @typedef {import("../estate/model.js").Work} Work */
/** @typedef {import("../estate/model.js").Edits} Edits */

/** @type {[string, string][]} */
const UNITS = [
  ["", "smallest coin"],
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
      `${calledBy(work, person)} shares with`,
      select([["", "Anyone, or nobody"], ...others], person.with, choose, { id: `with-${index}` }),
    );
  };
  return section(
    "Must some people share a room?",
    h("div", { class: "fields small" }, ...work.estate.people.map(partner)),
  );
}

/** @type {(work: Work, edits: Edits) => HTMLElement[]} */
function terms(work, edits) {
  const round = (/** @type {string} */ unit) => {
    work.unit = unit;
    edits.typed();
  };
  return [
    section(
      "The rent",
      field(work, "rent", edits, "Rent of the whole home", FOR_NUMBERS),
      labelled("Round each person’s rent to the nearest", select(UNITS, work.unit, round, { id: "unit" })),
    ),
    limits(work, edits, "Does anyone have a budget?"),
    couples(work, edits),
    particulars(work, edits, "the first of each month"),
  ];
}

await startJob({
  page: "rent",
  hint: () =>
    "Each number is the rent that this person thinks the room is worth. It helps to make each person’s numbers add up to the whole rent.",
  terms,
});
