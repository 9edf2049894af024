// Entering values in turn on one device, unseen by the others.

import { busy, latestOnly } from "../api.js";
import { button, fill, h, part } from "../dom.js";
import { markFaults, showGrid, whatIsMissing } from "../table/grid.js";
import { understand, usedItems } from "../table/sheet.js";

/** @typedef {import("../table/sheet.js").Sheet} Sheet */

const frame = part("secrecy");
const nextSignal = latestOnly();

/** @type {(sheet: Sheet, person: number) => import("../table/sheet.js").Item[]} */
export const unvalued = (sheet, person) => usedItems(sheet).filter((item) => item.values[person].trim() === "");

/**
 * A button for each person's turn.
 * @type {(sheet: Sheet, begin: (person: number) => void) => void}
 */
export function offerTurns(sheet, begin) {
  const turn = (/** @type {string} */ name, /** @type {number} */ person) => {
    const isDone = usedItems(sheet).length > 0 && unvalued(sheet, person).length === 0;
    const rename = h("input", { value: name, dir: "auto", "aria-label": `Name of person ${person + 1}` });
    rename.addEventListener("change", () => ((sheet.people[person] = rename.value), begin(-1)));
    const start = button(
      { id: `turn-${person}`, "aria-label": `Enter the values of person ${person + 1}` },
      () => begin(person),
      isDone ? "Done. Enter afresh" : "Enter the values",
    );
    return h("div", { class: "buttons" }, rename, start);
  };
  fill(
    frame,
    h(
      "p",
      { class: "quiet" },
      "List the items, and pass the device round. The agreement will show only what each person’s own share is worth to them.",
    ),
    ...sheet.people.map(turn),
  );
}

/**
 * One person's turn. She sees only what she has yet to value, so taking her turn shows nothing.
 * @type {(sheet: Sheet, person: number, typed: () => void, end: () => void) => void}
 */
export function takeTurn(sheet, person, typed, end) {
  const open = unvalued(sheet, person);
  const only = open.length > 0 ? open : usedItems(sheet);
  for (const item of only) item.values[person] = "";
  const message = h("p", { class: "error", role: "alert" });
  // Her numbers are checked while she can still see them: in a sheet where everyone has hers.
  const finish = () => {
    const items = usedItems(sheet).map((item) => ({ ...item, values: item.values.map(() => item.values[person]) }));
    const hers = {
      ...sheet,
      items,
      people: sheet.people.map((name, other) =>
        other === 0 ? sheet.people[person] : other === person ? sheet.people[0] : name,
      ),
      hasMarket: false,
    };
    const signal = nextSignal();
    message.textContent = items.length > 0 ? (whatIsMissing(hers) ?? "") : "";
    if (items.length === 0) end();
    else if (!message.textContent) {
      busy(
        frame,
        signal,
        () => understand(hers, signal).then(end),
        (problem) => {
          if (problem.doubts.length > 0) end();
          else message.textContent = markFaults(hers, problem)[0];
        },
      );
    }
  };
  showGrid({ sheet, columns: [person], only, changed: typed });
  fill(frame, message, button({ class: "primary" }, finish, "Done: hide my values"));
  part("grid").querySelector("td")?.querySelector("input")?.focus();
}
