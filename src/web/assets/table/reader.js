// Having the work's file read, and showing how it was read and what is asked.

import { AS_TABLE, busy, latestOnly, parse, post, Problem } from "../api.js";
import { button, fill, h, listed, refill } from "../dom.js";
import { fromBase64 } from "../vault.js";
import { counted } from "../words.js";
import { faults, notes, roles } from "./amend.js";
import { sheetOf } from "./dinner.js";
import { merged } from "./merge.js";
import { question } from "./questions.js";
import { MAX_ITEMS } from "./sheet.js";

export const readingFrame = h("div", { id: "reading", tabindex: "-1", "aria-live": "polite" });

export class Reader {
  /** The last reading of the file that worked. @type {import("./dinner.js").Reading | undefined} */
  reading;
  /** Whether there is no file, or it has been read and leaves no question. */
  isSettled = true;
  #nextSignal = latestOnly();

  /**
   * @param {import("../estate/first.js").Work} work
   * @param {string} noun
   * @param {() => void} changed Is told when the sheet, or `isSettled`, has changed.
   * @param {() => void} giveUp
   */
  constructor(work, noun, changed, giveUp) {
    this.work = work;
    this.noun = noun;
    this.changed = changed;
    this.giveUp = giveUp;
  }

  /** For work that has just been opened, or whose file is new. */
  start() {
    this.reading = undefined;
    fill(readingFrame);
    this.#read();
  }

  #read() {
    const signal = this.#nextSignal();
    const { source } = this.work;
    this.isSettled = source.bytes === "";
    this.changed();
    if (this.isSettled) return;
    const query = new URLSearchParams({ ...source.answers, strict: "true" });
    const work = async () => {
      /** @type {import("./dinner.js").Dinner} */
      const dinner = parse(await post(`dinner?${query}`, new Blob([fromBase64(source.bytes)]), signal, AS_TABLE));
      if (dinner.morsels.length > MAX_ITEMS) {
        throw new Problem({ detail: `This page takes up to ${counted(MAX_ITEMS, this.noun)}.` });
      }
      const fresh = sheetOf(dinner);
      // In place, since the ways to undo hold on to the sheet.
      Object.assign(this.work.sheet, merged(source.base, this.work.sheet, fresh));
      source.base = fresh;
      this.reading = dinner.reading;
      this.isSettled = dinner.reading.doubts.length === 0;
      this.#showReading(dinner);
      this.changed();
    };
    busy(readingFrame, signal, work, (problem) => this.#showProblem(problem));
  }

  /** @type {import("./questions.js").Answer} */
  #answer = (answers) => {
    Object.assign(this.work.source.answers, answers);
    this.#read();
  };

  #answerAfresh = () => {
    this.work.source.answers = {};
    this.#read();
  };

  /** @param {import("../dom.js").Child[]} children */
  #show(...children) {
    const hadFocus = readingFrame.contains(document.activeElement);
    const wasOpen = readingFrame.querySelector("details")?.open ?? false;
    const hasAnswers = Object.keys(this.work.source.answers).length > 0;
    const columns = this.reading?.layout === "columns" ? this.reading.columns : undefined;
    const summary = h("summary", {}, "Change what a column means");
    refill(
      readingFrame,
      ...children,
      columns && h("details", wasOpen ? { open: "" } : {}, summary, roles(columns, this.#answer)),
      hasAnswers && button({ class: "link" }, this.#answerAfresh, "Ask me the questions again"),
      !this.isSettled && button({ class: "link" }, this.giveUp, "Forget this sheet"),
    );
    if (hadFocus && !readingFrame.contains(document.activeElement)) readingFrame.focus();
  }

  /**
   * A question of what the whole table is comes alone, since the others depend on it.
   * @param {import("../api.js").Doubt[]} doubts
   */
  #questions(doubts) {
    const first = doubts.find((doubt) => ["layout", "awards"].includes(doubt.code));
    return (first ? [first] : doubts).map((doubt) => question(doubt, this.#answer));
  }

  /** @param {import("./dinner.js").Dinner} dinner */
  #showReading({ morsels, players, reading }) {
    const count = counted(this.work.source.base.items.length, this.noun);
    const inAll = morsels.length > this.work.source.base.items.length ? ` (${morsels.length} pieces)` : "";
    const ranks = reading.scale === "ranks" && h("li", {}, "Turned the ranks into points, so that higher is better.");
    this.#show(
      h("p", {}, `Read ${count}${inAll} for `, ...listed(players), "."),
      ...this.#questions(reading.doubts),
      h("ul", { class: "notes" }, ...notes(reading, this.#answer), ranks),
    );
  }

  /** @param {Problem} problem */
  #showProblem(problem) {
    const isPassing = ["", "overloaded"].includes(problem.code);
    this.#show(
      // An answer may well mend the faults, so they wait.
      ...(problem.doubts.length > 0 ? [] : faults(problem, this.work.source.answers, this.#answer)),
      ...this.#questions(problem.doubts),
      isPassing && button({}, () => this.#read(), "Try again"),
    );
  }
}
