// The draft under way: whose turn it is, the advice, what is left, and who has what.

import { busy, latestOnly } from "../api.js";
import { button, buttons, fill, h, listed, part, quiet } from "../dom.js";
import { counted, percent, sum, total } from "../words.js";
import { adviceOf, hasGuesses, sidesOf } from "./rules.js";

/** @typedef {import("./rules.js").Advice} Advice */
/**
 * @typedef {object} Board
 * @property {import("../table/dinner.js").Dinner} dinner
 * @property {string[]} turns
 * @property {import("./rules.js").Draft} draft
 * @property {string} currency
 */

/** Items that are left and show. More are found by name. */
const MOST_SHOWN = 60;
/** Fewer items need no search. */
const FEW = 12;
const nextSignal = latestOnly();

/**
 * An average has more digits than anyone wants.
 * @param {string} digits
 */
const rounded = (digits) => (/\.\d{5}/.test(digits) ? String(Number(Number(digits).toFixed(2))) : digits);

/**
 * `ended` says when the table has changed.
 * @type {(board: Board, picked: () => void, ended: AbortSignal) => void}
 */
export function showBoard({ dinner, turns, draft, currency }, picked, ended) {
  const { players, morsels } = dinner;
  const { picks, undone } = draft;
  const me = players[draft.me];
  const utilities = new Map(morsels.map(({ name, utilities }) => [name, utilities]));
  // Always in this order, taken or not, so that no tile moves from under a finger.
  const tiles = morsels.toSorted((one, other) => Number(other.utilities[draft.me]) - Number(one.utilities[draft.me]));
  const written = (/** @type {string} */ digits) => sum(rounded(digits), currency);

  const prompt = h("p", { id: "prompt", class: "lead", tabindex: "-1", "aria-live": "polite" });
  const tip = h("div", { id: "advice", "aria-live": "polite" });
  const plate = h("div", { class: "plate tiles" });
  const rosters = h("div", { class: "shares" });
  const search = h("input", { type: "search", "aria-label": "Find an item", placeholder: "Find an item" });

  /** @param {() => void} change */
  function move(change) {
    change();
    search.value = "";
    picked();
    draw();
    if (!document.activeElement?.matches("button:enabled")) prompt.focus({ preventScroll: true });
  }
  const undo = button({}, () => move(() => undone.push(...picks.splice(-1))), "Undo");
  const redo = button({}, () => move(() => picks.push(...undone.splice(-1))), "Redo");
  /** @param {string} name */
  function take(name) {
    undone.length = 0;
    move(() => picks.push(name));
  }

  /** @param {Advice} [advice] */
  function drawPlate(advice) {
    const takers = new Map(picks.map((name, turn) => [name, turns[turn]]));
    const regrets = new Map(advice?.exact ? advice.options?.map(({ morsel, regret }) => [morsel, regret]) : []);
    /** @param {string} name */
    function remark(name) {
      const regret = regrets.get(name);
      if (takers.has(name)) return `taken by ${takers.get(name)}`;
      if (regret === undefined) return "";
      return regret === "0" ? "a best pick" : `you end ${written(regret)} lower`;
    }
    /** @param {(typeof tiles)[number]} morsel */
    function tile({ name, utilities }) {
      const worth = h("small", {}, `${written(utilities[draft.me])} to you`);
      const element = button({}, () => take(name), h("bdi", {}, name), worth, h("small", {}, remark(name)));
      element.disabled = takers.has(name);
      return element;
    }
    const found = tiles.filter(({ name }) => name.toLowerCase().includes(search.value.trim().toLowerCase()));
    const left = found.filter(({ name }) => !takers.has(name));
    const hidden = left.length - MOST_SHOWN;
    const shown = hidden > 0 ? found.slice(0, found.indexOf(left[MOST_SHOWN])) : found;
    fill(plate, ...shown.map(tile), hidden > 0 && quiet(`And ${counted(hidden, "more item")}: find them by name.`));
    search.oninput = () => drawPlate(advice);
  }

  /** @param {Advice} advice */
  function drawAdvice(advice) {
    const score = written(advice.options?.[0]?.score ?? advice.scores?.[me] ?? "");
    const guesses = players.filter((name) => name !== me);
    const chances = advice.chances?.map((chance, guess) => `${guesses[guess]} ${percent(Number(chance))}`);
    const outlook = advice.exact
      ? `If the others pick as you expect, you end with ${score}${chances ? " on average" : ""}, and no pick does better.`
      : "This is a good pick. There are too many ways to go on to prove it the best.";
    fill(
      tip,
      button({ class: "primary", id: "best" }, () => take(advice.best), "Take ", h("bdi", {}, advice.best)),
      quiet(outlook, ...(chances ? [" Your guesses, by the picks so far: ", ...listed(chances), "."] : [])),
    );
    drawPlate(advice);
  }

  /**
   * Sides have no colours here, since a team's name is often one.
   * @param {string} side
   */
  function roster(side) {
    const own = picks.filter((_, turn) => turns[turn] === side);
    const isKnown = side === me || !hasGuesses(draft);
    const worths = own.map((name) => utilities.get(name)?.[players.indexOf(side)] ?? "0");
    return h(
      "section",
      { class: side === me ? "share mine" : "share" },
      h("h3", {}, h("bdi", {}, side), side === me && " (you)"),
      isKnown && h("p", { class: "score" }, written(total(worths))),
      h("ul", {}, ...own.map((name) => h("li", {}, h("bdi", {}, name)))),
    );
  }

  function draw() {
    const signal = AbortSignal.any([nextSignal(), ended]);
    const mover = turns[picks.length];
    const count = `Pick ${picks.length + 1} of ${sum(String(turns.length))}: `;
    if (mover === undefined) fill(prompt, "The draft is over.");
    else if (mover === me) fill(prompt, count, "your turn.");
    else fill(prompt, count, "tap what ", h("strong", {}, h("bdi", {}, mover)), " takes.");
    undo.disabled = picks.length === 0;
    redo.disabled = undone.length === 0;
    fill(rosters, ...sidesOf(players, draft).map(roster));
    fill(tip, mover === me && quiet("Working out your best pick…"));
    drawPlate();
    if (mover !== me) return;
    const work = async () => drawAdvice(await adviceOf(dinner, draft, signal));
    /** @param {import("../api.js").Problem} problem */
    const refused = (problem) => fill(tip, h("p", { class: "error" }, problem.message), button({}, draw, "Try again"));
    busy(tip, signal, work, refused);
  }

  fill(part("result"), prompt, tip, tiles.length > FEW && search, plate, buttons(undo, redo), rosters);
  draw();
}
