// Draft: advice before each of the visitor's picks, in a draft that is really happening.

import { find } from "../dom.js";
import { keep, kept } from "../keep.js";
import { showGrid } from "../table/grid.js";
import { blankSheet } from "../table/sheet.js";
import { startTable } from "../table/table.js";
import { showBoard } from "./board.js";
import { showRules, turnsOf } from "./rules.js";

/** @returns {import("./board.js").Draft} */
const freshDraft = () => ({
  rules: { me: 0, first: -1, order: "alternating", opponent: "", weights: null },
  picks: [],
  undone: [],
});

const state = kept("draft", { version: 1, sheet: blankSheet(), ...freshDraft() });
const setup = find("setup", HTMLDetailsElement);
const save = () => void keep("draft", state);

/** @param {string} [starter] */
function drawRules(starter) {
  showRules(state.sheet.people, state.rules, () => (drawRules(), table.refresh()), starter);
}

/** @param {import("../table/sheet.js").Sheet} [preview] */
function draw(preview) {
  showGrid({
    sheet: preview ?? state.sheet,
    isPreview: Boolean(preview),
    changed: (isReshaped) => (isReshaped && drawRules(), table.typed()),
  });
  drawRules();
}

/** @type {(dinner: import("../table/sheet.js").Dinner, signal: AbortSignal) => Promise<void>} */
async function solve(dinner, signal) {
  const turns = await turnsOf(dinner, state.rules, signal);
  // A pick of an item that is no longer listed is undone, with all that came after it.
  const names = new Set(dinner.morsels.map((morsel) => morsel.name));
  const lost = state.picks.findIndex((name) => !names.has(name));
  if (lost >= 0) state.undone.push(...state.picks.splice(lost).reverse());
  state.undone = state.undone.filter((name) => names.has(name));
  drawRules(turns[0]);
  showBoard(dinner, turns, state, () => (save(), state.picks.length === 1 && (setup.open = false)), signal);
}

const table = startTable({
  sheet: () => state.sheet,
  replace: (sheet) => ((setup.open = true), Object.assign(state, { sheet }, freshDraft())),
  draw,
  obstacle: save,
  solve,
});
setup.open = state.picks.length === 0;
draw();
table.refresh();
