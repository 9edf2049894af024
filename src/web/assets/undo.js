// Taking back what removed something: a row, a person, or the whole sheet.
//
// The offer stands in the flow of the page. One that floated would lie over cells, and take taps that are meant for them.

import { button, fill, h } from "./dom.js";
import { say } from "./say.js";

export const undoBar = h("div", { id: "undo", class: "unprinted", role: "status" });
/** @type {{ done: string, restore: () => void }[]} */
const steps = [];
/** The last offer, as it is repeated in a list. @type {HTMLElement | undefined} */
let repeated;

function draw() {
  repeated?.remove();
  const last = steps.at(-1);
  if (!last) return fill(undoBar);
  fill(
    undoBar,
    h("span", {}, last.done),
    button({}, undo, say("list_undo")),
    button({ class: "link" }, forgetUndos, say("list_dismiss")),
  );
}

function undo() {
  steps.pop()?.restore();
  draw();
}

/** @type {(done: string, restore: () => void) => void} */
export function offerUndo(done, restore) {
  steps.push({ done, restore });
  draw();
}

/**
 * Repeats the last offer where its row was, since a long list ends far from the bar.
 * @param {HTMLTableRowElement} next The row that has taken its place.
 */
export function repeatUndoAbove(next) {
  const offer = [h("span", {}, steps.at(-1)?.done), button({ class: "link" }, undo, say("list_put_back"))];
  repeated = h("tr", { class: "further" }, h("td", { colspan: String(next.cells.length) }, ...offer));
  next.before(repeated);
}

export function forgetUndos() {
  steps.length = 0;
  draw();
}
