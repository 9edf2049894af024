// Dinners to start from. The estate and the draft are made up.

import { blankSheet } from "../turns/link.js";

/** @typedef {import("../turns/link.js").Sheet} Sheet */

/** @type {(players: string[], rows: (string | number)[][], order?: string) => Sheet} */
const sheetOf = (players, rows, order = "alternating") => ({
  ...blankSheet(),
  players,
  rows: rows.map((row) => row.map(String)),
  order,
});

const DISHES = [
  "Shiro",
  "Gomen",
  "Misir",
  "Tibs",
  "Kik",
  "Atkilt",
  "Kitfo",
  "Doro wat",
  "Fosolia",
  "Ayib",
  "Dulet",
  "Azifa",
  "Timatim",
  "Firfir",
];

/**
 * One of the paper's permutation dinners: Alice's utilities rise from 1, and these are Bob's.
 * @param {number[]} his
 */
const paper = (his) =>
  sheetOf(
    ["Alice", "Bob"],
    his.map((utility, index) => [DISHES[index], index + 1, utility]),
  );

/** @type {Record<string, Sheet>} */
export const EXAMPLES = {
  "Paper: the board of 8": paper([8, 3, 6, 4, 1, 2, 5, 7]),
  "An estate": sheetOf(
    ["Ann", "Ben"],
    [
      ["Lake cabin", 52000, 31000],
      ["Sailing boat", 18000, 36000],
      ["Piano", 24000, 2500],
      ["Old car", 14000, 21000],
      ["Paintings", 16000, 12000],
      ["Workshop tools", 900, 9500],
      ["Library", 7500, 4000],
      ["Dining table", 3200, 5800],
    ],
  ),
  "A draft of three": sheetOf(
    ["Owls", "Foxes", "Hares"],
    [
      ["Striker", 9, 8, 6],
      ["Playmaker", 8, 9, 7],
      ["Goalkeeper", 3, 5, 9],
      ["Left wing", 7, 2, 4],
      ["Right wing", 6, 6, 1],
      ["Centre back", 4, 7, 8],
      ["Left back", 5, 1, 3],
      ["Right back", 1, 4, 5],
      ["Sweeper", 2, 3, 2],
    ],
    "snake",
  ),
  "Paper: three items": { ...paper([2, 3, 1]), first: 0 },
  "Paper: the meal of 14": paper([6, 14, 10, 3, 7, 5, 9, 8, 4, 13, 12, 11, 2, 1]),
  "Paper: inefficient, D₁": paper([5, 1, 2, 4, 6, 3]),
  "Paper: inefficient, D₂": paper([5, 1, 2, 3, 4, 6]),
  "An empty table": sheetOf(["Ann", "Ben"], []),
};
