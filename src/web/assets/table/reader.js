// Taking in a sheet that is pasted, dropped or opened, and showing how it was read.

import { busy, latestOnly, parse, post, Problem } from "../api.js";
import { button, fill, find, h, labelled, part, select } from "../dom.js";
import { counted } from "../words.js";
import { choice, question } from "./questions.js";
import { csvLine, MAX_ITEMS, sheetOf } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {Record<string, string>} Answers */

const ROLES = {
  names: "The items",
  player: "A person",
  copies: "How many",
  appraisals: "Market value",
  kept: "Promised to",
  owed: "Owed on it",
  skipped: "Leave out",
};
const MOST_FAULTS = 5;
const [frame, file] = [part("reading"), find("file", HTMLInputElement)];

/**
 * @param {import("./sheet.js").Column[]} columns
 * @returns {Answers}
 */
function answersOf(columns) {
  const having = (/** @type {string} */ role) => columns.filter((column) => column.role === role);
  const [names, copies, appraisals, kept, owed] = ["names", "copies", "appraisals", "kept", "owed"].map(
    (role) => having(role)[0]?.heading ?? "none",
  );
  const skipped = having("skipped")
    .filter((column) => !column.use)
    .map(({ column }) => column);
  const players = csvLine(having("player").map(({ heading }) => heading));
  return {
    players,
    copies,
    appraisals,
    kept,
    owed,
    ...(names && names !== "none" && { names }),
    skip_columns: skipped.join() || "none",
  };
}

/** @type {(columns: import("./sheet.js").Column[], answer: (answers: Answers) => void) => HTMLElement[]} */
function roles(columns, answer) {
  return columns.map((column) => {
    const change = (/** @type {string} */ role) => {
      const others = (/** @type {typeof column} */ other) =>
        other.role === role && role !== "player" ? { ...other, role: "skipped" } : other;
      answer(answersOf(columns.map((other) => (other === column ? { ...column, role } : others(other)))));
    };
    return labelled(
      `Column “${column.heading || column.column}”`,
      select(Object.entries(ROLES), column.role, change, { id: `role-${column.column}` }),
    );
  });
}

/**
 * Each fault, with the ways round it that need no change to the file.
 * @type {(problem: Problem, answers: Answers, answer: (answers: Answers) => void) => HTMLElement[]}
 */
function faults(problem, answers, answer) {
  /** @type {(parameter: string, place: string, label: string) => HTMLElement} */
  const leaveOut = (parameter, place, label) => {
    const earlier = answers[parameter] === "none" ? "no_others" : answers[parameter];
    return button(
      {},
      () => answer({ [parameter]: earlier ? `${place},${earlier}` : place }),
      `Leave out ${label} ${place}`,
    );
  };
  // A remedy with no value is for the roles below to give, and rows and columns have their own buttons.
  const isReady = (/** @type {import("../api.js").Remedy} */ { parameters }) =>
    Object.entries(parameters).every(([name, value]) => value !== "" && !["skip_rows", "skip_columns"].includes(name));
  if (problem.faults.length === 0) return [h("p", { class: "error" }, problem.message)];
  return problem.faults
    .filter((fault) => !fault.doubt)
    .slice(0, MOST_FAULTS)
    .flatMap(({ row, column, message, options = [] }) => [
      h("p", { class: "error" }, row ? `Row ${row}, column ${column}: ${message}` : message),
      h(
        "div",
        { class: "buttons" },
        ...options.filter(isReady).map((option) => choice(option, answer)),
        row && leaveOut("skip_rows", row, "row"),
        column && leaveOut("skip_columns", column, "column"),
      ),
    ]);
}

/**
 * `show` is told of each reading, whether it is certain, and whether it revises one that was. Returns a function that
 * puts the reading away.
 * @param {(sheet: Sheet | undefined, isCertain: boolean, isRevised?: boolean) => void} show
 * @param {() => void} giveUp Goes back to the table that there was.
 */
export function startReader(show, giveUp) {
  const nextSignal = latestOnly();
  /** The source of the last reading that was certain. @type {Blob | string | undefined} */
  let taken;
  const forget = () => {
    nextSignal();
    fill(frame);
  };

  /** @type {(source: Blob | string, answers: Answers, known?: import("./sheet.js").Column[]) => void} */
  function read(source, answers, known) {
    const [signal, focused] = [nextSignal(), frame.contains(document.activeElement) && document.activeElement?.id];
    const answer = (/** @type {Answers} */ more) => read(source, { ...answers, ...more }, known);
    const cancel = () => button({ class: "link" }, () => (forget(), giveUp()), "Forget this sheet");
    /** @type {(...children: import("../dom.js").Child[]) => void} */
    const report = (...children) => {
      fill(frame, ...children);
      if (focused !== false) ((focused && document.getElementById(focused)) || frame).focus();
    };
    const work = async () => {
      /** @type {import("./sheet.js").Dinner} */
      const dinner = parse(
        await post(`dinner?${new URLSearchParams({ ...answers, strict: "true" })}`, source, signal, "text/csv"),
      );
      if (dinner.morsels.length > MAX_ITEMS)
        throw new Problem({ detail: `This page takes up to ${counted(MAX_ITEMS, "item")}.` });
      const { doubts, columns, layout, scale } = dinner.reading;
      known = layout === "columns" ? columns : undefined;
      const notes = dinner.reading.notes.map((note) => note.detail);
      if (scale === "ranks") notes.push("Turned the ranks into points, so that higher is better.");
      const people = dinner.players.flatMap((name, index) => [index > 0 && ", ", h("bdi", {}, name)]);
      report(
        h("p", {}, `Read ${counted(dinner.morsels.length, "item")} for `, ...people, "."),
        ...doubts.map((doubt) => question(doubt, answer)),
        h("ul", { class: "notes" }, ...notes.map((note) => h("li", {}, note))),
        known &&
          h(
            "details",
            focused ? { open: "" } : {},
            h("summary", {}, "Change what a column means"),
            h("div", { class: "fields" }, ...roles(known, answer)),
          ),
        doubts.length > 0 && cancel(),
      );
      show(sheetOf(dinner), doubts.length === 0, source === taken && Object.keys(answers).length > 0);
      if (doubts.length === 0) taken = source;
    };
    show(undefined, false);
    busy(frame, signal, work, (problem) => {
      report(
        ...faults(problem, answers, answer),
        ...problem.doubts.map((doubt) => question(doubt, answer)),
        known && h("div", { class: "fields" }, ...roles(known, answer)),
        cancel(),
      );
    });
  }

  /** The bytes are copied, since a file that has changed since it was chosen cannot be sent again. */
  const open = async (/** @type {File | undefined} */ chosen) =>
    chosen && read(new Blob([await chosen.arrayBuffer()]), {});
  // Emptied, so that choosing the same file again is a change.
  file.addEventListener("change", () => open(file.files?.[0]).finally(() => (file.value = "")));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (event.defaultPrevented || !text.trim().includes("\n")) return;
    event.preventDefault();
    read(text, {});
  });
  return forget;
}
