// From a sheet that is confirmed to the work of a page on which people take turns.

import { ALIKE, hasItems, isFilled } from "../estate/model.js";
import { Cells } from "../reading/plan.js";
import { taken } from "../reading/taking.js";
import { numberOf } from "../words.js";

/** @typedef {import("../estate/model.js").Work} Work */
/** @typedef {import("../reading/plan.js").Proposal} Proposal */

/**
 * By an item's name, the rank that the sheet's one column of ranks has. The service gives only their order, with no ties.
 * @param {Proposal} proposal
 */
function ranksAsWritten({ plan, tabs }) {
  const ranks = plan.tabs.flatMap((tab) => {
    const cells = new Cells(tabs[tab.tab - 1], tab);
    const { column = 0 } = tab.columns.find(({ role }) => role === "ranks") ?? {};
    const rankOf = (/** @type {number} */ row) => numberOf(cells.text(row, column), plan.decimal);
    return tab.rows.map(({ row }) => /** @type {const} */ ([cells.name(row), rankOf(row)]));
  });
  return new Map(ranks);
}

/**
 * A sheet with the figures of one person or none is one list for everybody: her figures become the items' own.
 * @param {Proposal} proposal
 */
function forEverybody(proposal) {
  const [[only], items, written] = [proposal.estate.people, proposal.estate.items, ranksAsWritten(proposal)];
  const isWritten =
    new Set(items.map(({ name }) => name)).size === items.length && only?.ranking?.every((id) => written.get(id));
  const ranks = isWritten ? written : new Map(only?.ranking?.map((id, above) => [id, String(above + 1)]));
  const lines = items.map((line) => {
    const own = only?.ranking ? ranks.get(line.id ?? line.name) : Object.values(line.values ?? {})[0];
    return { ...line, amount: only?.ranking ? own : (own ?? line.amount), values: undefined };
  });
  return { lines, areRanks: only?.ranking !== undefined || lines.every((line) => line.amount === undefined) };
}

/**
 * Where a person has no figure of her own, she has the one for everybody.
 * @param {Work} work
 */
export function fillFromAmounts({ estate: { people, items } }) {
  for (const item of items.filter(({ amount }) => isFilled(amount)))
    for (const { id } of people) if (!isFilled(item.values[id])) item.values[id] = item.amount;
}

/** @type {(work: Work, proposal: Proposal, isAdded: boolean) => Work} */
export function takenForTurns(work, proposal, isAdded) {
  const { people } = proposal.estate;
  if (people.length >= 2) {
    const next = { ...taken(work, proposal, isAdded), way: "together" };
    if (!isAdded) next.estate.people.forEach((person, index) => (person.ranks = people[index]?.ranking !== undefined));
    if (!next.estate.people.some((person) => person.ranks)) fillFromAmounts(next);
    return next;
  }
  const { lines, areRanks } = forEverybody(proposal);
  const next = taken(work, { ...proposal, estate: { people: [], items: lines } }, isAdded);
  // The people stay, even those who have no name.
  next.estate.people = structuredClone(work.estate.people);
  if (isAdded && hasItems(work)) {
    if (next.way !== ALIKE) fillFromAmounts(next);
    return next;
  }
  for (const person of next.estate.people) person.ranks = areRanks;
  return { ...next, way: ALIKE };
}

/**
 * A person's id after a sheet has replaced the list. If she is not in it, a newcomer in her place is taken for her.
 * @type {(before: Work, next: Work, id: string) => string}
 */
export function successorOf(before, next, id) {
  const [old, now] = [before, next].map(({ estate }) => estate.people.map((person) => person.id));
  if (now.includes(id)) return id;
  const inHerPlace = now[old.indexOf(id)] ?? "";
  return old.includes(inHerPlace) ? "" : inHerPlace;
}
