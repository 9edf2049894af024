// From a sheet that is confirmed to the work.

import { blankItem, blankPerson, hasItems, isBlank, isFilled, MAX_ITEMS, SOLD, SPLIT } from "../estate/model.js";
import { MAX_PEOPLE } from "../people.js";
import { MARK, written } from "../words.js";

/** @typedef {import("../estate/model.js").Work} Work */

/** How a zip file and an old workbook begin, in base 64. */
const WORKBOOK = /^(?:UEsD|0M8R)/;

/** @param {string} text */
const hasMark = (text) => /\d[.,]\d/.test(text);

/**
 * The sheet's decimal mark, or else the visitor's. The service says "point" also of a sheet that shows none, and a
 * workbook's numbers have a point whatever their owner sees.
 * @type {(work: Work, proposal: import("./plan.js").Proposal) => string}
 */
function markOf({ source }, { plan: { decimal = "" }, tabs }) {
  const showsMark =
    decimal === "comma" ||
    (!WORKBOOK.test(source.bytes) && tabs.some(({ rows }) => rows.some(({ cells }) => cells.some(hasMark))));
  return (showsMark && decimal) || MARK || decimal;
}

/**
 * The work with the sheet's items after its own, or in their place. Its terms stay, unless the sheet has its own.
 * @type {(work: Work, proposal: import("./plan.js").Proposal, isAdded: boolean) => Work}
 */
export function taken(work, proposal, isAdded) {
  const { estate, money, currency, rent } = proposal;
  const next = structuredClone(work);
  const keepsPeople = isAdded || estate.people.length === 0;
  const people = keepsPeople ? next.estate.people.filter((person) => isFilled(person.name)) : [];
  // What was typed already must go on meaning the same.
  const figuresOf = (/** @type {import("../estate/model.js").Item} */ { amount, sale, tax, values, ratios }) => [
    amount,
    sale,
    tax,
    ...Object.values(values),
    ...Object.values(ratios),
  ];
  const isTyped = [
    work.rent,
    work.unit,
    work.instalments.rate,
    ...work.estate.people.flatMap(({ share, cash_limit }) => [share, cash_limit]),
    ...(isAdded ? [...work.estate.items.flatMap(figuresOf), ...work.trades.map(({ price }) => price)] : []),
  ].some(hasMark);
  next.decimal = isTyped ? work.decimal : markOf(work, proposal);
  const text = (digits = "") => written(digits, next.decimal);

  /** By name in the sheet. @type {Map<string, string>} */
  const ids = new Map();
  for (const { name, share, cash_limit, ranking } of estate.people) {
    const isHer = (/** @type {{ name: string }} */ person) => person.name.trim().toLowerCase() === name.toLowerCase();
    const known = next.estate.people.find(isHer);
    const person = people.find(isHer) ?? {
      ...(known && !known.isSecret ? known : blankPerson()),
      name,
      ranks: ranking !== undefined,
    };
    if (!people.includes(person) && people.length < MAX_PEOPLE) people.push(person);
    Object.assign(person, { share: text(share) || person.share, cash_limit: text(cash_limit) || person.cash_limit });
    ids.set(name, person.id);
  }
  for (const person of people)
    person.with = ids.get(estate.people.find(({ name }) => ids.get(name) === person.id)?.with ?? "") ?? person.with;
  while (people.length < 2) people.push(blankPerson());

  /** @type {(sums: Record<string, string>) => Record<string, string>} */
  const byPerson = (sums) =>
    Object.fromEntries(Object.entries(sums).map(([name, digits]) => [ids.get(name), text(digits)]));
  const items = estate.items.map((line) => ({
    ...blankItem(),
    name: line.name,
    kind: line.kind ?? "thing",
    amount: text(line.amount),
    values: byPerson(line.values ?? {}),
    count: line.count ?? "",
    figures_for: line.figures_for ?? "each",
    holder: ids.get(line.holder ?? "") ?? "",
    to: line.sell ? SOLD : typeof line.to === "object" ? SPLIT : (ids.get(line.to ?? "") ?? ""),
    ratios: typeof line.to === "object" ? byPerson(line.to) : {},
    sale: text(line.sale),
    counts: line.counts !== false,
    description: line.description ?? "",
  }));
  const byId = new Map(estate.items.map((line, index) => [line.id ?? line.name, items[index]]));
  estate.items.forEach((line, index) => {
    items[index].with = byId.get(line.with ?? "")?.id ?? "";
    // Of a name alone, nobody has said what it is.
    if (!line.kind && !line.amount && !line.values) items[index].kind = "";
  });
  for (const { name, ranking = [] } of estate.people) {
    ranking.forEach((id, above) =>
      Object.assign(byId.get(id)?.values ?? {}, { [ids.get(name) ?? ""]: String(above + 1) }),
    );
  }

  const own = isAdded ? next.estate.items.filter((item) => !isBlank(item)) : [];
  const hasFigures = items.some((item) => item.amount || Object.keys(item.values).length > 0);
  const keepsMoney = work.money !== "" && (isAdded || !hasItems(work));
  return {
    ...next,
    estate: { people, items: [...own, ...items].slice(0, MAX_ITEMS) },
    money: keepsMoney || !hasFigures ? work.money : money,
    currency: (isAdded && work.currency) || currency || work.currency,
    rent: text(rent) || work.rent,
    trades: isAdded ? next.trades : [],
    source: { ...work.source, isOpen: false },
  };
}
