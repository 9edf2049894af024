// Reading a pasted table or a CSV file, by the service's own reader.

import { AS_TABLE, busy, latestOnly, parse, post, Problem } from "../api.js";
import { fill, find, part } from "../dom.js";
import { question } from "../table/questions.js";
import { MAX_ROWS, sheetOf } from "./sheet.js";

/** @typedef {{ players: string[], morsels: (string[] | { name: string, utilities: string[] })[], reading: import("../table/dinner.js").Reading }} Understood */

const form = find("import-form", HTMLFormElement);
const pasted = find("pasted", HTMLTextAreaElement);
const file = find("file", HTMLInputElement);
const options = find("import-options", HTMLFieldSetElement);

/**
 * Returns a function that reads a table pasted elsewhere on the page.
 * @param {(sheet: import("./sheet.js").Sheet, notes: string[]) => void} accept
 * @returns {(text: string) => void}
 */
export function startImporter(accept) {
  const nextSignal = latestOnly();
  /** The file, which its field no longer holds, so that choosing it again reads it again. @type {File | undefined} */
  let opened;

  /** @param {Record<string, string>} answers To the reader's questions. */
  function read(answers = {}) {
    const signal = nextSignal();
    const query = new URLSearchParams({ ...answers, strict: "true" });
    for (const [name, value] of new FormData(form)) if (value) query.set(name, String(value));
    const ask = (/** @type {import("../api.js").Doubt[]} */ doubts) => {
      fill(
        part("import-questions"),
        ...doubts.map((doubt) => question(doubt, (more) => read({ ...answers, ...more }))),
      );
      if (doubts.length > 0) find("import", HTMLDetailsElement).open = true;
    };
    const work = async () => {
      /** @type {Understood} */
      const dinner = parse(await post(`dinner?${query}`, opened ?? pasted.value, signal, AS_TABLE));
      if (dinner.morsels.length > MAX_ROWS) {
        throw new Problem({
          detail: `This page shows up to ${MAX_ROWS} morsels. For more, use Settle or Draft.`,
        });
      }
      const rows = dinner.morsels.map((morsel, index) =>
        Array.isArray(morsel) ? [`Morsel ${index + 1}`, ...morsel] : [morsel.name, ...morsel.utilities],
      );
      part("import-problem").textContent = "";
      const summary = `Read ${rows.length} ${rows.length === 1 ? "morsel" : "morsels"} for ${dinner.players.join(" and ")}.`;
      accept(sheetOf(dinner.players, rows), [summary, ...dinner.reading.notes.map((note) => note.detail)]);
      ask(dinner.reading.doubts);
    };
    busy(form, signal, work, (problem) => {
      const lines = problem.faults
        .filter((fault) => !fault.doubt || fault.options)
        .map(({ row, column, message }) => (row ? `Row ${row}, column ${column}: ${message}` : message));
      part("import-problem").textContent = problem.faults.length > 0 ? lines.join("\n") : problem.message;
      ask(problem.doubts);
      find("import", HTMLDetailsElement).open = true;
      options.hidden = false;
      part("import-problem").scrollIntoView({ block: "nearest" });
    });
  }

  /** What settled one table's doubts must not be assumed of the next. */
  function forgetOptions() {
    for (const field of options.elements) Object.assign(field, { value: "" });
    options.hidden = true;
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    read();
  });
  pasted.addEventListener("input", () => (opened = undefined));
  pasted.addEventListener("paste", forgetOptions);
  file.addEventListener("change", () => {
    forgetOptions();
    [opened, file.value] = [file.files?.[0], ""];
    if (opened) read();
  });
  return (text) => {
    [pasted.value, opened] = [text, undefined];
    forgetOptions();
    read();
  };
}
