// Asking the service about a sheet, and filling each part of the page as its answer comes.

import { around, busy, parse, post } from "../api.js";
import { download, fill, find, h, part } from "../dom.js";
import { showProblem } from "./editor.js";
import { showFairness } from "./fairness.js";
import { startGame } from "./game.js";
import { ordersRequest, showOrders, withTurns } from "./orders.js";
import { showOutcome } from "./outcome.js";
import { showPicture } from "./pictures.js";
import { showProcedures } from "./procedures.js";
import { copyCurl } from "./share.js";
import { dinnerOf, playersOf } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const SLOW_MILLISECONDS = 300;
const saver = find("download", HTMLButtonElement);

/**
 * Crossout is for two; more players need a search.
 * @param {Sheet} sheet
 */
function requestOf(sheet) {
  const dinner = dinnerOf(sheet);
  if (sheet.players.length === 2 && sheet.strategies.some((strategy) => strategy !== "crossout")) {
    const strategies = Object.fromEntries(playersOf(sheet).map((name, player) => [name, sheet.strategies[player]]));
    return { route: "play", body: around(dinner, { strategies }) };
  }
  return sheet.players.length === 2
    ? { route: "crossout", body: dinner }
    : { route: "equilibrium", body: around(dinner) };
}

/** @type {(message: string, isStale: boolean) => void} */
function setStatus(message, isStale) {
  part("status").textContent = message;
  saver.disabled = message !== "";
  for (const section of document.querySelectorAll(".answer")) section.classList.toggle("stale", isStale);
}

/**
 * @param {Sheet} live
 * @param {AbortSignal} signal
 */
export async function solve(live, signal) {
  // The visitor may type on while the answers come.
  let sheet = structuredClone(live);
  const slow = setTimeout(() => signal.aborted || setStatus("Working…", true), SLOW_MILLISECONDS);
  const work = async () => {
    sheet = await withTurns(sheet, signal);
    const { route, body } = requestOf(sheet);
    part("copy-curl").onclick = () => copyCurl({ route, body });
    const text = await post(route, body, signal);
    const game = parse(text);
    showProblem(sheet);
    showOutcome(playersOf(sheet), game);
    setStatus("", false);
    saver.onclick = () => download("crossout.json", new Blob([text], { type: "application/json" }));
    elaborate(sheet, game, signal);
  };
  await busy(part("outcome"), signal, work, (problem) => {
    showProblem(sheet, problem);
    setStatus("Nothing until the table is mended", true);
  });
  clearTimeout(slow);
}

/** @type {(sheet: Sheet, game: import("../api.js").Game, signal: AbortSignal) => void} */
function elaborate(sheet, game, signal) {
  const [dinner, isEmpty] = [dinnerOf(sheet), game.moves.length === 0];
  const hasPictures = sheet.players.length === 2 && !isEmpty;
  /** @type {(id: string, route: string, body: string, show: (frame: HTMLElement, text: string) => void) => Promise<void>} */
  const ask = async (id, route, body, show) => {
    const frame = part(id);
    const work = async () => show(frame, await post(route, body, signal));
    frame.classList.add("old");
    await busy(frame, signal, work, (problem) => fill(frame, h("p", { class: "quiet" }, problem.message)));
    if (!signal.aborted) frame.classList.remove("old");
  };

  part("pictures").hidden = part("orders").hidden = !hasPictures;
  for (const id of ["fairness", "play", "others"]) part(id).hidden = isEmpty;
  if (isEmpty) return;
  startGame(sheet);
  ask("fairness", "analysis", around(dinner, { bundles: game.bundles }), (_, text) =>
    showFairness(playersOf(sheet), parse(text)),
  );
  showProcedures(sheet, signal);
  if (hasPictures) {
    ask("board", "crossout/board", dinner, showPicture);
    ask("plot", "outcomes/plot", around(dinner), showPicture);
    ask("comparison", "orders", ordersRequest(sheet), (frame, text) => showOrders(frame, sheet, parse(text)));
  }
}
