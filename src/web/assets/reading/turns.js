// The service guesses that a sheet is a balance sheet. This makes of its plan one for taking turns, which knows only
// items, burdens and what people think of them.

import { say } from "../say.js";
import { Cells, LINE_KINDS } from "./plan.js";

/** @typedef {import("./plan.js").Plan} Plan */
/** @typedef {import("./plan.js").Column} Column */
/** @typedef {import("./plan.js").Proposal} Proposal */

const EVERYBODY = say("reading_everybody");
const RANK_HEADING =
  /^(?:(?:overall|ovr|my|avg\.?|average|consensus) )?(?:rk|rnk|rank|ranking|adp|ecr)\.?$|^(?:overall|rang|platz|classement|rango|puesto|posici[oó]n)$/i;
const OF_A_PERSON = ["values", "ranks", "ticks", "list"];
const KEPT_ROLES = [...OF_A_PERSON, "name", "person", "amount", "count", "implied"];
const KINDS = new Map(
  Object.entries({
    debt: "chore",
    credit: "chore",
    fund: "thing",
    loan: "thing",
    advance: "nothing",
    shares: "nothing",
    limits: "nothing",
  }),
);
/** Guesses and faults that are about who has what, or about money, whichever column they point to. */
const BESIDE_THE_POINT = [
  "column_names_people",
  "debt_seems_owed_on",
  "has_no_figure",
  "people_are_from_cells",
  "remarks_name_somebody",
  "row_seems_advances",
  "row_seems_limits",
  "row_seems_shares",
  "rows_are_marked",
  "rows_may_be_debts",
  "too_few_people",
  "word_seems_joint",
  "words_name_nobody",
];

/** @param {import("./plan.js").Remark} remark */
export const mattersToTurns = ({ code }) => !BESIDE_THE_POINT.includes(code);

/**
 * Whether a place is a column that a balance sheet would use and turns do not, such as who holds each item.
 * @type {(proposed: Plan, place: import("./plan.js").Site) => boolean}
 */
function isDroppedColumn(proposed, place) {
  const tab = proposed.tabs.find(({ tab }) => tab === place.tab);
  const [along, across] = tab?.turned ? [place.column, place.row] : [place.row, place.column];
  const { role = "nothing" } = tab?.columns.find(({ column }) => column === across) ?? {};
  return along === undefined && role !== "nothing" && !KEPT_ROLES.includes(role);
}

/**
 * The column that ranks the items for everybody, as in a cheat sheet. Whatever other numbers stand beside it are then
 * nobody's values, unless they are headed by people whom the page knows.
 * @type {(cells: Cells, known: string[]) => Column | undefined}
 */
function rankingIn(cells, known) {
  const { columns, rows } = cells.plan;
  const owned = columns.filter(({ role }) => OF_A_PERSON.includes(role));
  const isOfKnown = owned.filter(({ person = "" }) => known.includes(person.toLowerCase())).length >= 2;
  if (isOfKnown || !columns.some(({ role }) => role === "name")) return undefined;
  // "Posición" may also head where each one plays.
  const hasNumbers = (/** @type {Column} */ { column }) =>
    rows.some(({ row }) => /^\W*\d/.test(cells.text(row, column)));
  // Under "Ann" and "Ben", two columns may both be headed "Rank".
  const headed = columns.filter(({ column }) => RANK_HEADING.test(cells.heading(column).trim())).filter(hasNumbers);
  if (new Set(headed.map(({ column }) => cells.heading(column))).size < headed.length) return undefined;
  if (headed.length > 0 || owned.length > 0 || columns.some(({ role }) => role === "amount")) return headed[0];
  const lines = rows.filter(({ kind }) => LINE_KINDS.includes(kind));
  return columns.find(({ column }) => lines.every(({ row }, above) => Number(cells.text(row, column)) === above + 1));
}

/**
 * The plan, and those of the guesses that are still worth a look. `known` has the names that are on the page.
 * @type {(proposal: Proposal, known: string[]) => { plan: Plan, guesses: import("./plan.js").Remark[] }}
 */
export function planForTurns({ plan: proposed, tabs, unsure }, known) {
  const plan = { ...structuredClone(proposed), figures_for: "each" };
  const names = known.map((name) => name.trim().toLowerCase());
  const ranking = plan.tabs.length === 1 && rankingIn(new Cells(tabs[plan.tabs[0].tab - 1], plan.tabs[0]), names);
  // Whoever has no rank can still be picked.
  const unranked = unsure
    .filter(({ code }) => ranking && code === "rows_have_no_figure")
    .flatMap(({ places }) => places);
  for (const tab of plan.tabs) {
    for (const line of tab.rows) if (unranked.some(({ row }) => row === line.row)) line.kind = "thing";
    const kindOf = (/** @type {string} */ kind) =>
      ranking && LINE_KINDS.includes(kind) ? "thing" : (KINDS.get(kind) ?? kind);
    tab.rows = tab.rows.map(({ row, kind }) => ({ row, kind: kindOf(kind) }));
    tab.columns = tab.columns.map((column) => {
      if (column === ranking) return { column: column.column, role: "ranks", person: EVERYBODY };
      const isKept = ranking ? column.role === "name" : KEPT_ROLES.includes(column.role);
      return isKept ? column : { column: column.column, role: "nothing" };
    });
  }
  const columns = plan.tabs.flatMap((tab) => tab.columns);
  const hasSpeakers = columns.some(({ role }) => role === "person");
  const people = plan.people.filter(({ name }) => hasSpeakers || columns.some(({ person }) => person === name));
  plan.people = ranking ? [{ name: EVERYBODY }] : people.map(({ name }) => ({ name }));
  plan.words = plan.words?.filter(({ means }) => hasSpeakers || ["zero", "nothing"].includes(means));
  const isOfDropped = (/** @type {import("./plan.js").Remark} */ { places }) =>
    places.length > 0 && places.every((place) => isDroppedColumn(proposed, place));
  return { plan, guesses: ranking ? [] : unsure.filter((guess) => mattersToTurns(guess) && !isOfDropped(guess)) };
}
