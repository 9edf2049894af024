// Making a group from the list, for people who will give their values apart.

import { busy, Digits, json, parse, post } from "../api.js";
import { button, fill, h, part, quiet } from "../dom.js";
import { keepGroup, linkOf } from "../group/links.js";
import { negated } from "../words.js";
import { Obstacle } from "./request.js";

/** @typedef {import("./request.js").Request} Request */
/** @typedef {import("./request.js").Line<Digits>} Line */

/**
 * What a group has no terms for is refused, never dropped.
 * @param {Request} request
 */
function refuseTheRest({ estate, items, work, isRent }) {
  /** @type {[string, (line: Line) => unknown, string][]} */
  const lacks = [
    ["kind", ({ kind = "thing" }) => !["thing", "chore", "debt"].includes(kind), "is no thing, chore or debt"],
    ["to", ({ to }) => typeof to === "object" || (isRent && to), isRent ? "is promised" : "is split"],
    ["holder", ({ holder }) => holder, "has a holder"],
    ["counts", ({ counts }) => counts === false, "is outside the shares"],
    ["figures_for", ({ figures_for }) => figures_for === "all", "has figures for all of it"],
    ["name", ({ id }) => id, "has the name of another"],
    ["description", ({ description }) => description, "has a remark"],
  ];
  const advice = "which a group cannot take. Change that, or give the values here in turn.";
  for (const [key, isSo, words] of lacks) {
    const item = items[estate.items.findIndex(isSo)];
    if (item) throw new Obstacle(`“${item.name}” ${words}, ${advice}`, key, item);
  }
  if (estate.people.some((person) => person.with))
    throw new Obstacle(`Some people must share a room, ${advice}`, "with-0");
  if (work.estate.people.some((person) => person.ranks))
    throw new Obstacle(`The numbers are ranks, ${advice}`, "ranks");
}

/**
 * The group's list and terms. An item's one agreed value goes as its appraisal, which the group page shows as fixed.
 * @param {Request} request
 */
function charterOf({ estate: { people, items }, terms: { title, ...terms }, work }) {
  const isBurden = (/** @type {Line} */ line) =>
    line.kind === "debt" || line.kind === "chore" || line.amount?.text[0] === "-";
  const signed = (/** @type {Line} */ { kind, amount }) =>
    amount && (kind === "debt" || kind === "chore") ? new Digits(negated(amount.text)) : amount;
  const price = (/** @type {Line} */ line) => (line.sell ? (line.sale ?? line.amount) : line.sale);
  const priced = new Set(items.filter(price).map((line) => line.name));
  /** @type {(entries: [string, unknown][]) => object | undefined} */
  const record = (entries) =>
    entries.some(([, value]) => value) ? Object.fromEntries(entries.filter(([, value]) => value)) : undefined;
  const byItem = (/** @type {(line: Line) => unknown} */ fact) => record(items.map((line) => [line.name, fact(line)]));
  const names = (/** @type {(line: Line) => unknown} */ isSo) =>
    items.some(isSo) ? items.filter(isSo).map((line) => line.name) : undefined;
  const isFixed = (/** @type {Line} */ line) => line.kind === "debt" || line.to || work.money === "appraisals";
  return {
    title,
    players: people.map((person) => person.name),
    morsels: items.map((line) => line.name),
    terms: {
      ...terms,
      entitlements: record(people.map((person) => [person.name, person.share])),
      copies: byItem((line) => line.count),
      appraisals: byItem((line) => (line.sell ? new Digits("0") : isFixed(line) && signed(line))),
      sale: byItem((line) => (line.kind === "debt" && priced.has(line.with ?? "") ? signed(line) : price(line))),
      kept: record(people.map(({ name }) => [name, names((line) => line.to === name)])),
      together: names((line) => line.with) && items.filter((line) => line.with).map((line) => [line.with, line.name]),
      burdens: names(isBurden),
    },
  };
}

/**
 * Throws an `Obstacle`. `keep` puts the work on the device, before the page is left.
 * @type {(request: Request, keep: () => Promise<void>, signal: AbortSignal) => void}
 */
export function offerGroup(request, keep, signal) {
  refuseTheRest(request);
  const { work } = request;
  const message = h("p", { class: "error", role: "alert" });
  const make = async () => {
    const charter = charterOf(request);
    const made = parse(await post("groups", json(charter), signal));
    const label = `${charter.title ?? charter.players.join(", ")} (you organise it)`;
    await keepGroup(made.id, made.organiser, { label, invitations: Object.entries(made.invitations) });
    work.group = linkOf(made.id, made.organiser);
    await keep();
    location.assign(work.group);
  };
  const maker = button({ class: "primary" }, start, work.group ? "Make a new group" : "Get a link for each person");
  async function start() {
    maker.disabled = true;
    await busy(part("result"), signal, make, (problem) => fill(message, problem.message));
    maker.disabled = false;
  }
  const earlier = work.group && h("a", { href: work.group }, "Open the group that you made");
  fill(
    part("result"),
    earlier && h("p", {}, earlier, ". What you change here does not reach it."),
    h("p", {}, "Each person gets a link, and fills in the list unseen. The agreement comes when all have answered."),
    quiet("Check the list and the terms first: they cannot be changed once the links are made."),
    maker,
    message,
  );
}
