// What every page with a list shares: its work is read in or typed, kept on the device, and replaced with a way back.

import { latestOnly, Problem } from "../api.js";
import { button, fill, h, part } from "../dom.js";
import { readFile, startIntake } from "../intake.js";
import { whenAnotherTabKeeps } from "../keep.js";
import { peopleFrame, showPeople } from "../people.js";
import { Reading } from "../reading/reading.js";
import { taken } from "../reading/taking.js";
import { isSavedWork, UNKEPT } from "../saved.js";
import { say } from "../say.js";
import { forgetUndos, offerUndo, undoBar } from "../undo.js";
import { List } from "./list.js";
import { blankPerson, hasItems, hasSecrets, noSource, withOwnMark } from "./model.js";

/** @typedef {import("../dom.js").Child} Child */

const TYPING_MILLISECONDS = 250;

/** @param {import("./model.js").Work} work */
const isBegun = (work) => hasItems(work) || work.estate.people.some((person) => person.name);

/**
 * A page extends it with `drawRest` and `answer`.
 * @template {import("./model.js").Work} Work
 */
export class Desk {
  message = h("p", { class: "error", role: "alert" });
  #nextSignal = latestOnly();
  #contents = h("div");
  #earlier = button(
    { class: "link" },
    async () => this.replace(await this.saved.earlier(), say("list_brought_back")),
    say("list_bring_back"),
  );
  #reread = button(
    { class: "link" },
    () => this.#openSource({ ...this.work.source, isOpen: true }),
    say("list_reread"),
  );
  /** @type {import("./model.js").Edits} */
  edits = {
    typed: () => {
      this.touch();
      this.refresh(TYPING_MILLISECONDS);
    },
    reshaped: () => {
      this.touch();
      this.#draw();
    },
  };

  /**
   * @param {import("../saved.js").Saved<Work>} saved
   * @param {Work} work It stays the same object, whatever is opened.
   * @param {import("./model.js").Layout} layout
   */
  constructor(saved, work, layout) {
    this.saved = saved;
    this.work = work;
    this.list = new List(work, layout, this.edits.typed);
    this.reading = new Reading(work, layout, {
      changed: () => this.keep(),
      confirm: (proposal, isAdded) => this.takeSheet(proposal, isAdded),
      cancel: () => this.#openSource({ ...work.source, isOpen: false }),
    });
  }

  /**
   * `contents` follow the people, and have the list. `below` shows even while they do not.
   * @param {{ link?: Child, contents: Child[], below?: Child }} parts
   */
  layOut({ link, contents, below }) {
    const save = () => {
      this.saved.asFile(this.work);
      if (hasSecrets(this.work)) this.message.textContent = say("list_saved_without");
    };
    const intake = startIntake(
      (file, name) => this.#takeFile(file, name),
      button({}, save, say("list_save")),
      button({}, () => this.replace(this.saved.format.blank(), say("list_cleared")), say("list_start_again")),
      link,
      this.#reread,
      this.#earlier,
    );
    fill(this.#contents, h("h2", {}, say("list_people")), peopleFrame, ...contents);
    fill(part("table"), intake, this.message, undoBar, this.reading.frame, this.#contents, below);
    this.open(this.work);
  }

  followOtherTabs() {
    whenAnotherTabKeeps(this.saved.page, async () => {
      forgetUndos();
      this.open(await this.saved.kept());
    });
  }

  /** @param {Work} work */
  open(work) {
    Object.assign(this.work, work);
    this.reading.start();
    this.#draw();
  }

  /** @param {Work["source"]} source */
  #openSource(source) {
    this.open({ ...this.work, source });
    if (source.isOpen) this.reading.frame.focus();
  }

  /** @type {(next: Work, done: string) => void} */
  replace(next, done) {
    const before = { ...this.work };
    const undo = () => {
      // What has been typed since must not be lost either.
      this.#setAside();
      this.open(before);
    };
    if (isBegun(before)) offerUndo(done, undo);
    this.#setAside();
    this.open(withOwnMark(next));
    if (part("table").getBoundingClientRect().top < 0) part("table").scrollIntoView();
  }

  /** Keeps the work as the earlier one. What can be had again, as a link can, must not take the place of what cannot. */
  #setAside() {
    const { work, saved } = this;
    if (isBegun(work) && !work.isUntouched) saved.keepAsEarlier({ ...work, source: { ...work.source, isOpen: false } });
  }

  /** @type {(proposal: import("../reading/plan.js").Proposal, isAdded: boolean) => void} */
  takeSheet(proposal, isAdded) {
    const next = { ...this.work, ...taken(this.work, proposal, isAdded), isUntouched: false };
    this.replace(next, say("list_sheet_taken", { added: isAdded }));
  }

  /** @type {(file: Blob, name: string) => Promise<void>} */
  async #takeFile(file, name) {
    this.message.textContent = "";
    try {
      const { text, bytes } = await readFile(file);
      if (isSavedWork(text)) this.replace(this.saved.parsed(text), say("list_opened"));
      else this.#openSource({ ...noSource(), name, bytes, isOpen: true });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.message.textContent = error.message;
    }
  }

  /** Whether something else has the page, so that the list and the result do not show. */
  isBusy() {
    return this.work.source.isOpen;
  }

  #draw() {
    const { work, edits } = this;
    const drawRest = () => {
      this.list.draw();
      this.drawRest();
    };
    const renamed = () => {
      drawRest();
      edits.typed();
    };
    this.#contents.hidden = this.isBusy();
    this.#reread.hidden = this.isBusy() || work.source.bytes === "";
    this.#earlier.hidden = !this.saved.hasEarlier();
    showPeople({
      people: () => work.estate.people,
      blank: () => ({ ...blankPerson(), ranks: work.estate.people.every((person) => person.ranks) }),
      renamed,
      reshaped: edits.reshaped,
      goOn: () => this.list.goTo(work.estate.items[0]),
    });
    drawRest();
    this.refresh(0);
  }

  /** Draws all that shows the work, but for the people and the list. */
  drawRest() {}

  /**
   * Shows the result. It waits for `delay` before it asks the service, and `signal` says that the work has changed.
   * @type {(signal: AbortSignal, delay: number) => void}
   */
  answer() {}

  /** @param {number} delay */
  refresh(delay) {
    this.keep();
    this.answer(this.#nextSignal(), delay);
  }

  /** The visitor has changed the work. */
  touch() {
    this.work.isUntouched = false;
    if (this.message.textContent !== UNKEPT) this.message.textContent = "";
  }

  async keep() {
    const isKept = await this.saved.keep(this.work);
    if (isKept === false) this.message.textContent = UNKEPT;
    else if (isKept && this.message.textContent === UNKEPT) this.message.textContent = "";
  }

  /** @type {(frame: HTMLElement, obstacle: import("./request.js").Obstacle, mayPass: boolean) => void} */
  showObstacle(frame, { message, key, item }, mayPass) {
    const show = () => {
      // What is folded away cannot take the focus.
      for (const details of document.querySelectorAll("details:has(#grid)")) details.setAttribute("open", "");
      if (item) this.list.goTo(item, key);
      else document.getElementById(key ?? "")?.focus();
    };
    fill(
      frame,
      h("p", {}, message),
      key !== undefined && button({}, show, say("list_show_me")),
      mayPass && button({}, () => this.refresh(0), say("list_try_again")),
    );
  }
}
