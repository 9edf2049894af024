// The saved work of every page with a list. Draft and Explore add their own rules to it.

import { MAX_PEOPLE } from "../people.js";
import { shaped } from "../saved.js";
import { numberOf } from "../words.js";
import { firstVersionOf } from "./first.js";
import { blankItem, blankPerson, blankTrade, blankWork, isBlank, isFilled } from "./model.js";
import { MAX_ITEMS, noSource, SOLD, withOwnMark } from "./model.js";

/** @typedef {import("./model.js").Work} Work */

/** @type {(sheet: import("./first.js").Sheet, old: import("./first.js").Item) => import("./model.js").Item} */
function upgradedItem(sheet, old) {
  const isSold = old.standing === "sold";
  const keeper = sheet.hasPromises && !isSold ? old.keeper : "";
  const isOwed = old.standing === "owed" && !sheet.areChores;
  const takesOne = !sheet.arePoints && (keeper !== "" || (isOwed && sheet.way !== "together"));
  const one = sheet.money === "appraisals" || !takesOne ? old.market : old.agreed;
  const values =
    takesOne && sheet.money !== "appraisals" ? Object.fromEntries(sheet.people.map(({ id }) => [id, one])) : old.values;
  const item = {
    ...blankItem(),
    id: old.id,
    name: old.name,
    kind: old.standing === "out" ? "out" : sheet.areChores ? "chore" : "thing",
    amount: one,
    values,
    count: sheet.hasCounts ? old.count : "",
    with: old.goesWith,
    to: isSold ? SOLD : keeper,
    sale: sheet.hasSales ? old.sale : "",
  };
  if (!isOwed) return item;
  // A debt now has one sum, and is evened out with money. Any other stays what it was: a thing worth less than nothing.
  const sums = [...new Set(Object.values(values).map((text) => numberOf(text, sheet.decimal)))];
  const isOneSum =
    sheet.money === "appraisals" || (sheet.money === "bids" && sums.length === 1 && (takesOne || !sheet.hasSecrets));
  if (isOneSum && !isFilled(item.count)) {
    return { ...item, kind: "debt", amount: sheet.money === "bids" ? Object.values(values)[0] : one };
  }
  const owed = (/** @type {string} */ text) =>
    isFilled(text) && Number(numberOf(text, sheet.decimal)) > 0 ? `-${text.trim()}` : text;
  const negated = Object.entries(values).map(([id, text]) => [id, owed(text)]);
  return { ...item, amount: owed(one), sale: owed(item.sale), values: Object.fromEntries(negated) };
}

/** @type {(old: import("./first.js").Work) => Work} */
export function upgraded({ sheet, source, group }) {
  const { money, first, lot, rent, unit, title, currency, due, remarks, decimal, way } = sheet;
  const people = sheet.people.map(({ id, name, share, limit }) => {
    const hasAnswered = sheet.hasSecrets && sheet.items.some((item) => isFilled(item.values[id]));
    return {
      ...blankPerson(),
      id,
      name,
      share: sheet.hasShares ? share : "",
      cash_limit: limit,
      hasAnswered,
      isSecret: hasAnswered,
    };
  });
  while (people.length < 2) people.push(blankPerson());
  const estate = { people, items: sheet.items.map((item) => upgradedItem(sheet, item)) };
  const file = {
    ...noSource(),
    name: source.name,
    bytes: source.bytes,
    isOpen: source.bytes !== "" && sheet.items.length === 0,
  };
  return {
    ...blankWork(),
    estate,
    money,
    first,
    lot,
    rent,
    unit,
    title,
    currency,
    due,
    remarks,
    decimal,
    way,
    source: file,
    group,
  };
}

/**
 * `earlier` opens what was saved before version 2.
 * @type {<Own extends Work>(blank: () => Own, earlier: (saved: unknown) => Own) => import("../saved.js").Format<Own>}
 */
export const formatOf = (blank, earlier) => ({
  version: 2,
  blank,
  opened(saved, version) {
    if (version < 2) return withOwnMark(earlier(saved));
    /** @type {ReturnType<typeof blank>} */
    const work = shaped(
      { ...blank(), decimal: "", trades: [blankTrade()] },
      { trades: [], .../** @type {object} */ (saved) },
    );
    atob(work.source.bytes);
    const { people, items } = work.estate;
    if (people.length < 2 || people.length > MAX_PEOPLE || items.length > MAX_ITEMS + 1)
      throw new RangeError("too many");
    return withOwnMark(work);
  },
  trimmed: (work) => ({
    ...work,
    estate: { ...work.estate, items: work.estate.items.filter((item) => !isBlank(item)) },
  }),
  withoutSecrets(work) {
    const { people, items } = structuredClone(work.estate);
    for (const person of people.filter(({ isSecret }) => isSecret)) {
      Object.assign(person, { cash_limit: "", hasAnswered: false, isSecret: false });
      for (const item of items) delete item.values[person.id];
    }
    return { ...work, estate: { people, items }, group: "" };
  },
});

export const FORMAT = formatOf(blankWork, (saved) => upgraded(firstVersionOf(saved)));
