// A game against the service, pick by pick. It plays the strategy that is chosen for the other person.

import { busy, json, latestOnly, parse, post } from "../api.js";
import { button, fill, find, h, nameOf, part } from "../dom.js";
import { mayPass } from "../group/calls.js";
import { valuesOf } from "../turns/dinner.js";
import { inWords } from "../turns/refusals.js";
import { pickButton } from "../turns/tap.js";
import { negated, sum, times, total } from "../words.js";
import { STRATEGIES } from "./strategies.js";

/** @typedef {import("./meal.js").Meal} Meal */
/** @typedef {import("../turns/dinner.js").Piece} Piece */
/** @typedef {{ best: string, options: { morsel: string, regret: string }[] }} Advice */

const TOO_HARD = "This game can go on in too many ways to price each pick. Take out some items.";
const side = find("side", HTMLSelectElement);
const [prompt, plate, picks] = [part("prompt"), part("plate"), part("picks")];
const nextSignal = latestOnly();

/**
 * What /advice needs to know of an opponent with a key. It knows only a greedy one, so his keys stand for his values. The
 * visitor's then stand for her weights too: what she gains by having an item, and by his not having it.
 * @type {(meal: Meal, me: number, keys: string[]) => object}
 */
function againstKeys(meal, me, keys) {
  const [self, altruism] = [meal.selfishness[me], meal.altruism[me]].map((weight) => weight.toFixed(10));
  const morsels = meal.morsels.map(({ name, utilities }, index) => {
    const gain = total([times(self, utilities[me]), negated(times(altruism, utilities[1 - me]))]);
    return { name, utilities: me === 0 ? [gain, keys[index]] : [keys[index], gain] };
  });
  const dinner = { ...valuesOf({ players: meal.players, morsels }), ...meal.turns };
  return { dinner, opponent: "greedy", options: morsels.length };
}

/**
 * `game` tells whose each turn is, and `ended` that the meal has changed.
 * @type {(meal: Meal, game: import("../api.js").Game, ended: AbortSignal) => void}
 */
export function startGame(meal, game, ended) {
  const signal = AbortSignal.any([nextSignal(), ended]);
  const { players, morsels } = meal;
  const me = Math.min(Number(side.value), players.length - 1);
  fill(side, ...players.map((name, index) => new Option(name, String(index), false, index === me)));
  side.onchange = part("restart").onclick = () => startGame(meal, game, ended);
  for (const frame of [plate, picks, part("opponent")]) fill(frame);
  if (!meal.isPair) return fill(prompt, "The service plays against one opponent. Choose a list with two people.");

  const { takes, key } = STRATEGIES[meal.strategies[1 - me]];
  const keys = key && morsels.map(({ utilities }) => key(utilities[1 - me], utilities[me]));
  const request = keys ? againstKeys(meal, me, keys) : { dinner: meal.dinner() };
  fill(part("opponent"), "On each turn, ", nameOf(players, players[1 - me]), ` ${takes}.`);
  /** @type {Piece[]} */
  const eaten = [];
  /** What each of the visitor's picks has cost her. @type {string[]} */
  const regrets = [];

  /** @type {(piece: Piece, ...remark: import("../dom.js").Child[]) => void} */
  function record(piece, ...remark) {
    const { player } = game.moves[eaten.push(piece) - 1];
    picks.append(h("li", {}, nameOf(players, player), " took ", h("bdi", {}, piece.name), ". ", ...remark));
  }

  /** @returns {Promise<Advice>} */
  const advice = async () =>
    parse(await post("advice", json({ ...request, eaten: eaten.map(({ name }) => name) }), signal));

  async function opponentsPick() {
    if (!keys) {
      const { best } = await advice();
      return morsels.filter(({ name }) => name === best)[0];
    }
    const left = [...morsels.keys()].filter((index) => !eaten.includes(morsels[index]));
    return morsels[left.reduce((best, next) => (total([keys[best], negated(keys[next])])[0] === "-" ? next : best))];
  }

  /** @param {Advice} advice */
  function offer({ best, options }) {
    fill(prompt, `Turn ${eaten.length + 1} is yours. What do you take?`);
    /** @param {Piece} piece */
    const choice = (piece) => {
      const regret = options.find((option) => option.morsel === piece.name)?.regret;
      if (regret === undefined) return false;
      const take = () => {
        const cost = h("span", { class: "error" }, `That cost you ${sum(regret)}; ${best} was best.`);
        record(piece, regret === "0" ? h("span", { class: "good" }, "No pick was better.") : cost);
        regrets.push(regret);
        prompt.focus();
        fill(plate);
        advance();
      };
      const worths = `you ${sum(piece.utilities[me])}, ${players[1 - me]} ${sum(piece.utilities[1 - me])}`;
      return pickButton({}, take, h("bdi", {}, piece.name), h("small", {}, worths));
    };
    fill(plate, ...morsels.map(choice));
  }

  function finish() {
    const [own, other] = [me, 1 - me].map((one) =>
      total(eaten.filter((_, turn) => game.moves[turn].player === players[one]).map(({ utilities }) => utilities[one])),
    );
    const lost = total(regrets);
    const gain = meal.isWeighted ? `${sum(lost)} more, counting your weights` : sum(total([own, lost]));
    const verdict = lost === "0" ? "You could not have done better." : `Perfect play would have given you ${gain}.`;
    fill(prompt, h("strong", {}, `You scored ${sum(own)}, and ${players[1 - me]} ${sum(other)}. ${verdict}`));
  }

  /** Plays the service's turns, up to the next of the visitor's. */
  function advance() {
    const work = async () => {
      while (game.moves[eaten.length]?.player === players[1 - me]) record(await opponentsPick());
      if (eaten.length < morsels.length) offer(await advice());
      else finish();
    };
    busy(part("game"), signal, work, (problem) =>
      fill(prompt, inWords(problem, meal, TOO_HARD), " ", mayPass(problem) && button({}, advance, "Try again")),
    );
  }
  advance();
}
