// Putting a list's rows in order by dragging them, with a finger or a mouse.

/** So near the top or the bottom of the window, the page scrolls. */
const EDGE_PIXELS = 70;
const SCROLL_PIXELS = 12;

/** @param {Element} row */
function middleOf(row) {
  const { top, height } = row.getBoundingClientRect();
  return top + height / 2;
}

/**
 * The neighbours move round the row, since a row that left the page even for a moment would lose its pointer.
 * @type {(row: Element, y: number) => void}
 */
function moveTo(row, y) {
  while (row.previousElementSibling && y < middleOf(row.previousElementSibling)) row.after(row.previousElementSibling);
  while (row.nextElementSibling && y > middleOf(row.nextElementSibling)) row.before(row.nextElementSibling);
}

/** @type {(row: HTMLElement, handle: HTMLElement, dropped: () => void) => void} */
export function letDrag(row, handle, dropped) {
  handle.addEventListener("pointerdown", (event) => {
    let y = event.clientY;
    const end = new AbortController();
    const { signal } = end;
    const follow = () => {
      if (signal.aborted || !row.isConnected) return;
      if (y < EDGE_PIXELS) scrollBy(0, -SCROLL_PIXELS);
      if (y > innerHeight - EDGE_PIXELS) scrollBy(0, SCROLL_PIXELS);
      moveTo(row, y);
      requestAnimationFrame(follow);
    };
    const drop = () => {
      end.abort();
      moveTo(row, y);
      row.classList.remove("dragged");
      dropped();
    };
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
    handle.addEventListener("pointermove", (moved) => (y = moved.clientY), { signal });
    handle.addEventListener("lostpointercapture", drop, { signal });
    row.classList.add("dragged");
    follow();
  });
}
