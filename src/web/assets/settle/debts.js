// A debt that is typed with no minus sign reads as something worth having. The service suspects some; this asks.

import { button, buttons, h } from "../dom.js";
import { FIRST_ROW } from "../table/dinner.js";
import { usedItems } from "../table/sheet.js";

/**
 * A question about the first item that may be owed, and about which nobody has said. `answered` draws the page anew.
 * @type {(sheet: import("../table/sheet.js").Sheet, reading: import("../table/dinner.js").Reading, answered: () => void) => HTMLElement | undefined}
 */
export function askAboutDebts(sheet, { doubts, assumptions }, answered) {
  const items = usedItems(sheet);
  const rows = [...doubts, ...assumptions].find((doubt) => doubt.code === "debts")?.rows ?? [];
  const item = rows
    .map((row) => items[Number(row) - FIRST_ROW])
    .find((one) => one.standing === "owned" && !one.isConfirmed);
  if (!item) return undefined;
  const answer = (/** @type {string} */ standing) => {
    Object.assign(item, { standing, isConfirmed: true });
    answered();
  };
  return h(
    "fieldset",
    { class: "question" },
    h("legend", {}, "Is “", h("bdi", {}, item.name), "” owned or owed?"),
    buttons(
      button({}, () => answer("owed"), "Owed: count it against whoever takes it on"),
      button({}, () => answer("owned"), "Owned: it is worth having"),
    ),
  );
}
