// The grid as one stop for Tab. The arrow keys move within it, and Enter goes to the next cell to type in.

const CONTROLS = "input, select, button";
/** A phone's keyboard has no arrows, and its key for the next field goes by the order of Tab. */
const isTouch = matchMedia("(pointer: coarse)").matches;

/** @type {(element: Element | null | undefined, selector?: string) => HTMLElement[]} */
const controlsOf = (element, selector = CONTROLS) =>
  /** @type {HTMLElement[]} */ ([...(element?.querySelectorAll(selector) ?? [])]);

/** @param {HTMLElement | null | undefined} control */
export function enter(control) {
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}

/**
 * Makes this control the one at which Tab stops; by default the first.
 * @param {HTMLElement} body
 * @param {EventTarget | null} [stop]
 */
function setTabStop(body, stop = body.querySelector(CONTROLS)) {
  for (const control of controlsOf(body)) {
    control.tabIndex = control === stop || (isTouch && control.matches(".typed")) ? 0 : -1;
  }
}

/**
 * In a field, Left and Right move the caret, until it is at the end or the whole text is selected.
 * @type {(control: HTMLElement, step: number) => boolean}
 */
function canLeave(control, step) {
  if (!(control instanceof HTMLInputElement)) return true;
  const isAtStart = control.selectionStart === 0;
  const isAtEnd = control.selectionEnd === control.value.length;
  return step < 0 ? isAtStart : isAtEnd;
}

/** @type {(body: HTMLElement, control: HTMLElement, key: string) => HTMLElement | undefined} */
function neighbour(body, control, key) {
  const row = control.closest("tr");
  const own = controlsOf(row);
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const step = key === "ArrowLeft" ? -1 : 1;
    return canLeave(control, step) ? own[own.indexOf(control) + step] : undefined;
  }
  if (key === "ArrowUp" || key === "ArrowDown") {
    const others = controlsOf(key === "ArrowUp" ? row?.previousElementSibling : row?.nextElementSibling);
    const sameColumn = others.find((other) => other.dataset.key === control.dataset.key);
    return sameColumn ?? others[Math.min(own.indexOf(control), others.length - 1)] ?? control;
  }
  if (key !== "Enter" || !(control instanceof HTMLInputElement)) return undefined;
  const all = controlsOf(body);
  return all.slice(all.indexOf(control) + 1).find((other) => other.matches(".typed"));
}

/**
 * `pastEnd` is for Enter in the last cell.
 * @type {(body: HTMLElement, pastEnd: () => void) => void}
 */
export function listenForKeys(body, pastEnd) {
  setTabStop(body);
  body.addEventListener("focusin", (event) => setTabStop(body, event.target));
  body.addEventListener("keydown", (event) => {
    const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing);
    if (!isPlain || !(event.target instanceof HTMLElement)) return;
    const next = neighbour(body, event.target, event.key);
    if (next) {
      event.preventDefault();
      enter(next);
    } else if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
      pastEnd();
    }
  });
}
