// Sending one person's values: with her secret word, over a poor connection, and from more than one device.

import { Digits, Problem } from "../api.js";
import { button, buttons, fill, h, labelled, quiet, textField } from "../dom.js";
import { say, saying } from "../say.js";
import { attempt, call, inWords, mayPass, personName } from "./calls.js";
import { Form, retyped, typedOf } from "./form.js";
import { keepGroup, keptGroup, linkOf } from "./links.js";
import { card, changesInWords, sentences, titleOf } from "./parts.js";
import { Ranking } from "./ranking.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {import("./links.js").Typed} Typed */

const RETRY_MILLISECONDS = 3000;
const FOR_WORDS = { id: "secret", autocapitalize: "none", maxlength: "200" };

/** What she has typed and not sent. It outlives a redrawing, even where the device cannot keep it. @type {Typed | undefined} */
let unsent;

/** @param {Group} group */
const labelOf = (group) => ({ title: titleOf(group), person: personName(group, group.player ?? "") });

/**
 * `pass` then has her own token.
 * @type {(pass: Pass, group: Group, secret: string) => Promise<void>}
 */
async function join(pass, group, secret) {
  const { token } = await call(pass, "POST", "/join", { secret: secret.trim() || undefined });
  await keepGroup(pass.id, token, { ...labelOf(group), typed: unsent });
  await keepGroup(pass.id, pass.token, { token });
  pass.token = token;
  history.replaceState(null, "", linkOf(pass.id, token));
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => HTMLElement} */
export function secretCard(pass, group, reload) {
  const word = textField("", () => undefined, FOR_WORDS);
  const message = h("p", { class: "error", role: "alert" });
  const [asked, advice] = group.has_secret
    ? [say("group_secret"), say("group_secret_advice")]
    : group.result
      ? [say("group_secret_choose"), say("group_closed_without_you")]
      : [say("group_secret_optional"), say("picking_open_place_advice")];
  const form = h("form", {}, labelled(asked, word), h("button", { class: "primary" }, say("group_open_place")));
  form.onsubmit = (event) => {
    event.preventDefault();
    void attempt(message, () => join(pass, group, word.value).then(reload));
  };
  return card(h("bdi", {}, personName(group, group.player ?? "")), form, message, quiet(advice));
}

/** @type {(pass: Pass, group: Group) => Promise<Typed | undefined>} */
async function keptTyping(pass, group) {
  const { typed } = await keptGroup(pass.id, pass.token);
  if (!typed) return undefined;
  if ("way" in typed) return retyped(typed, group.terms.currency);
  const values = Object.fromEntries(group.morsels.map((id, index) => [id, typed.values[index] ?? ""]));
  return retyped({ ...typedOf(group), values, limit: typed.limit, mark: "" }, group.terms.currency);
}

/** @param {Group} group */
function stateOf(group) {
  const { method } = group;
  if (unsent) return group.values || method !== "sealed" ? say("group_unsent") : "";
  if (group.values?.draft) return say("group_saved");
  if (group.answered.includes(group.player ?? ""))
    return `✓ ${sentences(say("group_sent", { method }), method === "turns" && useOf(group))}`;
  return group.values ? say("group_send_again", { method }) : "";
}

/**
 * When a wish list picks.
 * @param {Group} group
 */
function useOf({ values, pick_seconds, turns, player = "" }) {
  if (turns?.passed?.includes(player)) return false;
  const isSpent = !values?.ranking?.some((id) => Object.hasOwn(turns?.left ?? {}, id));
  const use = values?.auto ? "at_once" : pick_seconds ? "when_late" : "never";
  return say("picking_wish_list_use", { use: isSpent ? "spent" : use });
}

class Answering {
  #state = h("p", { role: "status" });
  #message = h("div", { class: "error", role: "alert" });
  #word = textField("", () => undefined, FOR_WORDS);
  /** @type {HTMLButtonElement[]} */
  #senders;
  /** The group with the picks that have been made since this was drawn. */
  #latest;

  /**
   * @param {Pass} pass
   * @param {Group} group
   * @param {() => Promise<void>} reload
   */
  constructor(pass, group, reload) {
    this.pass = pass;
    this.group = this.#latest = group;
    this.reload = reload;
    this.isInvited = group.role === "invitation";
    this.typed = unsent ?? typedOf(group);
    this.form = new (group.method === "sealed" ? Form : Ranking)(group, this.typed, () => this.#keep(this.typed));
    this.#senders = [
      button({ id: "send", class: "primary" }, () => this.#send(false), say("group_send", { method: group.method })),
    ];
    // A wish list counts however short it is.
    if (group.method !== "turns") this.#senders.push(button({ id: "save" }, () => this.#send(true), say("group_save")));
  }

  /** @param {Typed | undefined} typed */
  #keep(typed) {
    unsent = typed;
    this.#showState();
    return keepGroup(this.pass.id, this.pass.token, { ...labelOf(this.group), typed });
  }

  #showState() {
    const state = stateOf(this.#latest);
    if (this.#state.textContent !== state) fill(this.#state, state);
    this.#state.className = state.startsWith("✓") ? "good" : "";
  }

  /** @param {Group} group */
  update(group) {
    if (!(this.form instanceof Ranking)) return;
    this.#latest = group;
    this.form.update(group);
    this.#showState();
  }

  card() {
    const { group } = this;
    const isReopened = group.earlier_results.length > 0;
    const isStale = !group.answered.includes(group.player ?? "") && (group.changes?.length ?? 0) > 0;
    const person = h("bdi", {}, personName(group, group.player ?? ""));
    this.#showState();
    return card(
      h("span", {}, ...saying("group_answer_heading", { method: group.method, person })),
      isReopened && h("p", {}, say("group_started_again")),
      isStale &&
        h(
          "div",
          { id: "changes", class: "question" },
          h("strong", {}, say("group_changed_since")),
          changesInWords(group.changes ?? []),
        ),
      quiet(say("group_unseen"), " ", group.disclosure),
      group.turns && quiet(group.turns.guarantee),
      this.form.frame,
      this.isInvited && labelled(say("group_secret_optional"), this.#word),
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
      const words = say("group_list_changed");
      return fill(document.querySelector("#send")?.parentElement?.nextElementSibling ?? this.#message, words);
    }
    if (problem.code === "values_changed") {
      const theirs = () => this.#keep(undefined).then(this.reload);
      const mine = () => {
        this.typed.basis = undefined;
        void this.#send(isDraft);
      };
      const words = say("group_values_changed");
      return fill(
        this.#message,
        words,
        buttons(button({}, theirs, say("group_show_saved")), button({}, mine, say("group_use_typed"))),
      );
    }
    if (!mayPass(problem)) return fill(this.#message, inWords(problem));
    fill(this.#message, say("group_not_saved_yet"));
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
    update: (now) => own.update(now),
  };
}
