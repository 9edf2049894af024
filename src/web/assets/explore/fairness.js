// The verdicts of /analysis, in plain words.

import { fill, h, part } from "../dom.js";

/** @typedef {{ status: string, improvement?: import("../api.js").Outcome }} Verdict */
/**
 * @typedef {object} Analysis
 * @property {Record<string, string>} explanations
 * @property {boolean} envy_free
 * @property {boolean} ef1
 * @property {boolean} proportional
 * @property {{ same_sizes: Verdict, any_sizes: Verdict }} [pareto]
 */

/** @type {(holds: boolean | undefined, sentence: string) => HTMLElement} */
function verdict(holds, sentence) {
  const [mark, kind] = holds === undefined ? ["?", "quiet"] : holds ? ["✓", "good"] : ["✗", "error"];
  return h("li", {}, h("span", { class: `mark ${kind}`, "aria-hidden": "true" }, mark), h("span", {}, sentence));
}

/** @type {(players: string[], pareto: NonNullable<Analysis["pareto"]>) => HTMLElement} */
function efficiency(players, { same_sizes, any_sizes }) {
  const { status, improvement } = same_sizes.improvement ? same_sizes : any_sizes;
  if (status === "efficient") return verdict(true, "No other split is better for one without being worse for another.");
  if (!improvement) return verdict(undefined, "There are too many splits to tell whether anyone could do better.");
  const shares = players.map(
    (player) =>
      `${player} would get ${improvement.bundles[player].join(", ") || "nothing"} (${improvement.scores[player]})`,
  );
  const gain = status === "dominated" ? "One could gain, and nobody lose" : "Everyone could gain";
  return verdict(false, `${gain}, if they agreed to trade: ${shares.join(", and ")}.`);
}

/**
 * @param {string[]} players
 * @param {Analysis} analysis
 */
export function showFairness(players, { envy_free, ef1, proportional, pareto, explanations }) {
  const envy = ef1
    ? "Someone would rather have another’s share, but only because of one item."
    : "Someone would rather have another’s share.";
  const fraction = players.length === 2 ? "half" : `1/${players.length}`;
  fill(
    part("fairness"),
    h("h3", {}, "Is it fair?"),
    h(
      "ul",
      { class: "verdicts" },
      verdict(envy_free, envy_free ? "Nobody would rather have another’s share." : envy),
      verdict(
        proportional,
        `${proportional ? "Everyone gets at least" : "Someone gets less than"} ${fraction} of the total, by their own values.`,
      ),
      pareto && efficiency(players, pareto),
    ),
    ...players.map((player) => h("p", { class: "quiet" }, explanations[player])),
  );
}
