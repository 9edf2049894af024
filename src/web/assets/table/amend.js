// Ways to change how a file was read: what each column means, and which rows count.

import { button, buttons, h, labelled, select } from "../dom.js";
import { csvLine } from "../words.js";
import { choice } from "./questions.js";

/** @typedef {import("./dinner.js").Column} Column */
/** @typedef {import("./questions.js").Answer} Answer */

const ROLES = {
  names: "The names",
  player: "A person",
  copies: "How many",
  appraisals: "Market value",
  sale: "Would sell for",
  kept: "Promised to",
  owed: "Owed on it",
  skipped: "Leave out",
};
const MOST_FAULTS = 5;
/** Rows that one note offers to put back. */
const MOST_ROWS = 12;

/**
 * The parameters that give these roles.
 * @param {Column[]} columns
 */
function parametersOf(columns) {
  const having = (/** @type {string} */ role) => columns.filter((column) => column.role === role);
  const place = (/** @type {Column | undefined} */ column) => (column ? `#${column.column}` : "none");
  const skipped = having("skipped").filter((column) => !column.use);
  /** @type {Record<string, string>} */
  const parameters = {
    players: csvLine(having("player").map((column) => column.heading)),
    skip_columns: skipped.map((column) => column.column).join() || "none",
  };
  for (const role of ["copies", "appraisals", "sale", "kept", "owed"]) parameters[role] = place(having(role)[0]);
  if (having("names").length > 0) parameters.names = place(having("names")[0]);
  return parameters;
}

/** @type {(read: Column[], answer: Answer) => HTMLElement} */
export function roles(read, answer) {
  const columns = read.map((column) => (column.use === "sale" ? { ...column, role: "sale", use: undefined } : column));
  const chooser = (/** @type {Column} */ column) => {
    const change = (/** @type {string} */ role) => {
      const recast = (/** @type {Column} */ other) => {
        if (other === column) return { ...other, role };
        const isDisplaced = other.role === role && role !== "player";
        return isDisplaced ? { ...other, role: "skipped" } : other;
      };
      answer(parametersOf(columns.map(recast)));
    };
    const list = select(Object.entries(ROLES), column.role, change, { id: `role-${column.column}` });
    return labelled(`Column “${column.heading || column.column}”`, list);
  };
  return h("div", { class: "fields" }, ...columns.map(chooser));
}

/**
 * Each note, with a way to put back the rows that it left out.
 * @type {(reading: import("./dinner.js").Reading, answer: Answer) => HTMLElement[]}
 */
export function notes(reading, answer) {
  const putBack = (/** @type {string} */ row) => {
    const others = reading.skipped_rows.filter((other) => other !== row);
    return button({ class: "link" }, () => answer({ skip_rows: [...others, "no_others"].join() }), `Count row ${row}`);
  };
  const isBelowHeader = (/** @type {string} */ row) => Number(row) > Number(reading.header_row);
  const isUsual = (/** @type {{ code: string }} */ note) => note.code === "decimal" && reading.decimal === "point";
  // The grid shows these, and they may have been changed there.
  const notes = reading.notes.filter((note) => !["debts", "together"].includes(note.code) && !isUsual(note));
  return notes.map(({ code, detail, rows = [] }) => {
    const leftOut = code === "left_out" ? rows.filter(isBelowHeader).slice(0, MOST_ROWS) : [];
    return h("li", {}, detail, ...leftOut.map(putBack));
  });
}

/**
 * Each fault of a file, with the ways round it that need no change to the file.
 * @type {(problem: import("../api.js").Problem, answers: Record<string, string>, answer: Answer) => HTMLElement[]}
 */
export function faults(problem, answers, answer) {
  /** @type {(parameter: string, place: string, label: string) => HTMLElement} */
  const leaveOut = (parameter, place, label) => {
    const earlier = answers[parameter] === "none" ? "no_others" : answers[parameter];
    const places = earlier ? `${place},${earlier}` : place;
    return button({}, () => answer({ [parameter]: places }), `Leave out ${label} ${place}`);
  };
  // A remedy with no value is for the roles to give, and rows and columns have their own buttons.
  const isReady = (/** @type {import("../api.js").Remedy} */ { parameters }) =>
    Object.entries(parameters).every(([name, value]) => value !== "" && !["skip_rows", "skip_columns"].includes(name));

  if (problem.faults.length === 0) return [h("p", { class: "error" }, problem.message)];
  const unasked = problem.faults.filter((fault) => !fault.doubt).slice(0, MOST_FAULTS);
  return unasked.flatMap(({ row, column, message, options = [] }) => [
    h("p", { class: "error" }, row ? `Row ${row}, column ${column}: ${message}` : message),
    buttons(
      ...options.filter(isReady).map((option) => choice(option, answer)),
      row && leaveOut("skip_rows", row, "row"),
      column && leaveOut("skip_columns", column, "column"),
    ),
  ]);
}
