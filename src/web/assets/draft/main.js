// Draft: advice before each of the visitor's picks, in a draft that is really happening.

import { find } from "../dom.js";
import { Saved } from "../saved.js";
import { showGrid } from "../table/grid.js";
import { calledBy, whatIsMissing } from "../table/sheet.js";
import { Table } from "../table/table.js";
import { FORMAT } from "../estate/first.js";
import { showBoard } from "./board.js";
import { showRules, turnsOf } from "./rules.js";

const saved = new Saved("draft", FORMAT);
const work = await saved.kept();

/** @param {string} [starter] */
function drawRules(starter) {
  const names = work.sheet.people.map((person) => calledBy(work.sheet, person));
  const changed = () => {
    drawRules();
    table.refresh();
  };
  showRules(names, work.draft, changed, starter);
}

function draw() {
  const { sheet } = work;
  showGrid({ sheet, noun: "item", people: sheet.people, changed: () => table.typed() });
  drawRules();
}

/** @type {(dinner: import("../table/dinner.js").Dinner, signal: AbortSignal) => Promise<void>} */
async function solve(dinner, signal) {
  const { draft } = work;
  const turns = await turnsOf(dinner, draft, signal);
  // A pick of an item that is no longer listed is undone, with all that came after it.
  const names = new Set(dinner.morsels.map((morsel) => morsel.name));
  const lost = draft.picks.findIndex((name) => !names.has(name));
  if (lost >= 0) draft.undone.push(...draft.picks.splice(lost).reverse());
  draft.undone = draft.undone.filter((name) => names.has(name));
  drawRules(turns[0]);
  showBoard({ dinner, turns, draft, currency: work.sheet.currency }, () => table.keep(), signal);
}

const obstacle = () => whatIsMissing(work.sheet, "item");
const table = new Table(work, {
  saved,
  noun: "item",
  draw,
  obstacle,
  solve,
});
find("setup", HTMLDetailsElement).open = work.draft.picks.length === 0;
table.start();
