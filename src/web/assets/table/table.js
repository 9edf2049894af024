// A job's table: read in or typed, and then understood by the service.

import { busy, latestOnly } from "../api.js";
import { fill, find, h, part } from "../dom.js";
import { markFaults, whatIsMissing } from "./grid.js";
import { question } from "./questions.js";
import { startReader } from "./reader.js";
import { understand } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/**
 * @typedef {object} Job
 * @property {() => Sheet} sheet
 * @property {(sheet: Sheet, isRevised?: boolean) => void} replace Takes a sheet that was read in, perhaps anew.
 * @property {(preview?: Sheet) => void} draw Draws the table: its own, or one that is still in doubt.
 * @property {() => string | undefined} obstacle Why there can be no result yet, besides the table.
 * @property {(dinner: import("./sheet.js").Dinner, signal: AbortSignal) => Promise<void>} solve
 */

const TYPING_MILLISECONDS = 250;
const MOST_SENTENCES = 4;
const [result, editable] = [part("result"), find("editable", HTMLFieldSetElement)];

/** @param {Job} job */
export function startTable(job) {
  const nextSignal = latestOnly();
  const wait = (/** @type {string} */ why) => fill(result, h("p", { class: "quiet" }, why));

  /** The old result goes at once, so that it never stands beside other values. */
  function refresh(delay = 0) {
    const [signal, sheet] = [nextSignal(), job.sheet()];
    const missing = editable.disabled ? "First finish reading the sheet." : (job.obstacle() ?? whatIsMissing(sheet));
    wait(missing ?? "Working…");
    if (missing) return;
    const work = async () => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      const dinner = await understand(sheet, signal);
      markFaults(sheet);
      await job.solve(dinner, signal);
    };
    const answer = (/** @type {Record<string, string>} */ answers) => (
      Object.assign(sheet.answers, answers),
      refresh()
    );
    busy(result, signal, work, (problem) => {
      const sentences = problem.doubts.length > 0 ? [] : markFaults(sheet, problem).slice(0, MOST_SENTENCES);
      fill(
        result,
        ...sentences.map((sentence) => h("p", { class: "error" }, sentence)),
        ...problem.doubts.map((doubt) => question(doubt, answer)),
      );
    });
  }

  /** @type {(sheet: Sheet | undefined, isCertain: boolean, isRevised?: boolean) => void} */
  function show(sheet, isCertain, isRevised) {
    [editable.disabled, part("grid").hidden] = [!isCertain, !sheet];
    if (sheet && isCertain) job.replace(sheet, isRevised);
    if (sheet) job.draw(isCertain ? undefined : sheet);
    refresh();
  }

  const forgetReading = startReader(show, () => {
    editable.disabled = part("grid").hidden = false;
    job.draw();
    refresh();
  });
  return {
    refresh,
    /** Reading the file again would undo what was typed, so that is no longer offered. */
    typed() {
      forgetReading();
      refresh(TYPING_MILLISECONDS);
    },
  };
}
