// The table of players, morsels and utilities, with errors at their cells.

import { button, fill, find, h, part } from "../dom.js";
import { MAX_PLAYERS, MAX_ROWS, usedRows } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/**
 * @typedef {object} Edits
 * @property {() => void} typed A cell has changed.
 * @property {(change: (sheet: Sheet) => void) => void} reshape Changes more than a cell, in a way that can be undone.
 * @property {(text: string) => void} readTable Takes a whole table that was pasted into a cell.
 */

const HEADER = -1;
const table = part("sheet");

/** @type {(row: number, column: number) => HTMLElement | null} */
const cellAt = (row, column) => document.getElementById(`cell_${row}_${column}`);

/**
 * @param {Sheet} sheet
 * @param {Edits} edits
 */
export function showSheet(sheet, edits) {
  /** @type {(row: number, column: number) => HTMLInputElement} */
  const input = (row, column) => {
    const [cells, index] = row === HEADER ? [sheet.players, column - 1] : [sheet.rows[row], column];
    const element = h("input", { id: `cell_${row}_${column}`, dir: "auto", autocomplete: "off", spellcheck: "false" });
    // A cell widens with its number, so that no digit is hidden.
    const fit = () => (element.size = column === 0 ? 1 : Math.min(Math.max(element.value.length - 1, 1), 24));
    if (row !== HEADER && column > 0) element.inputMode = "decimal";
    element.value = cells[index];
    fit();
    element.addEventListener("input", () => {
      cells[index] = element.value;
      fit();
      label(sheet);
      edits.typed();
    });
    element.addEventListener("keydown", (event) => {
      const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
      if (step === undefined || event.isComposing) return;
      event.preventDefault();
      cellAt(row + step, column)?.focus();
    });
    element.addEventListener("paste", (event) => paste(event, row, column, edits));
    return element;
  };
  /** @type {(name: string, change: (sheet: Sheet) => void, next: string) => HTMLElement} */
  const remover = (name, change, next) =>
    button(
      { class: "remove", "aria-label": `Remove ${name}` },
      () => {
        edits.reshape(change);
        part(next).focus();
      },
      "×",
    );

  const players = sheet.players.map((_, player) => {
    const remove =
      sheet.players.length > 2 && remover(`player ${player + 1}`, (sheet) => removePlayer(sheet, player), "add-player");
    return h(
      "th",
      { scope: "col", class: `player-${player}` },
      h("div", { class: "with-button" }, input(HEADER, player + 1), remove),
    );
  });
  const rows = sheet.rows.map((cells, row) =>
    h(
      "tr",
      {},
      ...cells.map((_, column) =>
        column === 0 ? h("th", { scope: "row" }, input(row, 0)) : h("td", {}, input(row, column)),
      ),
      h(
        "td",
        {},
        remover(`morsel ${row + 1}`, (sheet) => sheet.rows.splice(row, 1), "add-morsel"),
      ),
    ),
  );
  const corner = h("th", { scope: "col" }, "Morsel, and its worth to");
  fill(table, h("thead", {}, h("tr", {}, corner, ...players, h("td"))), h("tbody", {}, ...rows));
  label(sheet);
  offer("add-morsel", sheet.rows.length < MAX_ROWS, () => {
    edits.reshape((sheet) => sheet.rows.push(blankRow(sheet)));
    cellAt(rows.length, 0)?.focus();
  });
  offer("add-player", sheet.players.length < MAX_PLAYERS, () => {
    edits.reshape(addPlayer);
    cellAt(HEADER, players.length + 1)?.focus();
  });
}

/** @type {(id: string, isPossible: boolean, act: () => void) => void} */
function offer(id, isPossible, act) {
  Object.assign(find(id, HTMLButtonElement), { disabled: !isPossible, onclick: act });
}

/**
 * Names each cell for a screen reader.
 * @param {Sheet} sheet
 */
