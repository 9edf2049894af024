// What Settle and Rent share: from a sheet or a typed list, with its terms, to an agreement or a group.

import { agreementOf, downloads } from "../agreement.js";
import { busy, json, latestOnly, parse, post, Problem } from "../api.js";
import { button, fill, h, part, quiet, refill } from "../dom.js";
import { inWords } from "../group/calls.js";
import { readFile, startIntake } from "../intake.js";
import { whenAnotherTabKeeps } from "../keep.js";
import { peopleFrame, showPeople } from "../people.js";
import { Reading } from "../reading/reading.js";
import { taken } from "../reading/taking.js";
import { isSavedWork, Saved, UNKEPT } from "../saved.js";
import { forgetUndos, offerUndo, undoBar } from "../undo.js";
import { csvLine } from "../words.js";
import { balanceOf } from "./balance.js";
import { groupInAddress, Unsaved, workOf } from "./changing.js";
import { FORMAT } from "./format.js";
import { offerGroup } from "./invite.js";
import { List } from "./list.js";
import { blankPerson, blankWork, hasItems, hasSecrets, noSource } from "./model.js";
import { obstacleOf } from "./refusals.js";
import { Obstacle, Request } from "./request.js";
import { Secrecy } from "./secrecy.js";

/** @typedef {import("./model.js").Work} Work */
/** @typedef {import("./model.js").Edits} Edits */
/** @typedef {import("../dom.js").Child} Child */
/**
 * @typedef {object} Kind
 * @property {"settle" | "rent"} page
 * @property {(work: Work) => string} hint What the numbers should be.
 * @property {(work: Work, edits: Edits) => Child[]} terms
 * @property {(request: Request, body: string, edits: Edits, signal: AbortSignal) => Promise<{ above: Child[], between: Node, below: Child[] }>} [around]
 *   What stands around the agreement.
 */

const TYPING_MILLISECONDS = 250;
const SAVED_WITHOUT = "The file leaves out the values that were given unseen. They stay on this device only.";

