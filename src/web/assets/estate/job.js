// What Settle and Rent share: from a sheet or a typed list, with its terms, to an agreement or a group.

import { agreementOf, downloads } from "../agreement.js";
import { busy, json, parse, post, Problem } from "../api.js";
import { fill, h, part, quiet, refill } from "../dom.js";
import { inWords } from "../group/calls.js";
import { Saved } from "../saved.js";
import { say } from "../say.js";
import { csvLine } from "../words.js";
import { balanceOf } from "./balance.js";
import { groupInAddress, Unsaved, workOf } from "./changing.js";
import { Desk } from "./desk.js";
import { FORMAT } from "./format.js";
import { offerGroup } from "./invite.js";
import { hasSecrets } from "./model.js";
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

/** @extends {Desk<Work>} */
class Job extends Desk {
  #template = h("a", {}, say("settle_template"));

  /**
   * @param {Kind} kind
   * @param {Saved<Work>} saved
   * @param {Work} work
   * @param {import("./changing.js").Changing} [changing] The group that it shows, if it is one's.
   */
  constructor(kind, saved, work, changing) {
    super(saved, work, kind.page === "rent" ? "rooms" : "estate");
    this.changing = changing;
    this.kind = kind;
    this.isRent = kind.page === "rent";
    this.secrecy = new Secrecy(work, this.isRent, this.edits, () => kind.hint(work));
  }

  start() {
    const { secrecy, isRent } = this;
    secrecy.frame.hidden = this.changing !== undefined;
    if (!this.changing) this.followOtherTabs();
    this.layOut({
      link: !isRent && this.#template,
      contents: [h("h2", {}, say("list_title", { rooms: isRent })), secrecy.frame, this.list.frame, secrecy.starters],
      below: secrecy.turnFrame,
    });
  }

  /** @param {Work} work */
  open(work) {
    fill(this.secrecy.turnFrame);
    super.open(this.changing ? { ...work, way: "apart" } : work);
  }

  isBusy() {
    return super.isBusy() || this.secrecy.isTurn();
  }

  drawRest() {
    part("outcome").hidden = this.isBusy();
    this.secrecy.draw();
    refill(part("terms"), ...this.kind.terms(this.work, this.edits));
  }

  /**
   * The old result goes at once, so that it never stands beside other values.
   * @type {(signal: AbortSignal, delay: number) => void}
   */
  answer(signal, delay) {
    const { work } = this;
    this.secrecy.update();
    const names = work.estate.people.map((person) => person.name.trim());
    this.#template.href = `template.xlsx${names.includes("") ? "" : `?${new URLSearchParams({ players: csvLine(names) })}`}`;
    fill(part("totals"));
    if (part("outcome").hidden) return fill(part("result"));
    try {
      const request = new Request(work, this.isRent);
      if (work.way === "apart") return offerGroup(request, () => this.keep(), signal, this.changing);
      fill(part("result"), quiet(say("settle_working")));
      const solve = async () => {
        await new Promise((resolve) => setTimeout(resolve, delay));
        await this.#solve(request, signal);
      };
      busy(part("result"), signal, solve, (problem) =>
        this.showObstacle(part("result"), obstacleOf(problem, request), problem.faults.length === 0),
      );
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      this.showObstacle(part("result"), error, false);
    }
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
    history.replaceState(null, "", location.pathname + location.search);
  }
  new Job(kind, saved, work, changing).start();
  if (!changing) return;
  fill(part("lead"), say("settle_changing_lead"));
  const opened = JSON.stringify(work);
  onbeforeunload = (event) => void (JSON.stringify(work) !== opened && event.preventDefault());
}
