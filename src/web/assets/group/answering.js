// Sending one person's values: with her secret word, over a poor connection, and from more than one device.

import { Digits, Problem } from "../api.js";
import { button, buttons, fill, h, labelled, quiet, textField } from "../dom.js";
import { attempt, call, inWords, mayPass, personName } from "./calls.js";
import { Form, typedOf } from "./form.js";
import { keepGroup, keptGroup, linkOf } from "./links.js";
import { card, changesInWords, titleOf } from "./parts.js";
import { Ranking } from "./ranking.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {import("./links.js").Typed} Typed */

const RETRY_MILLISECONDS = 3000;
const FOR_WORDS = { id: "secret", autocapitalize: "none", maxlength: "200" };
/** By the group's method. @type {Record<string, { noun: string, sent: string, earlier: string }>} */
const WORDS = {
  sealed: {
    noun: "values",
    sent: "Your values are in. You can change them until the group is closed.",
    earlier: "Your earlier values are filled in. Check them, and send them again.",
  },
  crossout: {
    noun: "order",
    sent: "Your order is in. You can change it until the group is closed.",
    earlier: "Your earlier order is filled in. Check it, and send it again.",
  },
  turns: {
    noun: "wish list",
    sent: "Your wish list is in.",
    earlier: "Your earlier list still counts, but for any thing that has changed. Check it, and send it again.",
  },
};

/** What she has typed and not sent. It outlives a redrawing, even where the device cannot keep it. @type {Typed | undefined} */
let unsent;

/** @param {Group} group */
const labelOf = (group) => `${titleOf(group)} (as ${personName(group, group.player ?? "")})`;

/**
 * `pass` then has her own token.
 * @type {(pass: Pass, group: Group, secret: string) => Promise<void>}
 */
async function join(pass, group, secret) {
  const { token } = await call(pass, "POST", "/join", { secret: secret.trim() || undefined });
  await keepGroup(pass.id, token, { label: labelOf(group), typed: unsent });
  await keepGroup(pass.id, pass.token, { token });
  pass.token = token;
  history.replaceState(null, "", linkOf(pass.id, token));
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => HTMLElement} */
export function secretCard(pass, group, reload) {
  const word = textField("", () => undefined, FOR_WORDS);
  const message = h("p", { class: "error", role: "alert" });
  const [asked, advice] = group.has_secret
    ? ["Your secret word", "If you have forgotten it, or never chose one, ask the organiser for a new link."]
    : group.result
      ? [
          "Choose a secret word",
          "The group was closed without you. Open your place to propose a change, or to answer one.",
        ]
      : [
          "A secret word, if you may go on with this link on another device",
          "Open your place to pick in your turns, or to leave a wish list.",
        ];
  const form = h("form", {}, labelled(asked, word), h("button", { class: "primary" }, "Open my place"));
  form.onsubmit = (event) => {
    event.preventDefault();
    void attempt(message, () => join(pass, group, word.value).then(reload));
  };
  return card(h("bdi", {}, personName(group, group.player ?? "")), form, message, quiet(advice));
}

/** @type {(pass: Pass, group: Group) => Promise<Typed | undefined>} */
async function keptTyping(pass, group) {
  const { typed } = await keptGroup(pass.id, pass.token);
  if (!typed || "way" in typed) return typed;
  const values = Object.fromEntries(group.morsels.map((id, index) => [id, typed.values[index] ?? ""]));
  return { ...typedOf(group), values, limit: typed.limit };
}

/** @param {Group} group */
function stateOf(group) {
  const { sent, earlier } = WORDS[group.method];
  if (unsent) return group.values || group.method !== "sealed" ? "Your changes are not sent yet." : "";
  if (group.values?.draft) return "Saved, to be finished later. This is not sent as your answer yet.";
  if (group.answered.includes(group.player ?? "")) return `✓ ${sent}${group.method === "turns" ? useOf(group) : ""}`;
  return group.values ? earlier : "";
}

/**
 * When a wish list picks.
 * @param {Group} group
 */
function useOf({ values, pick_seconds }) {
  if (values?.auto) return " It picks for you as soon as it is your turn.";
  if (pick_seconds) return " It picks for you when your time for a turn is up.";
  return " It is only a reminder, unless you tick that you will be away.";
}

class Answering {
  #state = h("p", { role: "status" });
  #message = h("div", { class: "error", role: "alert" });
  #word = textField("", () => undefined, FOR_WORDS);
  /** @type {HTMLButtonElement[]} */
  #senders;

