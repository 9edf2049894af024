// Taking back what removed something: a row, a person, or the whole sheet.

import { button, fill, h } from "./dom.js";

export const undoBar = h("div", { id: "undo", class: "unprinted", role: "status" });
/** @type {{ done: string, restore: () => void }[]} */
const steps = [];

function draw() {
  const last = steps.at(-1);
  if (!last) return fill(undoBar);
  fill(undoBar, h("span", {}, last.done), button({}, undo, "Undo"), button({ class: "link" }, forgetUndos, "Dismiss"));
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

export function forgetUndos() {
  steps.length = 0;
  draw();
}
