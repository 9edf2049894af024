// Explore: holds the sheet, and connects the parts of the page to it.

import { solve } from "./answers.js";
import { latestOnly } from "../api.js";
import { fill, find, h, part } from "../dom.js";
import { showSheet } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { startImporter } from "./importer.js";
import { showRules } from "./rules.js";
import { copyLink, remember, remembered, takeLinkedSheet } from "./share.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const TYPING_MILLISECONDS = 200;
const examples = Object.entries(EXAMPLES);
const chooser = find("example", HTMLSelectElement);
const nextSignal = latestOnly();

let sheet = remembered() ?? structuredClone(examples[0][1]);
/** Sheets that were replaced or reshaped, so that nothing typed is lost. @type {Sheet[]} */
const earlier = [];

/** @param {number} delay */
function changed(delay = TYPING_MILLISECONDS) {
  const signal = nextSignal();
  setTimeout(() => signal.aborted || solve(sheet, signal), delay);
  remember(sheet);
  chooser.value = examples.find(([, example]) => JSON.stringify(example) === JSON.stringify(sheet))?.[0] ?? "";
  part("copied").hidden = true;
}

/** @param {string[]} notes */
function show(notes = []) {
  showSheet(sheet, edits);
  showRules(sheet, changed);
  fill(part("notes"), ...notes.map((note) => h("li", {}, note)));
  part("undo").hidden = earlier.length === 0;
  changed(0);
}

/** @type {(next: Sheet, notes?: string[]) => void} */
function replace(next, notes) {
  earlier.push(sheet);
  sheet = next;
  show(notes);
}

/** @type {import("./editor.js").Edits} */
const edits = {
  typed() {
    showRules(sheet, changed);
    changed();
  },
  reshape(change) {
    const next = structuredClone(sheet);
    change(next);
    replace(next);
  },
  readTable: startImporter(replace),
};

/** @param {boolean} isOpening Whether the page has shown nothing yet. */
function followLink(isOpening) {
  const linked = takeLinkedSheet();
  if (linked === "broken") show(["That link is cut short or damaged, so its dinner could not be opened."]);
  else if (linked && (!isOpening || remembered())) replace(linked);
  else if (isOpening) {
    sheet = linked ?? sheet;
    show();
  }
}

fill(chooser, h("option", { value: "", disabled: "" }, "Your own"), ...examples.map(([name]) => new Option(name)));
chooser.addEventListener("change", () => replace(structuredClone(examples[chooser.selectedIndex - 1][1])));
part("undo").addEventListener("click", () => {
  sheet = earlier.pop() ?? sheet;
  show();
  if (earlier.length === 0) part("add-morsel").focus();
});
part("copy-link").addEventListener("click", () => copyLink(sheet));
addEventListener("hashchange", () => followLink(false));
followLink(true);
