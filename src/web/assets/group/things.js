// A group's things as tiles with their photos, and a closer look at one.

import { button, buttons, h, quiet } from "../dom.js";
import { say } from "../say.js";
import { photoOf } from "./photos.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./lines.js").Line} Line */
/** @typedef {import("../dom.js").Child} Child */

/** For so long a closer look takes no tap, or the second half of a double tap would press what has just come up. */
const SETTLING_MILLISECONDS = 400;

/**
 * A button, and the place on it for a mark such as a rank.
 * @type {(group: Group, line: Line, tap: () => void, make?: typeof button) => { tile: HTMLButtonElement, mark: HTMLElement }}
 */
export function tileOf(group, line, tap, make = button) {
  const mark = h("span", { class: "mark" });
  const words = h("span", {}, h("bdi", {}, line.name), h("small", {}, line.facts));
  return { tile: make({ class: "thing" }, tap, photoOf(group, line.id), words, mark), mark };
}

/**
 * It stands outside the group's own part of the page, so a redrawing leaves it open.
 * @type {(group: Group, line: Line, ...controls: Child[]) => HTMLDialogElement}
 */
export function lookCloser(group, line, ...controls) {
  const dialog = h("dialog", { class: "card closer", "aria-labelledby": "closer-name" });
  const contents = h(
    "div",
    { class: "settling" },
    h("h2", { id: "closer-name", tabindex: "-1", autofocus: "" }, h("bdi", {}, line.name)),
    photoOf(group, line.id),
    quiet(line.facts),
    ...controls,
    buttons(button({}, () => dialog.close(), say("picking_back"))),
  );
  dialog.append(contents);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  setTimeout(() => contents.classList.remove("settling"), SETTLING_MILLISECONDS);
  return dialog;
}
