// A button that makes a pick. After it the next turn's buttons stand in the same place, so a double tap must count once.

import { h } from "../dom.js";

const DOUBLE_MILLISECONDS = 450;
const DOUBLE_PIXELS = 30;
/** A browser counts a mouse's clicks, but not every one counts a finger's. */
const isTouch = matchMedia("(pointer: coarse)").matches;
/** @type {MouseEvent | undefined} */
let last;

/** @param {MouseEvent} event */
function isSecondOfTwo({ detail, timeStamp, screenX, screenY }) {
  if (detail !== 1 || !isTouch || !last) return detail > 1;
  const isNear = Math.hypot(screenX - last.screenX, screenY - last.screenY) < DOUBLE_PIXELS;
  return isNear && timeStamp - last.timeStamp < DOUBLE_MILLISECONDS;
}

/** @type {typeof import("../dom.js").button} */
export function pickButton(attributes, act, ...children) {
  const element = h("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", (event) => {
    if (isSecondOfTwo(event)) return;
    last = event;
    act();
  });
  return element;
}
