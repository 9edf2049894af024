// The turns as they are taken: whose it is, what is left, and one's own pick.

import { Digits, Problem } from "../api.js";
import { button, buttons, fill, h, quiet } from "../dom.js";
import { say, saying } from "../say.js";
import { pickButton } from "../turns/tap.js";
import { call, inWords, mayPass, personName } from "./calls.js";
import { linesOf } from "./lines.js";
import { card, names, sentences, sequence } from "./parts.js";
import { turnInWords, turnsSoFar } from "./story.js";
import { lookCloser, tileOf } from "./things.js";
import { serviceTime } from "./watching.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */

const RETRY_MILLISECONDS = 1500;
const TITLE = document.title;
const REFUSALS = ["not_your_turn", "item_taken", "list_changed", "group_closed"];

/** @param {number} seconds */
function timeLeft(seconds) {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (hours > 0) return say("picking_hours_left", { hours, minutes });
  return say("picking_time_left", { time: `${minutes}:${String(seconds % 60).padStart(2, "0")}` });
}

export class Picking {
  #whose = h("strong");
  #last = h("span");
  #clock = h("span", { id: "clock", class: "quiet" });
  #next = quiet();
  #message = h("p", { class: "error", role: "alert" });
  #passer = button({}, () => this.#pass(), say("picking_pass"));
  /** By an item's id. @type {Map<string, { tile: HTMLElement, mark: HTMLElement }>} */
  #tiles = new Map();
  /** Keeps the closer look true, while one is open. */
  #updateCloser = () => {};
  #isSending = false;
  /** @type {string | undefined} */
  #shownTurn;

  /**
   * @param {Pass} pass
   * @param {Group} group
   */
  constructor(pass, group) {
    this.pass = pass;
    this.group = group;
    for (const line of linesOf(group).filter(({ isRanked }) => isRanked)) {
      const look = () => this.#look(line);
      this.#tiles.set(line.id, tileOf(group, line, look, pickButton));
    }
    this.card = card(
      group.turn ? say("picking_left") : say("picking_things"),
      h("div", { id: "now" }, h("p", { role: "status" }, this.#whose, this.#last), this.#clock),
      this.#next,
      h("div", { id: "left", class: "things" }, ...[...this.#tiles.values()].map(({ tile }) => tile)),
      buttons(this.#passer),
      this.#message,
    );
    const ticking = setInterval(() => (this.card.isConnected ? this.#tick() : clearInterval(ticking)), 1000);
  }

  get #isMyTurn() {
    return this.group.role === "player" && this.group.turn?.player === this.group.player;
  }

  /** @param {Group} group */
  update(group) {
    this.group = group;
    const hasBegun = this.#isMyTurn && this.#shownTurn !== group.turn?.number;
    this.#shownTurn = group.turn?.number;
    const { turn, turns: { left = {}, next = [], passed = [] } = {} } = group;
    const last = turnsSoFar(group).at(-1);
    if (!turn) fill(this.#whose, say("picking_not_started"));
    else if (this.#isMyTurn) fill(this.#whose, say("picking_your_turn", { turn: turn.number }));
    else fill(this.#whose, say("picking_their_turn", { turn: turn.number, person: personName(group, turn.player) }));
    fill(this.#last, last && ` ${turnInWords(group, last)}`);
    this.card.classList.toggle("mine", this.#isMyTurn);
    document.title = this.#isMyTurn ? say("picking_title", { title: TITLE }) : TITLE;
    fill(
      this.#next,
      ...(next.length > 0 ? [...saying("picking_next", { people: sequence(group, next) }), " "] : []),
      ...(passed.length > 0 ? saying("picking_passed", { people: names(group, passed) }) : []),
    );
    for (const [id, { tile, mark }] of this.#tiles) {
      const pieces = Object.hasOwn(left, id) ? left[id] : "0";
      const words = pieces === "1" ? "" : say("picking_pieces_left", { count: Number(pieces) });
      tile.hidden = pieces === "0";
      if (mark.textContent !== words) fill(mark, words);
    }
    this.#passer.hidden = !this.#isMyTurn;
    this.#updateCloser();
    this.#tick();
    // Her clock is running, wherever on the page she is.
    if (hasBegun && turn?.until) this.#clock.scrollIntoView({ block: "nearest" });
  }

  #tick() {
    const { turn, pick_seconds } = this.group;
    const seconds = turn?.until && Math.max(0, Math.ceil((Date.parse(turn.until) - serviceTime()) / 1000));
    const stopped = turn && pick_seconds && say("picking_clock_waits");
    fill(this.#clock, typeof seconds === "number" ? timeLeft(seconds) : stopped);
  }

  /** @param {import("./lines.js").Line} line */
  #look(line) {
    const [state, message] = [h("p", { role: "status" }), h("p", { class: "error", role: "alert" })];
    const take = async () => (await this.#send({ item: line.id }, message)) && dialog.close();
    const openedIn = this.#isMyTurn && this.group.turn?.number;
    const taker = pickButton({ class: "primary" }, take, say("picking_take"));
    const dialog = lookCloser(this.group, line, state, buttons(taker), message);
    this.#updateCloser = () => {
      const isLeft = Object.hasOwn(this.group.turns?.left ?? {}, line.id);
      taker.hidden = !isLeft || !this.#isMyTurn;
      const later = this.group.role === "player" && !this.#isMyTurn && say("picking_take_later");
      const isAnother = this.#isMyTurn && openedIn && openedIn !== this.group.turn?.number;
      const again = isAnother && say("picking_turn_over");
      fill(state, isLeft ? later || again : say("picking_gone"));
    };
    this.#updateCloser();
  }

  #pass() {
    const { turns, players } = this.group;
    const isLast = turns?.passed.length === players.length - 1;
    const warning = sentences(
      say("picking_pass_warning"),
      isLast && say("picking_last_to_pass"),
      say("picking_leftovers"),
    );
    if (confirm(warning)) void this.#send({ pass: true }, this.#message);
  }

  /**
   * It names the turn that she saw, so however often it is sent, it makes one pick. Says whether it was made.
   * @type {(choice: object, message: HTMLElement) => Promise<boolean>}
   */
  async #send(choice, message) {
    const { turn, revision } = this.group;
    if (this.#isSending || !turn) return false;
    const body = { ...choice, turn: new Digits(turn.number), revision: new Digits(revision) };
    this.#isSending = true;
    try {
      for (;;) {
        const answer = await call(this.pass, "POST", "/picks", body).catch((error) => error);
        if (answer instanceof Problem && mayPass(answer) && message.isConnected) {
          fill(message, say("picking_not_sent_yet"));
          await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
          if (message.isConnected) continue;
        }
        if (answer instanceof Error && !(answer instanceof Problem)) throw answer;
        fill(
          message,
          answer instanceof Problem &&
            (REFUSALS.includes(answer.code) ? say("picking_refused", { code: answer.code }) : inWords(answer)),
        );
        return !(answer instanceof Problem);
      }
    } finally {
      this.#isSending = false;
    }
  }
}

/** Before the page is drawn anew, since a closer look would then be of a list that is gone. */
export function endPicking() {
  document.querySelector("dialog")?.close();
  document.title = TITLE;
}
