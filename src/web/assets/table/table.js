// A job's table: read in or typed, kept on the device, and understood by the service.

import { busy, latestOnly, Problem } from "../api.js";
import { button, fill, h, part, quiet } from "../dom.js";
import { whenAnotherTabKeeps } from "../keep.js";
import { readFile, startIntake } from "../intake.js";
import { peopleFrame, showPeople } from "../people.js";
import { isSavedWork, UNKEPT } from "../saved.js";
import { forgetUndos, offerUndo, undoBar } from "../undo.js";
import { understand } from "./dinner.js";
import { goTo, gridFrame, markFaults } from "./grid.js";
import { question } from "./questions.js";
import { Reader, readingFrame } from "./reader.js";
import { blankPerson, usedItems } from "./sheet.js";
import { blankWork, noSource } from "../estate/first.js";

/** @typedef {import("../estate/first.js").Work} Work */
/**
 * @typedef {object} Job
 * @property {import("../saved.js").Saved<Work>} saved
 * @property {string} noun What an item is called.
 * @property {() => void} draw Draws the grid, and all else that shows the sheet.
 * @property {() => import("./sheet.js").Obstacle | undefined} obstacle Why there can be no result yet, if so. It is asked at each change.
 * @property {(dinner: import("./dinner.js").Dinner, signal: AbortSignal) => Promise<void>} solve
 */

const TYPING_MILLISECONDS = 250;
const MOST_SENTENCES = 4;
const UNREAD = "First answer what is asked about the sheet, at the top of the page.";

export class Table {
  #nextSignal = latestOnly();
  #message = h("p", { class: "error", role: "alert" });
  #contents = h("div");
  #earlier = button({ class: "link" }, () => this.#bringBack(), "Bring back my earlier work");

  /**
   * @param {Work} work It stays the same object, whatever is opened.
   * @param {Job} job
   */
  constructor(work, job) {
    this.work = work;
    this.job = job;
    const giveUp = () => this.#replace(blankWork(), "Forgot the sheet.");
    this.reader = new Reader(work, job.noun, () => this.reshaped(), giveUp);
  }

  start() {
    const { saved, noun } = this.job;
    const intake = startIntake(
      (file, name) => this.#take(file, name),
      button({}, () => saved.asFile(this.work), "Save the work as a file"),
      button({}, () => this.#replace(blankWork(), "Cleared the page."), "Start again"),
      this.#earlier,
    );
    this.#earlier.hidden = !saved.hasEarlier();
    const headings = [h("h2", {}, "The people"), h("h2", {}, `The ${noun}s`)];
    fill(this.#contents, headings[0], peopleFrame, headings[1], gridFrame);
    fill(part("table"), intake, this.#message, readingFrame, this.#contents, undoBar);
    whenAnotherTabKeeps(saved.page, async () => {
      Object.assign(this.work, await saved.kept());
      forgetUndos();
      this.reader.start();
    });
    this.reader.start();
  }

  /** For a change that needs the table drawn anew. */
  reshaped() {
    const { sheet } = this.work;
    const renamed = () => {
      this.job.draw();
      this.typed();
    };
    // A file that could not be read has given nobody.
    this.#contents.hidden = sheet.people.length === 0;
    showPeople({
      people: () => this.work.sheet.people,
      blank: blankPerson,
      renamed,
      reshaped: () => this.reshaped(),
      goOn: () => goTo(sheet.items[0]),
    });
    this.job.draw();
    this.refresh();
  }

  typed() {
    this.refresh(TYPING_MILLISECONDS);
  }

  /** The old result goes at once, so that it never stands beside other values. */
  refresh(delay = 0) {
    const signal = this.#nextSignal();
    const result = part("result");
    this.keep();
    const obstacle = this.job.obstacle();
    if (!this.reader.isSettled)
      return fill(
        result,
        quiet(UNREAD),
        button({}, () => readingFrame.focus(), "Show me"),
      );
    if (obstacle) {
      const { words, item, key } = obstacle;
      return fill(result, quiet(words), item && button({}, () => goTo(item, key), "Show me"));
    }
    fill(result, quiet("Working…"));
    const { sheet } = this.work;
    const work = async () => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      const dinner = await understand(sheet, signal);
      markFaults(sheet);
      const doubts = dinner.reading.doubts.filter((doubt) => doubt.code === "decimal");
      if (doubts.length > 0) throw new Problem({ detail: "", doubts });
      await this.job.solve(dinner, signal);
    };
    busy(result, signal, work, (problem) => this.#showRefusal(sheet, problem));
  }

  async keep() {
    const isKept = await this.job.saved.keep(this.work);
    if (isKept !== undefined) this.#message.textContent = isKept ? "" : UNKEPT;
  }

  /** @type {(sheet: import("./sheet.js").Sheet, problem: Problem) => void} */
  #showRefusal(sheet, problem) {
    // The page has said what everything else means.
    const doubt = problem.doubts.find(({ code }) => code === "decimal");
    /** @type {import("./questions.js").Answer} */
    const answer = ({ decimal }) => {
      this.work.sheet.decimal = decimal;
      this.refresh();
    };
    if (doubt) return fill(part("result"), question(doubt, answer));
    const sentences = markFaults(sheet, problem).slice(0, MOST_SENTENCES);
    fill(
      part("result"),
      ...sentences.map((sentence) => h("p", { class: "error" }, sentence)),
      problem.faults.length === 0 && button({}, () => this.refresh(), "Try again"),
    );
  }

  /** @type {(file: Blob, name: string) => Promise<void>} */
  async #take(file, name) {
    this.#message.textContent = "";
    try {
      const { text, bytes } = await readFile(file);
      if (isSavedWork(text)) return this.#replace(this.job.saved.parsed(text), "Opened the saved work.");
      // Terms that were chosen before there were any items are meant for this sheet.
      const terms = usedItems(this.work.sheet).length === 0 ? this.work.sheet : blankWork().sheet;
      const source = { ...noSource(), name, bytes };
      this.#replace({ ...blankWork(), sheet: { ...terms, people: [], items: [] }, source }, "Opened another sheet.");
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.#message.textContent = error.message;
    }
  }

  async #bringBack() {
    this.#replace(await this.job.saved.earlier(), "Brought the earlier work back.");
  }

  /** @type {(next: Work, done: string) => void} */
  #replace(next, done) {
    const before = { ...this.work };
    const open = (/** @type {Work} */ work) => {
      Object.assign(this.work, work);
      markFaults(work.sheet);
      this.reader.start();
    };
    if (usedItems(before.sheet).length > 0) {
      offerUndo(done, () => open(before));
      this.job.saved.keepAsEarlier(before);
      this.#earlier.hidden = false;
    }
    open(next);
  }
}