class Job {
  #nextSignal = latestOnly();
  #message = h("p", { class: "error", role: "alert" });
  #template = h("a", {}, "Get a blank sheet to fill in");
  #contents = h("div");
  #earlier = button(
    { class: "link" },
    async () => this.#replace(await this.saved.earlier(), "Brought the earlier work back."),
    "Bring back my earlier work",
  );
  #reread = button(
    { class: "link" },
    () => this.#openSource({ ...this.work.source, isOpen: true }),
    "Change how my sheet is read",
  );
  /** @type {Edits} */
  edits = { typed: () => this.#refresh(TYPING_MILLISECONDS), reshaped: () => this.#draw() };

  /**
   * @param {Kind} kind
   * @param {Saved<Work>} saved
   * @param {Work} work It stays the same object, whatever is opened.
   * @param {import("./changing.js").Changing} [changing] The group that it shows, if it is one's.
   */
  constructor(kind, saved, work, changing) {
    this.changing = changing;
    this.kind = kind;
    this.saved = saved;
    this.work = work;
    this.isRent = kind.page === "rent";
    this.list = new List(work, this.isRent, this.edits.typed);
    this.secrecy = new Secrecy(work, this.isRent, this.edits, () => kind.hint(work));
    this.reading = new Reading(work, this.isRent, {
      changed: () => this.#keep(),
      confirm: (proposal, isAdded) =>
        this.#replace(taken(work, proposal, isAdded), isAdded ? "Added the sheet." : "Replaced the list."),
      cancel: () => this.#openSource({ ...work.source, isOpen: false }),
    });
  }

  start() {
    const { work, secrecy } = this;
    const save = () => {
      this.saved.asFile(work);
      if (hasSecrets(work)) this.#message.textContent = SAVED_WITHOUT;
    };
    const intake = startIntake(
      (file, name) => this.#take(file, name),
      button({}, save, "Save the work as a file"),
      button({}, () => this.#replace(blankWork(), "Cleared the page."), "Start again"),
      !this.isRent && this.#template,
      this.#reread,
      this.#earlier,
    );
    const headings = [h("h2", {}, "The people"), h("h2", {}, this.isRent ? "The rooms" : "The items")];
    fill(this.#contents, headings[0], peopleFrame, headings[1], secrecy.frame, this.list.frame, secrecy.starters);
    fill(part("table"), intake, this.#message, this.reading.frame, this.#contents, secrecy.turnFrame, undoBar);
    secrecy.frame.hidden = this.changing !== undefined;
    whenAnotherTabKeeps(this.kind.page, async () => {
      if (this.changing) return;
      forgetUndos();
      this.#open(await this.saved.kept());
    });
    this.#open(work);
  }

  /** @param {Work} work */
  #open(work) {
    Object.assign(this.work, work, this.changing && { way: "apart" });
    fill(this.secrecy.turnFrame);
    this.reading.start();
    this.#draw();
  }

  /** @param {Work["source"]} source */
  #openSource(source) {
    this.#open({ ...this.work, source });
    if (source.isOpen) this.reading.frame.focus();
  }

  /** @type {(next: Work, done: string) => void} */
  #replace(next, done) {
    const before = { ...this.work };
    if (hasItems(before) || before.estate.people.some((person) => person.name)) {
      offerUndo(done, () => this.#open(before));
      this.saved.keepAsEarlier({ ...before, source: { ...before.source, isOpen: false } });
    }
    this.#open(next);
    part("table").scrollIntoView();
  }

  /** @type {(file: Blob, name: string) => Promise<void>} */
  async #take(file, name) {
    this.#message.textContent = "";
    try {
      const { text, bytes } = await readFile(file);
      if (isSavedWork(text)) this.#replace(this.saved.parsed(text), "Opened the saved work.");
      else this.#openSource({ ...noSource(), name, bytes, isOpen: true });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.#message.textContent = error.message;
    }
  }

  #draw() {
    const { work, edits } = this;
    const drawRest = () => {
      this.list.draw();
      this.secrecy.draw();
      refill(part("terms"), ...this.kind.terms(work, edits));
    };
    const renamed = () => {
      drawRest();
      edits.typed();
    };
    const isBusy = work.source.isOpen || this.secrecy.isTurn();
    this.#contents.hidden = part("outcome").hidden = isBusy;
    this.#reread.hidden = isBusy || work.source.bytes === "";
    this.#earlier.hidden = !this.saved.hasEarlier();
    showPeople({
      people: () => work.estate.people,
      blank: blankPerson,
      renamed,
      reshaped: edits.reshaped,
      goOn: () => this.list.goTo(work.estate.items[0]),
    });
    drawRest();
    this.#refresh(0);
  }

  async #keep() {
    const isKept = await this.saved.keep(this.work);
    if (isKept !== undefined) this.#message.textContent = isKept ? "" : UNKEPT;
  }

  /**
   * The old result goes at once, so that it never stands beside other values.
   * @param {number} delay
   */
  #refresh(delay) {
    const { work } = this;
    const signal = this.#nextSignal();
    this.#keep();
    this.secrecy.update();
    const names = work.estate.people.map((person) => person.name.trim());
    this.#template.href = `template.xlsx${names.includes("") ? "" : `?${new URLSearchParams({ players: csvLine(names) })}`}`;
    fill(part("totals"));
    if (part("outcome").hidden) return fill(part("result"));
    try {
      const request = new Request(work, this.isRent);
      if (work.way === "apart") return offerGroup(request, () => this.#keep(), signal, this.changing);
      fill(part("result"), quiet("Working…"));
      const solve = async () => {
        await new Promise((resolve) => setTimeout(resolve, delay));
        await this.#solve(request, signal);
      };
      busy(part("result"), signal, solve, (problem) =>
        this.#show(obstacleOf(problem, request), problem.faults.length === 0),
      );
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      this.#show(error, false);
    }
  }

  /** @type {(obstacle: Obstacle, mayPass: boolean) => void} */
  #show({ message, key, item }, mayPass) {
    const show = () => (item ? this.list.goTo(item, key) : document.getElementById(key ?? "")?.focus());
    fill(
      part("result"),
      h("p", {}, message),
      key !== undefined && button({}, show, "Show me"),
      mayPass && button({}, () => this.#refresh(0), "Try again"),
    );
  }

  /** @type {(request: Request, signal: AbortSignal) => Promise<void>} */
  async #solve(request, signal) {
    const [route, body] = [this.isRent ? "rent" : "estate", json(request.body)];
    const agreement = await post(route, body, signal, { accept: "text/html" });
    const {
      above = [],
      between = "",
      below = [],
    } = (await this.kind.around?.(request, body, this.edits, signal)) ?? {};
    const shown = {
      currency: request.terms.currency,
      money: this.isRent ? "bids" : this.work.money,
      isRent: this.isRent,
      isBrief: true,
    };
    fill(part("totals"), !hasSecrets(this.work) && balanceOf(parse(json(request.estate)), shown));
    fill(part("result"), ...above, agreementOf(agreement, ...downloads(route, { body })), ...below);
    part("result").querySelector(".paper")?.before(between);
  }
}

/** @param {Kind} kind */
export async function startJob(kind) {
  const changing = await groupInAddress().catch((/** @type {Problem} */ problem) => problem);
  if (changing instanceof Problem) return fill(part("table"), h("p", { class: "error" }, inWords(changing)));
  const saved = new (changing ? Unsaved : Saved)(kind.page, FORMAT);
  const work = changing ? workOf(changing.group) : await saved.kept();
  // The first page's link for taking turns. It changes only the terms of what is here.
  if (location.hash === "#turns") {
    work.way = "apart";
    work.taking.method = work.taking.method === "crossout" ? "crossout" : "turns";
    work.money = work.money === "appraisals" ? "appraisals" : "none";
    history.replaceState(null, "", location.pathname);
  }
  new Job(kind, saved, work, changing).start();
  if (!changing) return;
  fill(part("lead"), "Change the group’s list and terms. Nothing changes for the others until you save it.");
  const opened = JSON.stringify(work);
  onbeforeunload = (event) => void (JSON.stringify(work) !== opened && event.preventDefault());
}
