// A dinner as it is typed, and the request that it stands for.

import { numberOf } from "../words.js";

/**
 * @typedef {object} Sheet
 * @property {number} version
 * @property {string[]} players
 * @property {string[][]} rows Each a morsel's name, then a utility for each player, as typed.
 * @property {number} first -1 for whoever the API would have start.
 * @property {string} order One of the API's, or `fairest`.
 * @property {string[]} [turns] Of `fairest`, once they are worked out.
 * @property {number[]} altruism How much each of two players counts the other's score.
 * @property {number[]} selfishness How much each counts her own.
 * @property {string[]} strategies How each of two players picks.
 */

/** More would make the page slow; the API takes far more. */
export const MAX_ROWS = 500;
export const MAX_PLAYERS = 20;
export const STRATEGIES = {
  crossout: "Crossout",
  greedy: "Greedy: own favourite",
  spiteful: "Spiteful: the other’s favourite",
  competitive: "Competitive: the largest sum",
  cooperative: "Cooperative: the largest difference",
  masochistic: "Masochistic: own least favourite",
};

/** A link of format 1 has none of these, and means these values. */
const addedInFormat2 = () => ({ version: 2, selfishness: [1, 1], strategies: ["crossout", "crossout"] });

/**
 * @param {string[]} players
 * @param {(string | number)[][]} rows
 * @param {string} order
 * @returns {Sheet}
 */
export function sheetOf(players, rows, order = "alternating") {
  return { players, rows: rows.map((row) => row.map(String)), first: -1, order, altruism: [0, 0], ...addedInFormat2() };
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
    /** @type {Sheet} */
    const { version, players, rows, first, order, altruism, selfishness, strategies } = {
      ...addedInFormat2(),
      ...JSON.parse(text),
    };
    const isSound =
      isTexts(players, 2, MAX_PLAYERS) &&
      rows.length <= MAX_ROWS &&
      rows.every((row) => isTexts(row, players.length + 1, players.length + 1)) &&
      Number.isInteger(first) &&
      (first === -1 || first in players) &&
      ["alternating", "snake", "thue_morse", "fairest"].includes(order) &&
      [altruism, selfishness].every((pair) => pair.length === 2 && pair.every(Number.isFinite)) &&
      strategies.length === 2 &&
      strategies.every((strategy) => Object.hasOwn(STRATEGIES, strategy)) &&
      version === 2;
    return isSound ? { players, rows, first, order, altruism, version, selfishness, strategies } : undefined;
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
 * A cell as JSON, with every digit. What is no number goes as text, for the API to explain.
 * @param {string} cell
 */
const number = (cell) => numberOf(cell, "point") ?? JSON.stringify(cell);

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
  const turns = sheet.turns ? { order: sheet.turns } : { first: playersOf(sheet)[sheet.first], order: sheet.order };
  return { ...turns, ...tastesOf(sheet) };
}

/**
 * The rules but for the turns.
 * @param {Sheet} sheet
 */
export function tastesOf(sheet) {
  const [[beta_a, alpha_b], [alpha_a, beta_b]] = [sheet.altruism, sheet.selfishness];
  const isWeighted = sheet.players.length === 2 && (beta_a !== 0 || alpha_b !== 0 || alpha_a !== 1 || beta_b !== 1);
  return {
    ties: "break",
    ...(isWeighted && { weights: { alpha_a, beta_a, alpha_b, beta_b } }),
  };
}
