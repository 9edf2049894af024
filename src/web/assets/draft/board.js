// The draft under way: whose turn it is, the advice, what is left, and who has what.

import { busy, latestOnly } from "../api.js";
import { button, fill, h, listed, part, quiet } from "../dom.js";
import { isFilled } from "../estate/model.js";
import { currencyOf } from "../estate/request.js";
import { mayPass } from "../group/calls.js";
import { typedFor } from "../turns/dinner.js";
import { inWords } from "../turns/refusals.js";
import { pickButton } from "../turns/tap.js";
import { counted, percent, sum, total } from "../words.js";
import { adviceOf } from "./advice.js";

/** @typedef {import("./advice.js").Advice} Advice */
/** @typedef {import("../turns/dinner.js").Piece} Piece */

/** Items that are left and show. More are found by name. */
const MOST_SHOWN = 60;
/** So few need no search, and keep their places when they are taken. More would push what is left out of sight. */
const FEW = 12;
const TOO_HARD = "This draft can go on in too many ways to work out any advice. You can still enter each pick.";
const nextSignal = latestOnly();

/**
 * An average has more digits than anyone wants.
 * @param {string} digits
 */
const rounded = (digits) => (/\.\d{5}/.test(digits) ? String(Number(Number(digits).toFixed(2))) : digits);

/**
 * The first advice is asked for after `delay`, and `ended` says when the work has changed.
 * @type {(dinner: import("../turns/dinner.js").Dinner, seating: import("./seating.js").Seating, page: { picked: () => void, delay: number, ended: AbortSignal }) => void}
 */
