// Asking the service about a meal, and filling each part of the page as its answer comes.

import { busy, json, parse, post } from "../api.js";
import { download, fill, find, h, nameOf, part, quiet } from "../dom.js";
import { Obstacle } from "../estate/request.js";
import { mayPass } from "../group/calls.js";
import { inWords } from "../turns/refusals.js";
import { sum } from "../words.js";
import { showFairness } from "./fairness.js";
import { startGame } from "./game.js";
import { ordersOf, showOrders } from "./orders.js";
import { showOutcome } from "./outcome.js";
import { showPicture } from "./pictures.js";
import { showProcedures } from "./procedures.js";
import { copyCurl } from "./share.js";
import { STRATEGIES } from "./strategies.js";

/** @typedef {import("./meal.js").Meal} Meal */
/** @typedef {import("../api.js").Game} Game */
/** @typedef {{ stop: (obstacle: Obstacle, mayPass: boolean) => void, play: import("./orders.js").Play }} Page */

const SLOW_MILLISECONDS = 300;
/** The service draws no larger board. */
const MOST_ON_BOARD = 200;
const saver = find("download", HTMLButtonElement);
const curl = find("copy-curl", HTMLButtonElement);

/** @type {(message: string, isStale: boolean) => void} */
export function setStatus(message, isStale) {
  part("status").textContent = message;
  fill(part("problem"));
  saver.disabled = curl.disabled = isStale;
  for (const section of document.querySelectorAll(".answer")) section.classList.toggle("stale", isStale);
}

/** @param {Meal} meal */
const tooHard = ({ isPair, players, morsels }) =>
  isPair
    ? "This service is set to do less work than this game needs. Take out some items."
    : `With ${players.length} people, ${morsels.length} items can be picked in too many ways to work out the shrewdest play. Take out some items or people, or use Draft, which gives advice at any size.`;

/** @type {(meal: Meal, page: Page, signal: AbortSignal) => Promise<void>} */
export async function solve(meal, { stop, play }, signal) {
  const slow = setTimeout(() => signal.aborted || setStatus("Working…", true), SLOW_MILLISECONDS);
  const work = async () => {
    if (meal.turns.order === "fairest") meal.turns = { order: (await ordersOf(meal, signal)).fairest.turns };
    const request = meal.game();
    const text = await post(request.route, request.body, signal);
    const game = parse(text);
    showOutcome(meal.players, game);
    setStatus("", false);
    curl.onclick = () => copyCurl(request);
    saver.onclick = () => download("crossout.json", new Blob([text], { type: "application/json" }));
    elaborate(meal, game, play, signal);
  };
  await busy(part("outcome"), signal, work, (problem) => {
    const isOfFairest = meal.turns.order === "fairest";
    const words = inWords(problem, meal, tooHard(meal));
    const obstacle = isOfFairest
      ? new Obstacle(`The fairest order was not found. ${words}`, "order")
      : new Obstacle(words);
    stop(obstacle, mayPass(problem));
  });
  clearTimeout(slow);
}

/**
 * The service draws only crossout, so with other strategies the pictures must not pass for this game.
 * @type {(meal: Meal, game: Game) => void}
 */
function showCaptions({ players, strategies, isCrossout }, { scores }) {
  const picks = (/** @type {string} */ strategy, /** @type {number} */ one) =>
    h("p", {}, "On each turn, ", nameOf(players, players[one]), ` ${STRATEGIES[strategy].takes}.`);
  part("board-caption").hidden = !isCrossout;
  if (!isCrossout) fill(part("board"), ...strategies.map(picks));
  const ends = players.map((name) => `${sum(scores[name])} for ${name}`).join(" and ");
  const marked = "The dot that is marked is where it would end if both played crossout.";
  fill(part("plot-caption"), !isCrossout && `With the strategies that you chose, it ends at ${ends}. ${marked}`);
}

/** @type {(meal: Meal, game: Game, play: Page["play"], signal: AbortSignal) => void} */
function elaborate(meal, game, play, signal) {
  const dinner = meal.dinner();
  /** @type {(id: string, tooHard: string, show: (frame: HTMLElement) => Promise<void>) => Promise<void>} */
  const ask = async (id, tooHard, show) => {
    const frame = part(id);
    frame.classList.add("old");
    await busy(
      frame,
      signal,
      () => show(frame),
      (problem) => fill(frame, quiet(inWords(problem, meal, tooHard))),
    );
    if (!signal.aborted) frame.classList.remove("old");
  };
  /** @type {(id: string, route: string, body: object) => Promise<void>} */
  const draw = (id, route, body) =>
    ask(id, "There are too many ways for this game to end to draw them.", async (frame) =>
      showPicture(frame, await post(route, json(body), signal)),
    );

  part("pictures").hidden = part("orders").hidden = !meal.isPair;
  startGame(meal, game, signal);
  ask("fairness", "There are too many splits to tell whether this one is fair.", async () =>
    showFairness(meal.players, parse(await post("analysis", json({ dinner, bundles: game.bundles }), signal))),
  );
  showProcedures(meal, signal);
  if (!meal.isPair) return;
  part("board").classList.remove("old");
  showCaptions(meal, game);
  if (meal.isCrossout && meal.morsels.length <= MOST_ON_BOARD) draw("board", "crossout/board", dinner);
  else if (meal.isCrossout) fill(part("board"), quiet(`The board is drawn for up to ${MOST_ON_BOARD} items.`));
  draw("plot", "outcomes/plot", { dinner });
  ask("comparison", "There are too many orders to compare.", (frame) => showOrders(frame, meal, play, signal));
}
