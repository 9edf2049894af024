// A game against the service, pick by pick.

import { around, busy, latestOnly, parse, post } from "../api.js";
import { button, fill, find, h, nameOf, offerPlayers, part } from "../dom.js";
import { dinnerOf, playersOf, usedRows } from "./sheet.js";

/** @typedef {{ morsel: string, score: string, regret: string }} Choice */
/** @typedef {import("../api.js").Game & { player?: string, best: string, options: Choice[] }} Advice */

const side = find("side", HTMLSelectElement);
const [prompt, plate, picks] = [part("prompt"), part("plate"), part("picks")];
const nextSignal = latestOnly();

/** @param {import("./sheet.js").Sheet} sheet */
export function startGame(sheet) {
  const signal = nextSignal();
  const [players, dinner] = [playersOf(sheet), dinnerOf(sheet)];
  offerPlayers(side, players, Math.min(Number(side.value), players.length - 1));
  side.onchange = part("restart").onclick = () => startGame(sheet);
  fill(plate);
  fill(picks);
  if (players.length > 2) {
    fill(prompt, "The service plays against one opponent. Choose a dinner of two players.");
    return;
  }

  const me = Number(side.value);
  /** @type {string[]} */
  const eaten = [];
  /** What perfect play would have given from the start. @type {string | undefined} */
  let attainable;

  /** @type {(player: string, morsel: string, ...remark: import("../dom.js").Child[]) => void} */
  function record(player, morsel, ...remark) {
    eaten.push(morsel);
    picks.append(h("li", {}, nameOf(players, player), " took ", h("bdi", {}, morsel), ". ", ...remark));
  }

  /** @param {Advice} advice */
  function offer(advice) {
    fill(prompt, `Turn ${eaten.length + 1} is yours. What do you take?`);
    const choice = (/** @type {string[]} */ [name, ...worths]) => {
      const option = advice.options.find((option) => option.morsel === name.trim());
      const take = (/** @type {Choice} */ { morsel, regret }) => {
        const cost = h("span", { class: "error" }, `That cost you ${regret}; ${advice.best} was best.`);
        record(players[me], morsel, regret === "0" ? h("span", { class: "good" }, "No pick was better.") : cost);
        prompt.focus();
        fill(plate);
        advance();
      };
      return (
        option &&
        button(
          {},
          () => take(option),
          h("bdi", {}, name),
          h("small", {}, `you ${worths[me]}, ${players[1 - me]} ${worths[1 - me]}`),
        )
      );
    };
    fill(plate, ...usedRows(sheet).map(choice));
  }

  /** @param {Advice} advice */
  function finish({ scores, payoffs }) {
    const own = (payoffs ?? scores)[players[me]];
    const measure = payoffs ? `, counting altruism, and not ${own}` : "";
    const verdict =
      own === attainable
        ? "You could not have done better."
        : `Perfect play would have given you ${attainable}${measure}.`;
    fill(
      prompt,
      eaten.length > 0 &&
        h(
          "strong",
          {},
          `You scored ${scores[players[me]]}, and ${players[1 - me]} ${scores[players[1 - me]]}. ${verdict}`,
        ),
    );
  }

  /** Plays the service's turns, up to the next of the visitor's. */
  function advance() {
    const work = async () => {
      for (;;) {
        /** @type {Advice} */
        const advice = parse(await post("advice", around(dinner, { eaten }), signal));
        attainable ??= (advice.payoffs ?? advice.scores)[players[me]];
        if (advice.player === undefined) return finish(advice);
        if (advice.player === players[me]) return offer(advice);
        record(advice.player, advice.best);
      }
    };
    busy(part("game"), signal, work, (problem) => fill(prompt, problem.message, " ", button({}, advance, "Try again")));
  }
  advance();
}