  /**
   * @param {Pass} pass
   * @param {Group} group
   * @param {() => Promise<void>} reload
   */
  constructor(pass, group, reload) {
    this.pass = pass;
    this.group = group;
    this.reload = reload;
    this.isInvited = group.role === "invitation";
    this.typed = unsent ?? typedOf(group);
    this.form = new (group.method === "sealed" ? Form : Ranking)(group, this.typed, () => this.#keep(this.typed));
    this.#senders = [
      button({ id: "send", class: "primary" }, () => this.#send(false), `Send my ${WORDS[group.method].noun}`),
    ];
    // A wish list counts however short it is.
    if (group.method !== "turns")
      this.#senders.push(button({ id: "save" }, () => this.#send(true), "Save, and finish later"));
  }

  /** @param {Typed | undefined} typed */
  #keep(typed) {
    unsent = typed;
    this.#showState();
    return keepGroup(this.pass.id, this.pass.token, { label: labelOf(this.group), typed });
  }

  #showState() {
    fill(this.#state, stateOf(this.group));
    this.#state.className = stateOf(this.group).startsWith("✓") ? "good" : "";
  }

  card() {
    const { group } = this;
    const isReopened = group.earlier_results.length > 0;
    const isStale = !group.answered.includes(group.player ?? "") && (group.changes?.length ?? 0) > 0;
    const word = "A secret word, if you may go on with this link on another device";
    this.#showState();
    return card(
      h("span", {}, h("bdi", {}, personName(group, group.player ?? "")), `, your ${WORDS[group.method].noun}`),
      isReopened && h("p", {}, "Everyone agreed to start again, so the earlier agreement no longer holds."),
      isStale &&
        h(
          "div",
          { id: "changes", class: "question" },
          h("strong", {}, "Changed since you answered"),
          changesInWords(group.changes ?? []),
        ),
      quiet("The others do not see what you put here, and nor does the organiser. ", group.disclosure),
      group.turns && quiet(group.turns.guarantee),
      this.form.frame,
      this.isInvited && labelled(word, this.#word),
      buttons(...this.#senders),
      this.#message,
      this.#state,
    );
  }

  /**
   * She joins only as she sends, so that merely opening an invitation changes nothing.
   * @param {boolean} isDraft
   */
  async #send(isDraft) {
    const { pass, group, typed } = this;
    const values = this.form.values(isDraft);
    fill(this.#message, typeof values === "string" && values);
    if (typeof values === "string") return;
    const sent = JSON.stringify(typed);
    this.#senders.forEach((sender) => (sender.disabled = true));
    try {
      if (this.isInvited) await join(pass, group, this.#word.value);
      this.isInvited = false;
      const seen = { revision: new Digits(group.revision), values_revision: typed.basis && new Digits(typed.basis) };
      /** @type {Group} */
      const stored = await call(pass, "PUT", "/values", { ...values, ...seen });
      // She may have gone on typing.
      await this.#keep(sent === JSON.stringify(typed) ? undefined : { ...typed, basis: stored.values_revision });
      await this.reload();
      document.getElementById(isDraft ? "save" : "send")?.focus();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await this.#refused(error, isDraft);
    }
    this.#senders.forEach((sender) => (sender.disabled = false));
  }

  /** @type {(problem: Problem, isDraft: boolean) => Promise<void>} */
  async #refused(problem, isDraft) {
    if (problem.code === "list_changed") {
      await this.reload();
      const words =
        "The list changed before your values arrived, so they are not saved. Check it, and send them again.";
      return fill(document.querySelector("#send")?.parentElement?.nextElementSibling ?? this.#message, words);
    }
    if (problem.code === "values_changed") {
      const theirs = () => this.#keep(undefined).then(this.reload);
      const mine = () => {
        this.typed.basis = undefined;
        void this.#send(isDraft);
      };
      const words =
        "These are not saved, because you have saved other values since, on another device or in another tab.";
      return fill(
        this.#message,
        words,
        buttons(button({}, theirs, "Show those"), button({}, mine, "Use these instead")),
      );
    }
    if (!mayPass(problem)) return fill(this.#message, inWords(problem));
    fill(this.#message, "Not saved yet: the service cannot be reached. Keep this page open, and it will try again.");
    const shown = this.#message.firstChild;
    setTimeout(() => shown?.isConnected && this.#send(isDraft), RETRY_MILLISECONDS);
  }
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => Promise<{ card: HTMLElement, isUnsent: boolean, update: (group: Group) => void }>} */
export async function answering(pass, group, reload) {
  unsent ??= await keptTyping(pass, group);
  const own = new Answering(pass, group, reload);
  return {
    card: own.card(),
    isUnsent: unsent !== undefined,
    update: (now) => own.form instanceof Ranking && own.form.update(now),
  };
}
