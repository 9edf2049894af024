// The draft under way: whose turn it is, the advice, what is left, and who has what.

import { busy, latestOnly } from "../api.js";
import { button, fill, h, nameOf, part } from "../dom.js";
import { counted, percent, sum, total } from "../words.js";
import { adviceOf, sidesOf } from "./rules.js";

/** @typedef {{ rules: import("./rules.js").Rules, picks: string[], undone: string[] }} Draft */

/** More are found by name. */
const MOST_SHOWN = 60;
const nextSignal = latestOnly();

/**
 * @param {import("../table/sheet.js").Dinner} dinner
 * @param {string[]} turns
 * @param {Draft} draft
 * @param {() => void} picked
 * @param {AbortSignal} ended Says when the table has changed.
 */
export function showBoard(dinner, turns, draft, picked, ended) {
  const { players, morsels, reading } = dinner;
  const { rules, picks, undone } = draft;
  const [sides, me] = [sidesOf(players, rules), players[rules.me]];
  const utilities = new Map(morsels.map(({ name, utilities }) => [name, utilities]));
  const written = (/** @type {string} */ digits) => sum(digits, reading.currency);
  const [prompt, tip, plate, rosters] = [
    h("p", { id: "prompt", class: "lead", tabindex: "-1", "aria-live": "polite" }),
    h("div", { id: "advice", "aria-live": "polite" }),
    h("div", { class: "plate" }),
    h("div", { class: "shares" }),
  ];
  const search = h("input", { type: "search", "aria-label": "Find an item", placeholder: "Find an item" });
  const move = (/** @type {() => void} */ change) => () => {
    change();
    search.value = "";
    picked();
    draw();
    if (!document.activeElement?.matches("button:enabled")) prompt.focus();
  };
  const undo = button(
    {},
    move(() => undone.push(...picks.splice(-1))),
    "Undo",
  );
  const redo = button(
    {},
    move(() => picks.push(...undone.splice(-1))),
    "Redo",
  );
  const take = (/** @type {string} */ name) => move(() => (picks.push(name), undone.splice(0)));

  /** @param {import("./rules.js").Advice} [advice] */
  function drawPlate(advice) {
    const [taken, column] = [new Set(picks), rules.weights ? rules.me : players.indexOf(turns[picks.length])];
    const left = morsels.filter(
      ({ name }) => !taken.has(name) && name.toLowerCase().includes(search.value.trim().toLowerCase()),
    );
    left.sort((one, other) => Number(other.utilities[column]) - Number(one.utilities[column]));
    const regrets = new Map(advice?.exact ? advice.options?.map(({ morsel, regret }) => [morsel, regret]) : []);
    const cost = (/** @type {string | undefined} */ regret) =>
      regret && h("small", {}, regret === "0" ? "a best pick" : `you end ${written(rounded(regret))} lower`);
    fill(
      plate,
      ...left
        .slice(0, MOST_SHOWN)
        .map(({ name, utilities }) =>
          button(
            {},
            take(name),
            h("bdi", {}, name),
            h("small", {}, `${written(utilities[rules.me])} to you`),
            cost(regrets.get(name)),
          ),
        ),
      left.length > MOST_SHOWN &&
        h("p", { class: "quiet" }, `And ${counted(left.length - MOST_SHOWN, "more item")}: find them by name.`),
    );
    search.oninput = () => drawPlate(advice);
  }

  /** @param {import("./rules.js").Advice} advice */
  function drawAdvice(advice) {
    const score = written(rounded(advice.options?.[0]?.score ?? advice.scores?.[me] ?? ""));
    const guesses = players.filter((name) => name !== me);
    const chances = advice.chances?.flatMap((chance, guess) => [
      guess > 0 && ", ",
      h("bdi", {}, guesses[guess]),
      " ",
      h("bdi", { dir: "ltr" }, percent(Number(chance))),
    ]);
    fill(
      tip,
      button({ class: "primary", id: "best" }, take(advice.best), "Take ", h("bdi", {}, advice.best)),
      h(
        "p",
        { class: "quiet" },
        advice.exact
          ? `If the others pick as you expect, you end with ${score}${chances ? " on average" : ""}, and no pick does better.`
          : "This is a good pick. There are too many ways to go on to prove it the best.",
      ),
      chances && h("p", { class: "quiet" }, "Your guesses, by the picks so far: ", ...chances, "."),
    );
    drawPlate(advice);
  }

  const roster = (/** @type {string} */ side, /** @type {number} */ index) => {
    const own = picks.filter((_, turn) => turns[turn] === side);
    const column = rules.weights && side !== me ? -1 : players.indexOf(side);
    const score =
      column >= 0 &&
      h("p", { class: "score" }, written(total(own.map((name) => utilities.get(name)?.[column] ?? "0"))));
    return h(
      "section",
      { class: `share player-${index}` },
      h("h3", {}, nameOf(sides, side), side === me && " (you)"),
      score,
      h("ul", {}, ...own.map((name) => h("li", {}, h("bdi", {}, name)))),
    );
  };

  function draw() {
    const [signal, mover] = [AbortSignal.any([nextSignal(), ended]), turns[picks.length]];
    const count = `Pick ${picks.length + 1} of ${sum(String(turns.length))}: `;
    if (mover === undefined) fill(prompt, "The draft is over.");
    else fill(prompt, count, ...(mover === me ? ["your turn."] : ["tap what ", nameOf(sides, mover), " takes."]));
    [undo.disabled, redo.disabled, search.hidden] = [
      picks.length === 0,
      undone.length === 0,
      turns.length - picks.length <= 12,
    ];
    fill(rosters, ...sides.map(roster));
    fill(tip, mover === me && h("p", { class: "quiet" }, "Working out your best pick…"));
    drawPlate();
    if (mover !== me) return;
    const work = async () => drawAdvice(await adviceOf(dinner, rules, picks, signal));
    busy(tip, signal, work, (problem) =>
      fill(tip, h("p", { class: "error" }, problem.message), button({}, draw, "Try again")),
    );
  }

  fill(part("result"), prompt, tip, search, plate, h("div", { class: "buttons" }, undo, redo), rosters);
  draw();
}

/**
 * An average has more digits than anyone wants.
 * @param {string} digits
 */
const rounded = (digits) => (/\.\d{5}/.test(digits) ? String(Number(Number(digits).toFixed(2))) : digits);
