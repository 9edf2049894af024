// The draft under way: whose turn it is, the advice, what is left, and who has what.

import { busy, latestOnly } from "../api.js";
import { button, fill, h, listed, part, quiet } from "../dom.js";
import { isFilled } from "../estate/model.js";
import { currencyOf } from "../estate/request.js";
import { mayPass } from "../group/calls.js";
import { say, saying } from "../say.js";
import { typedFor } from "../turns/dinner.js";
import { inWords } from "../turns/refusals.js";
import { pickButton } from "../turns/tap.js";
import { percent, sum, total } from "../words.js";
import { adviceOf } from "./advice.js";

/** @typedef {import("./advice.js").Advice} Advice */
/** @typedef {import("../turns/dinner.js").Piece} Piece */

/** Items that are left and show. More are found by name. */
const MOST_SHOWN = 60;
/** So few need no search, and keep their places when they are taken. More would push what is left out of sight. */
const FEW = 12;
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
  const [hasRanks, currency] = [work.estate.people.some((person) => person.ranks), currencyOf(work)];
  const written = (/** @type {string} */ digits) =>
    hasRanks
      ? say("draft_points", { number: sum(rounded(digits)), count: Number(rounded(digits)) })
      : sum(rounded(digits), currency);
  /**
   * A pick of what has since left the list stays a spent turn, so that the later picks stay whose they were.
   * @type {(id: string, turn: number) => { name: string, utilities: string[] }}
   */
  const pickOf = (id, turn) =>
    byId.get(id) ?? { name: say("draft_unlisted", { number: String(turn + 1) }), utilities: players.map(() => "0") };

  const prompt = h("p", { id: "prompt", tabindex: "-1", "aria-live": "polite" });
  const tip = h("div", { id: "advice", "aria-live": "polite" });
  const plate = h("div", { class: "plate tiles" });
  const rosters = h("div", { class: "shares" });
  const search = h("input", { type: "search", "aria-label": say("draft_find"), placeholder: say("draft_find") });

  /** @param {() => void} change */
  function move(change) {
    change();
    search.value = "";
    picked();
    draw(0);
    if (!document.activeElement?.matches("button:enabled")) prompt.focus({ preventScroll: true });
  }
  const undo = button({}, () => move(() => undone.push(...picks.splice(-1))), say("draft_undo"));
  const redo = button({}, () => move(() => picks.push(...undone.splice(-1))), say("draft_redo"));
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
      const taker = takers.get(id);
      if (taker !== undefined) return say("draft_taken_by", { is_you: taker === me, person: taker });
      if (regret === undefined) return "";
      return regret === "0" ? say("draft_a_best_pick") : say("draft_costs", { sum: written(regret) });
    }
    /** @param {Piece} piece */
    function tile(piece) {
      const rank = seating.me.ranks ? typedFor(work, piece.item, seating.me) : "";
      const worth = h(
        "small",
        {},
        isFilled(rank) ? say("draft_rank", { rank }) : say("draft_worth", { sum: written(piece.utilities[mine]) }),
      );
      const element = pickButton({}, () => take(piece), h("bdi", {}, piece.name), worth, h("small", {}, remark(piece)));
      element.disabled = takers.has(piece.id);
      return element;
    }
    const sought = search.value.trim().toLowerCase();
    const found = tiles.filter(({ id, name }) =>
      sought ? name.toLowerCase().includes(sought) : tiles.length <= FEW || !takers.has(id),
    );
    const hidden = found.length - MOST_SHOWN;
    const more = hidden > 0 && quiet(say("draft_more_items", { count: hidden }));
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
      ? say("draft_outlook", { score, is_average: chances !== undefined })
      : say("draft_unproved");
    fill(
      tip,
      best &&
        pickButton(
          { class: "primary", id: "best" },
          () => take(best),
          ...saying("draft_take", { item: h("bdi", {}, best.name) }),
        ),
      quiet(
        outlook,
        ...(chances ? [" ", ...saying("draft_chances", { chances: h("span", {}, ...listed(chances)) })] : []),
      ),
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
      h("h3", {}, ...saying("draft_side", { person: h("bdi", {}, side), is_you: side === me })),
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
    const last =
      turn > 0 &&
      say("draft_took", { is_you: taker === me, person: taker, item: pickOf(picks[turn - 1], turn - 1).name });
    const wait = next < count ? say("draft_wait", { count: next - turn }) : say("draft_no_more_turns");
    return quiet(last, last && " ", turn < count && wait);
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
      round !== undefined && `${say("draft_round", { number: String(round) })} · `,
      say("draft_pick_of", { number: String(turn + 1), count }),
    );
    if (mover === undefined) fill(prompt, say("draft_over"));
    else if (mover === me) fill(prompt, place, " ", say("draft_your_turn"));
    else fill(prompt, place, " ", ...saying("draft_their_turn", { person: h("strong", {}, h("bdi", {}, mover)) }));
    undo.disabled = picks.length === 0;
    redo.disabled = undone.length === 0;
    fill(rosters, ...seating.sides.map(roster));
    fill(tip, mover === me ? quiet(say("draft_working")) : meanwhile(count));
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
        mayPass(problem) && button({}, () => draw(0), say("draft_try_again")),
        h("p", { class: "error" }, inWords(problem, dinner, say("draft_too_hard"))),
      ),
    );
  }

  const tools = h("div", { class: "tools" }, tiles.length > FEW && search, undo, redo);
  fill(part("result"), h("div", { id: "turn-now" }, prompt, tip, tools), plate, rosters);
  draw(delay);
}
