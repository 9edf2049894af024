// A sheet that waits to be confirmed: its own cells with their menus, and beside them the balance sheet that results.

import { busy, latestOnly, parse, Problem, send } from "../api.js";
import { button, buttons, fill, h, listed, option, quiet, refill } from "../dom.js";
import { balanceOf } from "../estate/balance.js";
import { hasItems, isFilled, MAX_ITEMS } from "../estate/model.js";
import { language, say, saying } from "../say.js";
import { fromBase64 } from "../vault.js";
import { sum } from "../words.js";
import { letters, planLike, turn } from "./plan.js";
import { peopleOf, settingsOf } from "./settings.js";
import { idOf, TabTable } from "./table.js";
import { mattersToTurns, planForTurns } from "./turns.js";

/** @typedef {import("./plan.js").Plan} Plan */
/** @typedef {import("./plan.js").Proposal} Proposal */
/** @typedef {import("./plan.js").Remark} Remark */
/** @typedef {import("./plan.js").Site} Site */
/** @typedef {{ changed: () => void, confirm: (proposal: Proposal, isAdded: boolean) => void, cancel: () => void }} Acts */

const TYPING_MILLISECONDS = 300;
const MOST_UNUSED = 40;
/** What the service says again of any plan. All else that it is unsure of is a guess, which it says only once. */
const OF_ANY_PLAN = ["award_is_uneven", "blank_counts_at_amount", "figures_differ", "several_currencies"];

export class Reading {
  frame = h("div", { id: "reading", tabindex: "-1" });
  #nextSignal = latestOnly();
  #people = h("div");
  #tabs = h("div");
  #settings = h("div", { class: "fields" });
  #remarks = h("div", { id: "remarks-on-sheet", "aria-live": "polite" });
  #balance = h("div", { id: "balance", class: "content" });
  #buttons = h("div", { class: "buttons confirm" });
  /** The page changes this in place, and the service follows it. @type {Plan} */
  #plan = { people: [], tabs: [] };
  /** The guesses that nobody has answered. @type {Remark[]} */
  #guesses = [];
  /** @type {Proposal | undefined} */
  #proposal;
  /** By tab, also of those that were used and are not now. @type {Map<number, TabTable>} */
  #tables = new Map();
  #isLikeRooms = false;

  /**
   * @param {import("../estate/model.js").Work} work
   * @param {import("../estate/model.js").Layout} layout
   * @param {Acts} acts
   */
  constructor(work, layout, acts) {
    this.work = work;
    this.layout = layout;
    this.isRent = layout === "rooms";
    this.acts = acts;
  }