function label(sheet) {
  sheet.players.forEach((_, player) =>
    cellAt(HEADER, player + 1)?.setAttribute("aria-label", `Name of player ${player + 1}`),
  );
  sheet.rows.forEach(([name], row) => {
    const labels = sheet.players.map((player) => `Worth of ${name || `morsel ${row + 1}`} to ${player}`);
    [`Name of morsel ${row + 1}`, ...labels].forEach((text, column) =>
      cellAt(row, column)?.setAttribute("aria-label", text),
    );
  });
}

/** @type {(sheet: Sheet) => string[]} */
const blankRow = (sheet) => Array(sheet.players.length + 1).fill("");

/** @param {Sheet} sheet */
function addPlayer(sheet) {
  const used = usedRows(sheet);
  sheet.players.push(`Player ${sheet.players.length + 1}`);
  for (const row of sheet.rows) row.push(used.includes(row) ? "0" : "");
  if (sheet.order === "thue_morse") sheet.order = "snake";
}

/** @type {(sheet: Sheet, player: number) => void} */
function removePlayer(sheet, player) {
  sheet.players.splice(player, 1);
  for (const row of sheet.rows) row.splice(player + 1, 1);
  sheet.first = sheet.first === player ? -1 : sheet.first - Number(sheet.first > player);
}

/**
 * A block of cells that fits fills the table from this cell on. One with a header is a whole table.
 * @type {(event: ClipboardEvent, row: number, column: number, edits: Edits) => void}
 */
function paste(event, row, column, edits) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const block = text
    .replace(/[\r\n]+$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t"));
  if (block.length === 1 && block[0].length === 1) return;
  event.preventDefault();
  const isNumbers = block.every((cells) =>
    cells.slice(column === 0 ? 1 : 0).every((cell) => /^[-−]?[\d.]+$/.test(cell)),
  );
  const fits =
    row !== HEADER && row + block.length <= MAX_ROWS && block.every((cells) => cellAt(row, column + cells.length - 1));
  const isSeparated = block.every((cells) => /[,;]/.test(cells[0]));
  if (!isNumbers || !fits || isSeparated) return edits.readTable(text);
  edits.reshape((sheet) =>
    block.forEach((cells, below) =>
      (sheet.rows[row + below] ??= blankRow(sheet)).splice(column, cells.length, ...cells),
    ),
  );
  cellAt(row, column)?.focus();
}

/**
 * Puts each fault under its cell, and any other under the table. With no problem, clears them.
 * @param {Sheet} sheet
 * @param {import("../api.js").Problem} [problem]
 */
export function showProblem(sheet, problem) {
  for (const message of table.querySelectorAll(".error")) message.remove();
  for (const input of table.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
  const used = usedRows(sheet);
  const unplaced = problem?.faults.length === 0 ? [problem.message] : [];
  if (problem?.code === "work_limit") unplaced.push("Settle and Draft take any number.");
  for (const { pointer, detail } of problem?.faults ?? []) {
    const [, field, index, player] = /\/(players|morsels)\/(\d+)(?:\/utilities\/(\d+))?/.exec(pointer) ?? [];
    const input =
      field === "players"
        ? cellAt(HEADER, Number(index) + 1)
        : cellAt(sheet.rows.indexOf(used[Number(index)]), Number(player ?? -1) + 1);
    if (!(input instanceof HTMLInputElement)) {
      unplaced.push(detail);
      continue;
    }
    const isBlank = player !== undefined && input.value.trim() === "";
    input
      .closest("th, td")
      ?.append(
        h(
          "p",
          { class: "error", id: `${input.id}_error` },
          isBlank ? "Type a number: 0 if it is worth nothing." : detail,
        ),
      );
    input.setAttribute("aria-invalid", "true");
    input.setAttribute("aria-describedby", `${input.id}_error`);
  }
  const placed = (problem?.faults.length ?? 0) - unplaced.length;
  if (placed > 0) unplaced.push(placed === 1 ? "One cell needs mending." : `${placed} cells need mending.`);
  part("problem").textContent = unplaced.join("\n");
}
