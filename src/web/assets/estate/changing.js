// Between the work and a group: the body that makes or changes one, and the work that shows one.

import { Digits, json } from "../api.js";
import { call } from "../group/calls.js";
import { passInAddress } from "../group/links.js";
import { Saved } from "../saved.js";
import { language } from "../say.js";
import { MARK, times, written } from "../words.js";
import { blankItem, blankPerson, blankWork, SOLD, SPLIT, takesTurns } from "./model.js";

/** @typedef {import("../group/calls.js").Group} Group */
/** @typedef {import("./model.js").Work} Work */
/** @typedef {{ pass: import("../group/calls.js").Pass, group: Group }} Changing */

/** An order that is a list of people. The page keeps it, and cannot change it. */
export const AS_LISTED = "list";

/** A group's list is kept by the service, and must not take the place of the work on this device. @extends {Saved<Work>} */
export class Unsaved extends Saved {
  keep = async () => undefined;
  hasEarlier = () => false;
  keepAsEarlier = () => undefined;
}

/**
 * The group that the address names, if it does. Throws a `Problem`.
 * @returns {Promise<Changing | undefined>}
 */
export async function groupInAddress() {
  const pass = passInAddress();
  return pass && { pass, group: await call(pass, "GET") };
}

/**
 * Its people and items have the group's ids.
 * @type {(group: Group) => Work}
 */
export function workOf({ estate, terms, title = "", instalments, method, order = "", first = "", pick_seconds = "" }) {
  const decimal = MARK || "point";
  const text = (digits = "") => written(digits, decimal);
  const percent = (/** @type {string | undefined} */ rate) => text(rate && times(rate, "100"));
  const people = (estate?.people ?? []).map(({ name, id = name, share, with: other = "" }) => ({
    ...blankPerson(),
    id,
    name,
    share: text(share),
    with: other,
  }));
  const hasShares = people.some(({ share }) => share);
  const items = (estate?.items ?? []).map(({ name, id = name, to = "", ...line }) => ({
    ...blankItem(),
    id,
    name,
    kind: line.kind ?? "",
    amount: text(line.amount),
    count: line.count ?? "",
    figures_for: line.figures_for ?? "each",
    with: line.with ?? "",
    holder: line.holder ?? "",
    to: line.sell ? SOLD : typeof to === "object" ? SPLIT : to,
    ratios:
      typeof to === "object" ? Object.fromEntries(Object.entries(to).map(([one, part]) => [one, text(part)])) : {},
    sale: text(line.sale),
    tax: percent(line.tax),
    counts: line.counts !== false,
    description: line.description ?? "",
  }));
  const { money = "", unit = "", currency = "", due = "", remarks = "" } = terms;
  const work = {
    ...blankWork(),
    money,
    rent: text(terms.rent),
    unit,
    title,
    currency,
    due,
    remarks,
    decimal,
    way: "apart",
    taking: { method, order: typeof order === "string" ? order : AS_LISTED, first, seconds: pick_seconds },
  };
  if (instalments)
    work.instalments = {
      isWanted: true,
      ...instalments,
      months: instalments.months ?? "1",
      rate: percent(instalments.rate),
    };
  return {
    ...work,
    estate: { people: people.map((one) => ({ ...one, share: one.share || (hasShares ? "1" : "") })), items },
  };
}

/**
 * By what the request calls each, its id in the group: the one that it has there already, or else its name.
 * @type {(called: string[], own: { id: string }[], known: string[]) => Map<string, string>}
 */
function idsOf(called, own, known) {
  const taken = new Set(own.map(({ id }) => id).filter((id) => known.includes(id)));
  const kept = new Set(taken);
  const fresh = (/** @type {string} */ name) => {
    let id = name;
    for (let number = 2; taken.has(id); number++) id = `${name} ${number}`;
    taken.add(id);
    return id;
  };
  return new Map(called.map((name, index) => [name, kept.has(own[index].id) ? own[index].id : fresh(name)]));
}

/**
 * What the page has no field for stays as the group has it.
 * @type {(request: import("./request.js").Request, deadline: string | undefined, group?: Group) => string}
 */
export function bodyOf({ estate, items, terms, instalments, work }, deadline, group) {
  const people = idsOf(
    estate.people.map(({ name }) => name),
    work.estate.people,
    group?.players ?? [],
  );
  const things = idsOf(
    estate.items.map(({ name, id = name }) => id),
    items,
    group?.morsels ?? [],
  );
  const who = (name = "") => people.get(name);
  /** @type {(list: { name: string, id?: string, description?: string, metadata?: unknown }[] | undefined, id?: string) => object} */
  const earlier = (list, id) => ({ metadata: list?.find((one) => (one.id ?? one.name) === id)?.metadata });
  /** @type {(name: string, id?: string) => object} */
  const label = (name, id) => ({ name, id: id === name ? undefined : id });
  const person = (/** @type {typeof estate.people[0]} */ one) => {
    const description = group?.estate?.people.find(({ name, id = name }) => id === who(one.name))?.description;
    return {
      ...one,
      ...earlier(group?.estate?.people, who(one.name)),
      ...label(one.name, who(one.name)),
      description,
      with: who(one.with),
    };
  };
  const item = (/** @type {typeof estate.items[0]} */ { to, ...line }) => {
    const id = things.get(line.id ?? line.name);
    const takers =
      typeof to === "object"
        ? Object.fromEntries(Object.entries(to).map(([name, part]) => [who(name), part]))
        : who(to);
    return {
      ...line,
      ...earlier(group?.estate?.items, id),
      ...label(line.name, id),
      with: things.get(line.with ?? ""),
      holder: who(line.holder),
      to: takers,
    };
  };
  const first = [...people.values()].find((id) => id === group?.first);
  const kept = group && {
    revision: new Digits(group.revision),
    unit: group.terms.unit && new Digits(group.terms.unit),
    lot: group.lot,
    first,
  };
  const { method, order, seconds } = work.taking;
  const starter = who(work.estate.people.find(({ id }) => id === work.taking.first)?.name.trim());
  const list = order === AS_LISTED && Array.isArray(group?.order) ? group.order : undefined;
  const taking = takesTurns(work) && {
    method,
    order:
      list?.filter((id) => [...people.values()].includes(id)) ?? (order === AS_LISTED ? undefined : order || undefined),
    first: list ? undefined : starter,
    lot: list || starter ? undefined : group?.lot,
    pick_seconds: method === "turns" && seconds ? new Digits(seconds) : undefined,
  };
  return json({
    ...kept,
    ...taking,
    ...terms,
    instalments,
    deadline,
    language: group ? group.language : language,
    estate: { people: estate.people.map(person), items: estate.items.map(item) },
  });
}