export function showBoard({ players, morsels }, seating, { picked, delay, ended }) {
  const { work } = seating;
  const { picks, undone } = work.draft;
  const me = seating.sideOf(seating.me);
  const mine = players.indexOf(me);
  const byId = new Map(morsels.map((morsel) => [morsel.id, morsel]));
  const tiles = morsels.toSorted((one, other) => Number(other.utilities[mine]) - Number(one.utilities[mine]));
  const unit = work.estate.people.some((person) => person.ranks) ? "pts" : currencyOf(work);
  const written = (/** @type {string} */ digits) =>
    sum(rounded(digits), unit === "pts" && digits === "1" ? "pt" : unit);
  /**
   * A pick of what has since left the list stays a spent turn, so that the later picks stay whose they were.
   * @type {(id: string, turn: number) => { name: string, utilities: string[] }}
   */
  const pickOf = (id, turn) =>
    byId.get(id) ?? { name: `Pick ${turn + 1}, no longer listed`, utilities: players.map(() => "0") };

  const prompt = h("p", { id: "prompt", tabindex: "-1", "aria-live": "polite" });
  const tip = h("div", { id: "advice", "aria-live": "polite" });
  const plate = h("div", { class: "plate tiles" });
  const rosters = h("div", { class: "shares" });
  const search = h("input", { type: "search", "aria-label": "Find an item", placeholder: "Find an item" });

  /** @param {() => void} change */
  function move(change) {
    change();
    search.value = "";
    picked();
    draw(0);
    if (!document.activeElement?.matches("button:enabled")) prompt.focus({ preventScroll: true });
  }
  const undo = button({}, () => move(() => undone.push(...picks.splice(-1))), "Undo");
  const redo = button({}, () => move(() => picks.push(...undone.splice(-1))), "Redo");
  /** @param {Piece} piece */
  function take({ id }) {
    undone.length = 0;
    move(() => picks.push(id));
  }

  /** @param {Advice} [advice] */
  function drawPlate(advice) {
    const takers = new Map(picks.map((id, turn) => [id, seating.moverAt(turn)]));
    const regrets = new Map(advice?.exact ? advice.options?.map(({ morsel, regret }) => [morsel, regret]) : []);
    /** @param {Piece} piece */
    function remark({ id, name }) {
      const regret = regrets.get(name);
      if (takers.has(id)) return `taken by ${takers.get(id) === me ? "you" : takers.get(id)}`;
      if (regret === undefined) return "";
      return regret === "0" ? "a best pick" : `costs you ${written(regret)}`;
    }
    /** @param {Piece} piece */
    function tile(piece) {
      const rank = seating.me.ranks ? typedFor(work, piece.item, seating.me) : "";
      const worth = h("small", {}, isFilled(rank) ? `rank ${rank}` : `${written(piece.utilities[mine])} to you`);
      const element = pickButton({}, () => take(piece), h("bdi", {}, piece.name), worth, h("small", {}, remark(piece)));
      element.disabled = takers.has(piece.id);
      return element;
    }
    const sought = search.value.trim().toLowerCase();
    const found = tiles.filter(({ id, name }) =>
      sought ? name.toLowerCase().includes(sought) : tiles.length <= FEW || !takers.has(id),
    );
    const hidden = found.length - MOST_SHOWN;
    const more = hidden > 0 && quiet(`And ${counted(hidden, "more item")}: find them by name.`);
    fill(plate, ...found.slice(0, MOST_SHOWN).map(tile), more);
    search.oninput = () => {
      drawPlate(advice);
      plate.firstElementChild?.scrollIntoView({ block: "nearest" });
    };
  }

  /** @param {Advice} advice */
  function drawAdvice(advice) {
    const best = morsels.find(({ name }) => name === advice.best);
    const score = written(advice.options?.[0]?.score ?? advice.scores?.[me] ?? "");
    const guesses = players.filter((name) => name !== me);
    const chances = advice.chances?.map((chance, guess) => `${guesses[guess]} ${percent(Number(chance))}`);
    const outlook = advice.exact
      ? `If the others pick as you expect, you end with ${score}${chances ? " on average" : ""}, and no pick does better.`
      : "This is a good pick. There are too many ways to go on to prove it the best.";
    fill(
      tip,
      best && pickButton({ class: "primary", id: "best" }, () => take(best), "Take ", h("bdi", {}, best.name)),
      quiet(outlook, ...(chances ? [" Your guesses, by the picks so far: ", ...listed(chances), "."] : [])),
    );
    drawPlate(advice);
  }

  /**
   * Sides have no colours here, since a team's name is often one.
   * @param {string} side
   */
  function roster(side) {
    const own = picks.map(pickOf).filter((_, turn) => seating.moverAt(turn) === side);
    const isKnown = side === me || !seating.hasGuesses;
    return h(
      "section",
      { class: side === me ? "share mine" : "share" },
      h("h3", {}, h("bdi", {}, side), side === me && " (you)"),
      isKnown && h("p", { class: "score" }, written(total(own.map((one) => one.utilities[players.indexOf(side)])))),
      h("ul", {}, ...own.map(({ name }) => h("li", {}, h("bdi", {}, name)))),
    );
  }

  /**
   * What shows in place of advice: the last pick, and how long the visitor must wait.
   * @param {number} count Of all turns.
   */
  function meanwhile(count) {
    const turn = picks.length;
    let next = turn;
    while (next < count && seating.moverAt(next) !== me) next++;
    const taker = seating.moverAt(turn - 1);
    const last = turn > 0 && `${taker === me ? "You" : taker} took ${pickOf(picks[turn - 1], turn - 1).name}. `;
    const wait =
      next < count ? `Your turn comes after ${counted(next - turn, "more pick")}.` : "You have no more turns.";
    return quiet(last, turn < count && wait);
  }

  /** @param {number} wait Before advice is asked for. */
  function draw(wait) {
    const signal = AbortSignal.any([nextSignal(), ended]);
    const eaten = picks.map(pickOf);
    const dinner = { players, morsels: [...morsels, ...eaten.filter((_, turn) => !byId.has(picks[turn]))] };
    const [turn, count] = [picks.length, dinner.morsels.length];
    const mover = turn < count ? seating.moverAt(turn) : undefined;
    const round = seating.roundAt(turn);
    const place = h(
      "small",
      {},
      round !== undefined && `Round ${round} · `,
      `Pick ${turn + 1} of ${sum(String(count))}`,
    );
    if (mover === undefined) fill(prompt, "The draft is over.");
    else if (mover === me) fill(prompt, place, " It is your turn.");
    else fill(prompt, place, " Tap what ", h("strong", {}, h("bdi", {}, mover)), " takes.");
    undo.disabled = picks.length === 0;
    redo.disabled = undone.length === 0;
    fill(rosters, ...seating.sides.map(roster));
    fill(tip, mover === me ? quiet("Working out your best pick…") : meanwhile(count));
    drawPlate();
    if (mover !== me) return;
    const ask = async () => {
      await new Promise((resolve) => setTimeout(resolve, wait));
      const names = eaten.map(({ name }) => name);
      drawAdvice(await adviceOf(dinner, seating, names, signal));
    };
    busy(tip, signal, ask, (problem) =>
      fill(
        tip,
        mayPass(problem) && button({}, () => draw(0), "Try again"),
        h("p", { class: "error" }, inWords(problem, dinner, TOO_HARD)),
      ),
    );
  }

  const tools = h("div", { class: "tools" }, tiles.length > FEW && search, undo, redo);
  fill(part("result"), h("div", { id: "turn-now" }, prompt, tip, tools), plate, rosters);
  draw(delay);
}
