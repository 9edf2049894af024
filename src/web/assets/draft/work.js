// The work of Draft: a list, with its rules and its picks. People and pieces are held by id, which outlasts a new name.

import { firstVersionOf } from "../estate/first.js";
import { formatOf, upgraded } from "../estate/format.js";
import { blankWork as blankList } from "../estate/model.js";
import { uncheckedDinnerOf } from "../turns/dinner.js";
import { workOf } from "../turns/link.js";
import { successorOf } from "../turns/taking.js";

export const LISTED = "listed";

const blankDraft = () => ({
  me: "",
  /** In the order of the first round. Whoever is not in it comes after. @type {string[]} */
  seats: [],
  /** `alternating`, `snake`, or `LISTED`. */
  order: "alternating",
  /** Of `LISTED`: whose each turn is. They repeat. @type {string[]} */
  turns: [],
  /** Empty for what the service assumes. */
  opponent: "",
  /** Whether all but the visitor are guesses at one opponent. */
  areGuesses: false,
  /** How likely each guess is. @type {Record<string, string>} */
  odds: {},
  /** @type {string[]} */
  picks: [],
  /** @type {string[]} */
  undone: [],
});

const blankWork = () => ({ ...blankList(), draft: blankDraft() });

/** @typedef {ReturnType<typeof blankWork>} Work */

/**
 * By name, each piece's id.
 * @param {import("../estate/model.js").Work} work
 */
const idsByName = (work) => new Map(uncheckedDinnerOf(work).morsels.map(({ id, name }) => [name, id]));

/** @type {(saved: unknown) => Work} */
function fromVersion1(saved) {
  const old = firstVersionOf(saved);
  // Draft has always ignored the terms that a sheet had.
  const work = upgraded({ ...old, sheet: { ...old.sheet, hasPromises: false, money: "", way: "together" } });
  for (const item of work.estate.items) item.amount = "";
  const { order, opponent, weights } = old.draft;
  const ids = work.estate.people.map(({ id }) => id);
  const me = ids[old.draft.me] ?? ids[0];
  const pieces = idsByName(work);
  const sides = weights.length > 0 ? [me, ...ids.filter((id) => id !== me)] : ids;
  // Of two who alternate, the service had the second move last.
  const isPair = weights.length > 0 || ids.length === 2;
  const first = old.draft.first >= 0 ? old.draft.first : isPair && order === "alternating" ? pieces.size % 2 : 0;
  const idsOf = (/** @type {string[]} */ names) => names.map((name) => pieces.get(name) ?? name);
  const draft = {
    ...blankDraft(),
    me,
    seats: [...sides.slice(first), ...sides.slice(0, first)],
    order,
    opponent,
    areGuesses: weights.length > 0,
    odds: Object.fromEntries(weights.map((weight, column) => [ids[column], weight])),
    picks: idsOf(old.draft.picks),
    undone: idsOf(old.draft.undone),
  };
  return { ...work, draft };
}

export const FORMAT = formatOf(blankWork, fromVersion1);

/** @type {(sheet: import("../turns/link.js").Sheet) => Work} */
export function fromLink(sheet) {
  const work = workOf(sheet);
  const turns = sheet.turns.map((position) => work.estate.people[position].id);
  return { ...work, draft: { ...blankDraft(), turns, order: turns.length > 0 ? LISTED : "alternating" } };
}

/**
 * The rules and the picks, for the work that a sheet gives. Its items are new, so a pick goes by its name. If most of
 * the picks are not in it, it is the list of another draft.
 * @type {(before: Work, next: Work) => Work["draft"]}
 */
export function carriedOver(before, next) {
  const { draft } = before;
  const person = (/** @type {string} */ id) => successorOf(before, next, id);
  const ids = idsByName(next);
  const found = new Map([...idsByName(before)].map(([name, id]) => [id, ids.get(name)]));
  const isSameDraft = 2 * draft.picks.filter((id) => found.get(id)).length > draft.picks.length;
  return {
    ...draft,
    me: person(draft.me),
    seats: draft.seats.map(person),
    turns: draft.turns.map(person),
    odds: Object.fromEntries(Object.entries(draft.odds).map(([id, weight]) => [person(id), weight])),
    picks: isSameDraft ? draft.picks.map((id) => found.get(id) ?? id) : [],
    undone: isSameDraft ? draft.undone.flatMap((id) => found.get(id) ?? []) : [],
  };
}
