// People, items and terms as they are typed. Saved work holds these types, so they are a format: see work.js.

/**
 * @typedef {object} Person
 * @property {string} id
 * @property {string} name
 * @property {string} share
 * @property {string} limit The most that she can pay.
 */
/**
 * @typedef {object} Item
 * @property {string} id
 * @property {string} name
 * @property {Record<string, string>} values By a person's id. A debt's or a chore's have no minus sign.
 * @property {string} agreed The value, if it takes just one from everybody.
 * @property {string} standing `owned`; `owed`; `sold` if it is to be sold, whatever it is worth to anyone; or `out` if it
 *   is left out.
 * @property {boolean} isConfirmed Whether somebody has chosen its standing, or been asked about it.
 * @property {string} goesWith An item's id, or empty.
 * @property {string} count
 * @property {string} market
 * @property {string} sale
 * @property {string} keeper The id of the person to whom it is promised, or empty.
 */
/** @typedef {ReturnType<typeof blankSheet>} Sheet */

export const MAX_PEOPLE = 20;
export const MAX_ITEMS = 10_000;

/** Letters and digits that nobody could have foreseen. */
export const randomText = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (number) => number.toString(36)).join("");

/** @returns {Person} */
export const blankPerson = () => ({ id: randomText(), name: "", share: "1", limit: "" });

/** @returns {Item} */
export const blankItem = () => ({
  id: randomText(),
  name: "",
  values: {},
  agreed: "",
  standing: "owned",
  isConfirmed: false,
  goesWith: "",
  count: "",
  market: "",
  sale: "",
  keeper: "",
});

export const blankSheet = () => ({
  people: [blankPerson(), blankPerson()],
  items: [blankItem()],
  /** How the values are given: `together`, `in turn` on this device, or `apart`. */
  way: "together",
  /** Whether any were given in turn. */
  hasSecrets: false,
  /** Whether a higher number is worse. */
  areChores: false,
  /** Whether the numbers come from ranks or ticks, and so are no sums of money. */
  arePoints: false,
  /** The decimal mark, if it is known. */
  decimal: "",
  hasCounts: false,
  hasSales: false,
  hasPromises: false,
  hasShares: false,
  /** As the API names it, or empty until it is chosen. */
  money: "",
  /** A person's id, `lot`, or empty. */
  first: "",
  lot: "",
  rent: "",
  unit: "",
  title: "",
  currency: "",
  due: "",
  remarks: "",
});

/** @param {Item} item */
export const isBlank = (item) => (item.name + Object.values(item.values).join("")).trim() === "";

/**
 * The items that count.
 * @param {Sheet} sheet
 */
export const usedItems = (sheet) => sheet.items.filter((item) => !isBlank(item) && item.standing !== "out");

/** @param {Sheet} sheet */
export const namesOf = (sheet) => sheet.people.map((person) => person.name.trim());

/** @type {(sheet: Sheet, person: Person) => string} */
export const calledBy = (sheet, person) => person.name.trim() || `person ${sheet.people.indexOf(person) + 1}`;

/** @param {Sheet} sheet */
export const hasMoney = (sheet) => ["bids", "appraisals"].includes(sheet.money);

/** @param {Sheet} sheet */
export const hasMarket = (sheet) => sheet.money === "appraisals";

/** @type {(sheet: Sheet, item: Item) => Person | undefined} */
export const keeperOf = (sheet, item) =>
  sheet.hasPromises && item.standing !== "sold" ? sheet.people.find((person) => person.id === item.keeper) : undefined;

/** @type {(sheet: Sheet, item: Item) => boolean} */
export const isOwed = (sheet, item) => item.standing === "owed" && !sheet.areChores;

/**
 * A keeper would gain by a low value of her own, and a debt's amount is no secret. So these take one value.
 * @type {(sheet: Sheet, item: Item) => boolean}
 */
export function takesOneValue(sheet, item) {
  if (item.standing === "sold") return true;
  const isPromised = keeperOf(sheet, item) !== undefined;
  const isOpenDebt = isOwed(sheet, item) && sheet.way !== "together";
  return !sheet.arePoints && (isPromised || isOpenDebt);
}

/**
 * What nobody wants is sold, if it has a price.
 * @type {(sheet: Sheet, item: Item) => string}
 */
function oneValue(sheet, item) {
  if (item.standing === "sold") return "0";
  return hasMarket(sheet) ? item.market : item.agreed;
}

/** @type {(item: Item) => string} */
export const marketOf = (item) => (item.standing === "sold" ? item.sale : item.market);

/** @type {(sheet: Sheet, item: Item, person: Person) => string} */
export const valueOf = (sheet, item, person) =>
  takesOneValue(sheet, item) ? oneValue(sheet, item) : (item.values[person.id] ?? "");

/** @type {(sheet: Sheet, person: Person) => Item[]} */
export const unvalued = (sheet, person) =>
  usedItems(sheet).filter((item) => !takesOneValue(sheet, item) && valueOf(sheet, item, person).trim() === "");

/** @typedef {{ words: string, item?: Item, key?: string }} Obstacle Why there is no result yet, and the cell to mend. */

/** @type {(sheet: Sheet) => Obstacle | undefined} */
function missingFact(sheet) {
  const items = usedItems(sheet);
  const isEmpty = (/** @type {string} */ text) => text.trim() === "";
  const priced = new Set(items.filter((item) => sheet.hasSales && !isEmpty(item.sale)).map((item) => item.id));
  for (const item of items) {
    const name = `“${item.name}”`;
    if (item.standing === "sold" && !(priced.has(item.id) && /[1-9]/.test(item.sale))) {
      return { words: `Type what ${name} would sell for.`, item, key: "sale" };
    }
    if (isOwed(sheet, item) && priced.has(item.goesWith) && !priced.has(item.id)) {
      return { words: `Under “Would sell for”, type what it would cost to pay off ${name}.`, item, key: "sale" };
    }
    if (hasMarket(sheet) && isEmpty(marketOf(item))) {
      return { words: `Type the market value of ${name}.`, item, key: "market" };
    }
    if (takesOneValue(sheet, item) && isEmpty(oneValue(sheet, item))) {
      return { words: `Type the one value that everybody agrees on for ${name}.`, item, key: "agreed" };
    }
  }
  return undefined;
}

/** @type {(sheet: Sheet) => Obstacle | undefined} */
function missingValue(sheet) {
  const late = sheet.people.find((person) => unvalued(sheet, person).length > 0);
  if (!late || sheet.way === "apart") return undefined;
  if (sheet.way === "in turn") return { words: "It will be here when everyone has entered their values." };
  const [item] = unvalued(sheet, late);
  return {
    words: `${late.name} has no value for “${item.name}” yet. Type 0 if it is worth nothing.`,
    item,
    key: late.id,
  };
}

/**
 * What is still to be typed, if anything. `noun` is what an item is called.
 * @type {(sheet: Sheet, noun: string) => Obstacle | undefined}
 */
export function whatIsMissing(sheet, noun) {
  const items = usedItems(sheet);
  const names = namesOf(sheet);
  if (items.length === 0) return { words: `Paste or open a sheet, or type the people and the ${noun}s.` };
  if (names.includes("")) return { words: "Give each person a name." };
  if (new Set(names).size < names.length) return { words: "Two people have the same name. Tell them apart." };
  const nameless = items.find((item) => item.name.trim() === "");
  if (nameless) return { words: `Give each ${noun} a name.`, item: nameless, key: "name" };
  return missingFact(sheet) ?? missingValue(sheet);
}