  /** For work that has just been opened, or whose file is new. */
  start() {
    const signal = this.#nextSignal();
    const { source } = this.work;
    this.#tables.clear();
    fill(this.frame, source.isOpen && quiet(say("reading_under_way")));
    if (!source.isOpen) return;
    const work = async () => {
      const isForTurns = this.layout === "turns";
      const saved = savedReading(source.reading) ?? (isForTurns ? await this.#guessForTurns(signal) : undefined);
      let proposal = await this.#ask(saved?.plan, this.isRent || undefined, signal);
      this.#isLikeRooms = proposal.rooms && !this.isRent;
      if (this.#isLikeRooms) proposal = await this.#ask(undefined, false, signal);
      this.#plan = structuredClone(proposal.plan);
      this.#guesses = saved?.guesses ?? proposal.unsure.filter(({ code }) => !OF_ANY_PLAN.includes(code));
      if (saved && saved.language !== language) await this.#translateGuesses(signal);
      this.#proposal = proposal;
      // A single row is more likely the headings than an item.
      const isList = proposal.estate.items.length > 0 && proposal.tabs.some(({ rows }) => rows.length > 1);
      const isSure = isList && this.#doubts(proposal).length + proposal.faults.length === 0;
      // Nothing is signed after a draft, so a sheet that leaves no doubt need not be confirmed.
      const isPlain = isForTurns && source.reading === "" && isSure;
      this.#layOut();
      this.#drawSheet();
      this.#drawOutcome(proposal);
      if (isPlain) this.acts.confirm(proposal, false);
    };
    const afresh = () => {
      source.reading = "";
      this.start();
    };
    busy(this.frame, signal, work, (problem) =>
      fill(
        this.frame,
        h(
          "p",
          { class: "error", role: "alert" },
          problem.code === "limit_exceeded" ? say("reading_too_large") : problem.message,
        ),
        buttons(button({}, afresh, say("reading_try_again")), this.#canceller()),
      ),
    );
  }

  /** @param {AbortSignal} signal */
  async #guessForTurns(signal) {
    const names = this.work.estate.people.map(({ name }) => name);
    const { plan, guesses } = planForTurns(await this.#ask(undefined, false, signal), names);
    return { plan, guesses: guesses.filter(({ code }) => !OF_ANY_PLAN.includes(code)), language };
  }

  /**
   * They were kept in the language of their day, and the service says them only of a sheet with no plan.
   * @param {AbortSignal} signal
   */
  async #translateGuesses(signal) {
    if (this.#guesses.length === 0) return;
    const { unsure } = await this.#ask(undefined, this.isRent, signal);
    for (const guess of this.#guesses) {
      const isSame = (/** @type {Remark} */ { code, places }) =>
        code === guess.code && guess.places.every((place) => places.map(idOf).includes(idOf(place)));
      guess.detail = unsure.find(isSame)?.detail ?? guess.detail;
    }
  }

  #canceller() {
    return button({}, this.acts.cancel, say("reading_leave"));
  }

  /** @type {(plan: Plan | undefined, areRooms: boolean | undefined, signal: AbortSignal) => Promise<Proposal>} */
  async #ask(plan, areRooms, signal) {
    const body = new FormData();
    body.set("file", new Blob([fromBase64(this.work.source.bytes)]), "sheet");
    if (plan) body.set("plan", new Blob([JSON.stringify(plan)]), "plan");
    const route = `sheet?language=${language}${areRooms === undefined ? "" : `&rooms=${areRooms}`}`;
    const text = await (await send(route, { body, signal })).text();
    signal.throwIfAborted();
    const { estate, rent } = parse(text);
    if (estate.items.length >= MAX_ITEMS) throw new Problem({ detail: say("reading_too_many", { most: MAX_ITEMS }) });
    /** @type {Proposal} */
    const proposal = { ...JSON.parse(text), estate, rent };
    if (this.layout === "turns") return { ...proposal, faults: proposal.faults.filter(mattersToTurns) };
    // In a group a thing may have no figure yet. The list asks for those that its terms need.
    const matters = (/** @type {Remark} */ { code }) => code !== "has_no_figure" || this.work.way !== "apart";
    return { ...proposal, faults: proposal.faults.filter(matters) };
  }

  #layOut() {
    const toRent = h("a", { href: "rent" }, say("reading_rent_link"));
    fill(
      this.frame,
      h("h2", {}, say("reading_title")),
      quiet(say("reading_lead")),
      this.#isLikeRooms && h("p", { class: "question" }, ...saying("reading_like_rooms", { link: toRent })),
      this.#remarks,
      h(
        "div",
        { class: "reading" },
        h("div", {}, h("h3", {}, say("reading_people")), this.#people, this.#tabs, this.#settings),
        h("div", {}, h("h3", {}, say("reading_outcome")), this.#balance),
      ),
      this.#buttons,
    );
  }

  /** @type {(isAnswered: (guess: Remark) => boolean, delay?: number) => void} */
  #changed(isAnswered, delay = 0) {
    const signal = this.#nextSignal();
    this.#guesses = this.#guesses.filter((guess) => !isAnswered(guess));
    if (delay === 0) this.#drawSheet();
    for (const confirm of this.#buttons.querySelectorAll("button[id]")) confirm.toggleAttribute("disabled", true);
    const work = async () => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      this.#drawOutcome(await this.#ask(this.#plan, undefined, signal));
    };
    const again = () => this.#changed(() => false);
    busy(this.#balance, signal, work, (problem) =>
      fill(this.#balance, h("p", { class: "error" }, problem.message), button({}, again, say("reading_try_again"))),
    );
  }

  /**
   * A guess is answered once she has been to each of its places.
   * @type {(site: Site, delay?: number) => void}
   */
  #changedAt(site, delay) {
    for (const guess of this.#guesses) guess.places = guess.places.filter((place) => idOf(place) !== idOf(site));
    this.#changed((guess) => guess.places.length === 0, delay);
  }

  #drawSheet() {
    const plan = this.#plan;
    const tabs = this.#proposal?.tabs ?? [];
    refill(
      this.#people,
      peopleOf(plan, tabs, () => this.#changed(({ code }) => code === "people_are_from_cells")),
    );
    const changes = {
      chose: (/** @type {Site} */ site) => this.#changedAt(site),
      typed: (/** @type {Site} */ site) => this.#changedAt(site, TYPING_MILLISECONDS),
    };
    const sections = tabs.flatMap((tab, index) => {
      const number = index + 1;
      if (tab.rows.length === 0) return [];
      const own = plan.tabs.find((one) => one.tab === number);
      if (own && !this.#tables.has(number))
        this.#tables.set(number, new TabTable(tabs, plan, own, this.layout, changes));
      const isOfTab = (/** @type {Remark} */ guess) => guess.places.every((place) => place.tab === number);
      const use = (/** @type {boolean} */ isUsed) => {
        const added = isUsed ? [this.#tables.get(number)?.own ?? planLike(tab, number, plan.tabs[0])] : [];
        plan.tabs = [...plan.tabs.filter((one) => one.tab !== number), ...added];
        this.#changed(isOfTab);
      };
      const turnIt = () => {
        if (own) turn(plan, tabs, own);
        this.#changed(isOfTab);
      };
      const table = own && this.#tables.get(number);
      table?.draw();
      return [
        h("h3", {}, tabs.length > 1 ? h("bdi", {}, say("reading_tab", { tab: tab.name })) : say("reading_only_tab")),
        h(
          "div",
          { class: "options" },
          tabs.length > 1 &&
            option({ id: idOf({ tab: number }) }, own !== undefined, use, say("reading_use_tab", { tab: tab.name })),
          own &&
            option(
              { id: tabs.length > 1 ? `turned-${number}` : idOf({ tab: number }) },
              own.turned === true,
              turnIt,
              say("reading_turned"),
            ),
        ),
        table?.frame,
      ];
    });
    const lefts = [...this.#tabs.querySelectorAll(".wide")].map((box) => /** @type {const} */ ([box, box.scrollLeft]));
    refill(this.#tabs, ...sections);
    for (const [box, left] of lefts) box.scrollLeft = left;
  }

  /** @param {Remark} remark */
  #said({ code, detail, places, word }) {
    const setting = new Map([
      ["value_is_blank", "blanks"],
      ["room_is_shared", "figures_for"],
      ["figures_differ", "one_figure"],
    ]).get(code);
    const show = () => {
      this.#tables.get(places[0].tab)?.turnTo(places[0]);
      this.#mark();
      document.getElementById(idOf(places[0]))?.focus();
    };
    const menu =
      setting ??
      (word && [...this.#settings.querySelectorAll("select")].find(({ dataset }) => dataset.word === word)?.id);
    return h(
      "li",
      {},
      `${detail} `,
      places.length > 0 && button({ class: "link" }, show, say("reading_show")),
      menu && button({ class: "link" }, () => document.getElementById(menu)?.focus(), say("reading_choose")),
    );
  }

  /** @param {Proposal} proposal */
  #doubts(proposal) {
    return [...this.#guesses, ...proposal.unsure.filter(({ code }) => OF_ANY_PLAN.includes(code))];
  }

  #mark() {
    if (!this.#proposal) return;
    const [doubted, faulty] = [this.#doubts(this.#proposal), this.#proposal.faults].map(
      (remarks) => new Set(remarks.flatMap(({ places }) => places.map(idOf))),
    );
    for (const control of this.#tabs.querySelectorAll("[id]")) {
      control.classList.toggle("doubted", doubted.has(control.id));
      control.classList.toggle("faulty", faulty.has(control.id));
    }
  }

  /** @param {Proposal} proposal */
  #drawOutcome(proposal) {
    const { estate, rent, currency } = (this.#proposal = proposal);
    // A sheet with nobody in it is for the people who are named already.
    const hasPeople = estate.people.length === 0 && this.work.estate.people.every(({ name }) => isFilled(name));
    const faults = proposal.faults.filter(({ code }) => !hasPeople || code !== "too_few_people");
    this.work.source.reading = JSON.stringify({ plan: this.#plan, guesses: this.#guesses, language });
    this.acts.changed();
    refill(
      this.#settings,
      ...settingsOf(this.#plan, proposal, this.layout, (...codes) => this.#changed(({ code }) => codes.includes(code))),
    );
    this.#mark();
    /** @type {(title: string, remarks: Remark[], kind: string) => HTMLElement | false} */
    const list = (title, remarks, kind) =>
      remarks.length > 0 &&
      h(
        "div",
        { class: `question ${kind}` },
        h("strong", {}, title),
        h("ul", {}, ...remarks.map((remark) => this.#said(remark))),
      );
    fill(
      this.#remarks,
      list(say("reading_faults"), faults, "faults"),
      list(say("reading_doubts"), this.#doubts(proposal), "doubts"),
    );

    const terms = estate.people.map(({ name, share = "", cash_limit = "" }) =>
      say("reading_person_terms", {
        person: name,
        has_share: share !== "",
        share: sum(share),
        has_limit: cash_limit !== "",
        limit: sum(cash_limit, currency),
      }),
    );
    const people = h("span", {}, ...listed(terms));
    fill(
      this.#balance,
      this.layout === "turns" && terms.length < 2
        ? h("p", {}, say("reading_one_list"))
        : h("p", {}, ...(terms.length > 0 ? saying("reading_between", { people }) : [say("reading_nobody")])),
      rent && this.isRent && h("p", {}, say("reading_rent", { rent: sum(rent, currency) })),
      estate.items.length > 0
        ? balanceOf(estate, { ...proposal, isRent: this.isRent })
        : h("p", {}, say("reading_no_items")),
      ...unusedIn(proposal),
    );
    /** @type {(isAdded: boolean, words: string, kind: string) => HTMLElement} */
    const confirm = (isAdded, words, kind) =>
      button({ id: isAdded ? "add" : "confirm", class: kind }, () => this.acts.confirm(proposal, isAdded), words);
    const confirms = hasItems(this.work)
      ? [confirm(false, say("reading_replace"), "primary"), confirm(true, say("reading_add"), "")]
      : [confirm(false, faults.length > 0 ? say("reading_go_on") : say("reading_confirm"), "primary")];
    refill(this.#buttons, ...confirms, this.#canceller());
  }
}

/**
 * Nothing, if there is none or it is damaged.
 * @type {(text: string) => { plan: Plan, guesses: Remark[], language?: string } | undefined}
 */
function savedReading(text) {
  try {
    const { plan, guesses, language } = JSON.parse(text);
    const isSound = guesses.every(
      (/** @type {Remark} */ guess) => typeof guess.detail === "string" && guess.places.every((place) => place.tab),
    );
    return isSound ? { plan, guesses, language } : undefined;
  } catch {
    return undefined;
  }
}

/** @param {Proposal} proposal */
function unusedIn({ unused, tabs }) {
  const lost = unused.filter(({ implied }) => !implied);
  const entry = (/** @type {typeof unused[0]} */ { place: { tab, row, column }, text }) => {
    const where = `${tabs.length > 1 ? `${tabs[tab - 1].name}, ` : ""}${letters(column ?? 1)}${row}`;
    return h(
      "li",
      {},
      row ? h("bdi", {}, text) : say("reading_whole_tab", { tab: text }),
      row !== undefined && h("small", {}, ` (${where})`),
    );
  };
  const ordered = [...lost.filter(({ place }) => !place.row), ...lost.filter(({ place }) => place.row)];
  const more =
    lost.length > MOST_UNUSED && h("li", {}, say("reading_more_unused", { count: lost.length - MOST_UNUSED }));
  return [
    h("h3", {}, say("reading_unused")),
    lost.length > 0
      ? h("ul", { id: "unused" }, ...ordered.slice(0, MOST_UNUSED).map(entry), more)
      : quiet(lost.length < unused.length ? say("reading_only_sums_unused") : say("reading_all_used")),
  ];
}
