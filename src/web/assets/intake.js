// The ways in for a sheet or for saved work: pasting, dropping and opening.

import { Problem } from "./api.js";
import { buttons, h } from "./dom.js";
import { say } from "./say.js";
import { toBase64 } from "./vault.js";

/** A larger file would not fit in what the device keeps, nor its items on the page. */
const MAX_FILE_BYTES = 16 << 20;

/**
 * Its text, and its bytes in base 64. Throws a `Problem`.
 * @param {Blob} file
 */
export async function readFile(file) {
  if (file.size > MAX_FILE_BYTES) throw new Problem({ detail: say("list_too_large") });
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { text: new TextDecoder().decode(bytes), bytes: toBase64(bytes) };
}

/** A name, and after a space a sum with any currency's sign. A plain space parts no thousands: "Room 1 250" is ambiguous. */
const NAME_AND_SUM = /^([^\t;,]*?\p{L}[^\t;,]*?):? +(-?\p{Sc}?\d[\d.,'’\u00a0\u202f]*(?:[ \u00a0\u202f]?\p{Sc})?)$/u;

/**
 * A list such as "Sofa 800" gets a column for its sums, unless they only number its lines, as in "Room 1".
 * @param {string} text
 */
function tabled(text) {
  const lines = text.split("\n").map((line) => line.trim());
  const parts = lines.filter(Boolean).map((line) => NAME_AND_SUM.exec(line));
  const hasSums = parts.every(Boolean) && parts.some((found) => (found?.[2].length ?? 0) > 2);
  return new Blob([hasSums ? lines.map((line) => line.replace(NAME_AND_SUM, "$1\t$2")).join("\n") : text]);
}

/**
 * Returns the controls. `take` is given each file, and its name if it has one.
 * @type {(take: (file: Blob, name: string) => void, ...more: import("./dom.js").Child[]) => HTMLElement}
 */
export function startIntake(take, ...more) {
  const pasted = h("textarea", {
    id: "pasted",
    rows: "2",
    spellcheck: "false",
    "aria-label": say("list_paste"),
    placeholder: say("list_paste_hint"),
  });
  const takePasted = () => {
    if (pasted.value.trim().includes("\n")) take(tabled(pasted.value), "");
    else return;
    pasted.value = "";
  };
  // Some phones' keyboards put the clipboard in with no paste event.
  pasted.addEventListener("input", (event) => {
    if (event instanceof InputEvent && event.data?.includes("\n")) takePasted();
  });
  pasted.addEventListener("change", takePasted);

  const file = h("input", { id: "file", type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods,.json" });
  const takeFile = (/** @type {File | undefined} */ chosen) => chosen && take(chosen, chosen.name);
  file.addEventListener("change", () => {
    takeFile(file.files?.[0]);
    // So that choosing the same file again is a change.
    file.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    takeFile(event.dataTransfer?.files[0]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isProse = event.target instanceof HTMLTextAreaElement && event.target !== pasted;
    if (event.defaultPrevented || isProse || !text.trim().includes("\n")) return;
    event.preventDefault();
    take(tabled(text), "");
  });
  return h("div", {}, pasted, buttons(h("label", { class: "button" }, say("list_open"), file), ...more));
}
