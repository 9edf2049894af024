// A dinner as it is typed, and the request that it stands for.

/**
 * @typedef {object} Sheet
 * @property {string[]} players
 * @property {string[][]} rows Each a morsel's name, then a utility for each player, as typed.
 * @property {number} first
 * @property {string} order
 * @property {number[]} altruism How much each of two players counts the other's score.
 */

/** More would make the page slow; the API takes far more. */
export const MAX_ROWS = 500;
export const MAX_PLAYERS = 20;

/**
 * @param {string[]} players
 * @param {(string | number)[][]} rows
 * @param {string} order
 * @returns {Sheet}
 */
export function sheetOf(players, rows, order = "alternating") {
  return { players, rows: rows.map((row) => row.map(String)), first: 0, order, altruism: [0, 0] };
}

/**
 * A sheet from a link or from storage, neither of which is trusted.
 * @param {string} text
 * @returns {Sheet | undefined}
 */
export function parseSheet(text) {
  /** @type {(list: unknown, least: number, most: number) => boolean} */
  const isTexts = (list, least, most) =>
    Array.isArray(list) &&
    list.length >= least &&
    list.length <= most &&
    list.every((item) => typeof item === "string");
  try {
    const { players, rows, first, order, altruism } = /** @type {Sheet} */ (JSON.parse(text));
    const isSound =
      isTexts(players, 2, MAX_PLAYERS) &&
      rows.length <= MAX_ROWS &&
      rows.every((row) => isTexts(row, players.length + 1, players.length + 1)) &&
      Number.isInteger(first) &&
      first in players &&
      ["alternating", "snake", "thue_morse"].includes(order) &&
      altruism.length === 2 &&
      altruism.every(Number.isFinite);
    return isSound ? { players, rows, first, order, altruism } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The rows that are sent: those with anything in them.
 * @param {Sheet} sheet
 */
export const usedRows = (sheet) => sheet.rows.filter((row) => row.some((cell) => cell.trim() !== ""));

/** @param {Sheet} sheet */
export const playersOf = (sheet) => sheet.players.map((name) => name.trim());

/**
 * A cell as JSON, with its digits as typed. What is no number goes as text, for the API to explain.
 * @param {string} cell
 */
function number(cell) {
  const match = /^([-+−]?)(?=\.?\d)0*(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i.exec(cell.trim());
  if (!match) return JSON.stringify(cell);
  const [, sign, whole, fraction, power] = match;
  return `${sign === "" || sign === "+" ? "" : "-"}${whole || "0"}${fraction ? `.${fraction}` : ""}${power ?? ""}`;
}

/**
 * The dinner as JSON, with its rules or with other options in their place.
 * @param {Sheet} sheet
 * @param {object} options
 */
export function dinnerOf(sheet, options = rulesOf(sheet)) {
  const morsels = usedRows(sheet).map(
    ([name, ...cells]) => `{"name":${JSON.stringify(name.trim())},"utilities":[${cells.map(number)}]}`,
  );
  return `{"morsels":[${morsels}],${JSON.stringify({ players: playersOf(sheet), ...options }).slice(1)}`;
}

/** @param {Sheet} sheet */
function rulesOf(sheet) {
  const [beta_a, alpha_b] = sheet.altruism;
  const isWeighted = sheet.players.length === 2 && (beta_a !== 0 || alpha_b !== 0);
  return {
    first: playersOf(sheet)[sheet.first],
    order: sheet.order,
    ties: "break",
    ...(isWeighted && { weights: { beta_a, alpha_b } }),
  };
}
