// Making a group from a sheet, for people who will give their values apart.

import { busy, Digits, json, parse, post } from "../api.js";
import { button, fill, h, part, quiet } from "../dom.js";
import { keepGroup, linkOf } from "../group/links.js";
import { exactly, runsOf, termsOf } from "../table/dinner.js";
import { takesOneValue, usedItems } from "../table/sheet.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */
/** @typedef {import("../table/dinner.js").Dinner} Dinner */

/**
 * The sheet with 1 for each value that is still to come, so that the service can read the rest.
 * @type {(sheet: Sheet) => Sheet}
 */
export function withoutValues(sheet) {
  const values = Object.fromEntries(sheet.people.map((person) => [person.id, "1"]));
  return { ...sheet, items: usedItems(sheet).map((item) => ({ ...item, values })) };
}

/**
 * The group's list and terms. An item's one agreed value goes as its appraisal, which the group page shows as fixed.
 * @type {(sheet: Sheet, dinner: Dinner, fields: { title?: string }) => object}
 */
function charterOf(sheet, dinner, { title, ...fields }) {
  const runs = runsOf(dinner);
  const agreed = new Set(usedItems(sheet).flatMap((item) => (takesOneValue(sheet, item) ? [item.name.trim()] : [])));
  const fixed = runs.filter((run) => agreed.has(run.name)).map((run) => [run.name, new Digits(run.utilities[0])]);
  const burdens = runs.filter((run) => sheet.areChores || run.utilities[0][0] === "-").map((run) => run.name);
  const terms = termsOf(dinner);
  return {
    title,
    players: dinner.players,
    morsels: runs.map((run) => run.name),
    terms: {
      ...fields,
      ...terms,
      copies: exactly(dinner.reading.copies),
      appraisals: fixed.length > 0 ? { ...terms.appraisals, ...Object.fromEntries(fixed) } : terms.appraisals,
      burdens: burdens.length > 0 ? burdens : undefined,
    },
  };
}

/**
 * `keep` puts the work on the device, before the page is left.
 * @type {(work: import("../table/work.js").Work, dinner: Dinner, fields: { title?: string }, keep: () => Promise<void>, signal: AbortSignal) => void}
 */
export function offerGroup(work, dinner, fields, keep, signal) {
  const message = h("p", { class: "error", role: "alert" });
  const make = async () => {
    const made = parse(await post("groups", json(charterOf(work.sheet, dinner, fields)), signal));
    const label = `${fields.title ?? dinner.players.join(", ")} (you organise it)`;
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
