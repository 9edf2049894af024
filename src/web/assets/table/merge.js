// When a file is read anew, as after an answer to a question, what the visitor has changed stays changed.

import { isBlank } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

/**
 * A three-way merge: each field is `fresh`'s, unless `mine` differs from `base` in it.
 * @type {<Fields extends object>(base: Fields, mine: Fields, fresh: Fields) => Fields}
 */
function mergeFields(base, mine, fresh) {
  const before = new Map(Object.entries(base));
  const changed = Object.entries(mine).filter(([name, value]) => value !== before.get(name));
  return { ...fresh, ...Object.fromEntries(changed) };
}

/**
 * What the visitor removed stays away, and what she added comes last.
 * @type {<Entry extends { id: string }>(base: Entry[], mine: Entry[], fresh: Entry[], merge: (base: Entry, mine: Entry, fresh: Entry) => Entry) => Entry[]}
 */
function mergeLists(base, mine, fresh, merge) {
  const [before, now] = [base, mine].map((list) => new Map(list.map((entry) => [entry.id, entry])));
  const read = fresh.flatMap((entry) => {
    const [old, own] = [before.get(entry.id), now.get(entry.id)];
    if (!old) return [entry];
    return own ? [merge(old, own, entry)] : [];
  });
  return [...read, ...mine.filter((entry) => !before.has(entry.id))];
}

/**
 * `base` is the last reading, `mine` is that with the visitor's changes, and `fresh` is the new reading.
 * @type {(base: Sheet, mine: Sheet, fresh: Sheet) => Sheet}
 */
export function merged(base, mine, fresh) {
  const own = structuredClone(fresh);
  const items = mine.items.filter((item) => !isBlank(item));
  return {
    ...mergeFields(base, mine, own),
    people: mergeLists(base.people, mine.people, own.people, mergeFields),
    items: mergeLists(base.items, items, own.items, (old, edited, read) => ({
      ...mergeFields(old, edited, read),
      values: mergeFields(old.values, edited.values, read.values),
    })),
  };
}
