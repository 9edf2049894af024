// What Settle and Rent share: from a sheet and its terms to an agreement, or to a group.

import { Digits, json, post, Problem, send } from "../api.js";
import { agreementOf } from "../agreement.js";
import { button, download, fill, h, part, refill } from "../dom.js";
import { showGrid } from "../table/grid.js";
import { whatIsMissing } from "../table/sheet.js";
import { Table } from "../table/table.js";
import { keptWork } from "../table/work.js";
import { digitsOf } from "../words.js";
import { askAboutDebts } from "./debts.js";
import { offerGroup, withoutValues } from "./invite.js";
import { Secrecy } from "./secrecy.js";
import { remarksOf, showUnderstood } from "./understood.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */
/** @typedef {import("../table/dinner.js").Dinner} Dinner */
/** @typedef {import("./controls.js").Edits} Edits */
/**
 * @typedef {object} Kind
 * @property {string} page
 * @property {string} route
 * @property {string} noun
 * @property {(sheet: Sheet) => string} hint What the numbers should be.
 * @property {(sheet: Sheet, edits: Edits) => import("../dom.js").Child[]} options Below the grid.
 * @property {(sheet: Sheet, edits: Edits) => import("../dom.js").Child[]} terms
 * @property {(sheet: Sheet) => string | undefined} obstacle
 * @property {(sheet: Sheet) => object} fields The fields of a request that a group takes too.
 * @property {(sheet: Sheet, dinner: Dinner) => object} request The others.
 * @property {(dinner: Dinner, signal: AbortSignal) => import("../dom.js").Child} [more] Below the agreement.
 */

const FILES = [
  ["a workbook", "agreement.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  ["CSV", "agreement.csv", "text/csv"],
];

/**
 * By name, the most that each can pay, of those who have said.
 * @param {Sheet} sheet
 */
export function limitsOf(sheet) {
  const limited = sheet.people.filter((person) => person.limit.trim() !== "");
  const entries = limited.map((person) => [person.name.trim(), new Digits(digitsOf(person.limit) ?? "0")]);
  return limited.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** @param {Sheet} sheet */
export function faultyLimit(sheet) {
  const person = sheet.people.find(({ limit }) => limit.trim() !== "" && !digitsOf(limit));
  if (!person || sheet.way === "apart") return undefined;
  return `Give the most that ${person.name} can pay as a plain sum, such as 50,000, or leave it blank.`;
}

/** @type {(route: string, body: string, message: HTMLElement) => HTMLElement[]} */
function downloads(route, body, message) {
  return FILES.map(([what, name, accept]) => {
    const fetchFile = async () => {
      try {
        download(name, await send(route, { body, headers: { accept } }));
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        message.textContent = error.message;
      }
    };
    return button({}, fetchFile, `Download as ${what}`);
  });
}

/** @param {Kind} kind */
export async function startJob(kind) {
  const { page, route, noun } = kind;
  const work = await keptWork(page);
  const options = h("div", { class: "options" });
  /** @type {Edits} */
  const edits = { typed: () => table.typed(), reshaped: () => table.reshaped() };
  const secrecy = new Secrecy(work, edits);

  function draw() {
    const { sheet } = work;
    const view = { sheet, noun, hasTerms: page === "settle", changed: edits.typed };
    showGrid({ ...view, people: sheet.way === "together" ? sheet.people : [], ...secrecy.turnView() });
    secrecy.draw(kind.hint(sheet));
    refill(options, ...secrecy.turnControls(), ...(secrecy.isTurn() ? [] : kind.options(sheet, edits)));
    refill(part("terms"), ...kind.terms(sheet, edits));
  }

  function obstacle() {
    showUnderstood(work.sheet, noun, table.reader.reading);
    secrecy.update();
    if (secrecy.isTurn()) return { words: "It will be here when everyone has entered their values." };
    const words = kind.obstacle(work.sheet);
    return whatIsMissing(work.sheet, noun) ?? (words ? { words } : undefined);
  }

  /** @type {(dinner: Dinner, signal: AbortSignal) => Promise<void>} */
  async function solve(dinner, signal) {
    const { sheet } = work;
    const question = page === "settle" && askAboutDebts(sheet, dinner.reading, edits.reshaped);
    if (question) return fill(part("result"), question);
    const given = (/** @type {string} */ text) => text.trim() || undefined;
    const fields = {
      title: given(sheet.title),
      currency: given(sheet.currency),
      due: given(sheet.due),
      remarks: given(remarksOf(sheet, table.reader.reading)),
      ...kind.fields(sheet),
    };
    if (sheet.way === "apart") return offerGroup(work, dinner, fields, () => table.keep(), signal);

    const body = json({ ...fields, ...kind.request(sheet, dinner) });
    const agreement = await post(route, body, signal, { accept: "text/html" });
    const message = h("span", { class: "error", role: "alert" });
    const more = kind.more?.(dinner, signal);
    fill(part("result"), agreementOf(agreement, ...downloads(route, body, message), message), more);
  }

  const posted = () => (work.sheet.way === "apart" ? withoutValues(work.sheet) : work.sheet);
  const table = new Table(work, { page, noun, parts: [secrecy.frame, options], draw, obstacle, posted, solve });
  table.start();
}
