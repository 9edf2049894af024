// Who gets what, and in which order.

import { fill, h, nameOf, part } from "../dom.js";
import { sum } from "../words.js";

/**
 * @param {string[]} players
 * @param {import("../api.js").Game} game
 */
export function showOutcome(players, game) {
  const share = (/** @type {string} */ player, /** @type {number} */ index) =>
    h(
      "div",
      { class: `share player-${index}` },
      h("h3", {}, nameOf(players, player)),
      h("p", { class: "score" }, sum(game.scores[player])),
      game.payoffs && h("small", {}, `with the weights: ${sum(game.payoffs[player])}`),
      h(
        "ul",
        {},
        ...game.moves
          .filter((move) => move.player === player)
          .map((move) => h("li", {}, h("bdi", {}, move.morsel), h("small", {}, sum(move.utility)))),
      ),
    );
  const moves = game.moves.map((move) =>
    h("li", {}, `${move.turn}. `, nameOf(players, move.player), " ", h("bdi", {}, move.morsel)),
  );
  const ties =
    players.length === 2
      ? "Some items are worth the same to a person. Such ties were broken in the other person’s favour, then by the order listed."
      : "Some items are worth the same to a person. Such ties were broken by the order listed.";
  fill(
    part("outcome"),
    h("div", { class: "shares" }, ...players.map(share)),
    game.ties_broken && h("p", { class: "quiet", id: "ties" }, ties),
    h("h3", {}, "The picks, in order: ", nameOf(players, game.moves[0].player), " starts"),
    h("ol", { class: "moves" }, ...moves),
  );
}
