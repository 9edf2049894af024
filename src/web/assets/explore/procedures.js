// The other procedures, side by side.

import { busy, json, parse, post } from "../api.js";
import { fill, h, nameOf, part, quiet } from "../dom.js";
import { valuesOf } from "../turns/dinner.js";
import { inWords } from "../turns/refusals.js";

/** @typedef {Partial<import("../api.js").Outcome> & { shared?: { morsel: string }, steps: string[] }} Division */

const TOO_HARD = "These items can be split in too many ways for this search.";
const PROCEDURES = [
  {
    procedure: "undercut",
    title: "Undercut",
    aim: "Finds a split with no envy, whenever there is one.",
    takesFirst: true,
  },
  {
    procedure: "adjusted_winner",
    title: "Adjusted winner",
    aim: "Equal shares, though one item may have to be split.",
  },
  { procedure: "leximin", title: "Leximin", aim: "The best for whoever does worse." },
  {
    procedure: "max_nash_welfare",
    title: "Maximum Nash welfare",
    aim: "The largest product of everyone’s scores.",
    takesMany: true,
  },
  {
    procedure: "contested_pile",
    title: "Contested pile",
    aim: "Both name a favourite at once, and share the clashes.",
    takesFirst: true,
  },
  { procedure: "envy_cycle", title: "Envy cycle", aim: "Quick, and any envy is down to one item.", takesMany: true },
].map((entry) => {
  const content = h("div", { class: "content", id: entry.procedure });
  const card = h(
    "article",
    { class: "card" },
    h("h3", {}, entry.title),
    h("p", { class: "quiet" }, entry.aim),
    content,
  );
  part("procedures").append(card);
  return { ...entry, card, content };
});

/** @type {(players: string[], division: Division) => HTMLElement[]} */
function describe(players, { bundles, scores, shared, steps }) {
  const share = (/** @type {string} */ player) => {
    // The API has rounded a part of a split morsel already.
    const score = shared ? `≈ ${Number(Number(scores?.[player]).toPrecision(7))}` : scores?.[player];
    const morsels = [...(bundles?.[player] ?? []), ...(shared ? [`part of ${shared.morsel}`] : [])];
    return h("p", {}, nameOf(players, player), " ", h("strong", {}, score), `: ${morsels.join(", ") || "nothing"}`);
  };
  const story = h(
    "details",
    {},
    h("summary", {}, "Step by step"),
    h("ol", { class: "quiet" }, ...steps.map((step) => h("li", {}, step))),
  );
  return [...(bundles ? players.map(share) : [h("p", {}, "No split is free of envy.")]), story];
}

/**
 * One at a time, so that a long search takes one of the service's workers and not all.
 * @param {import("./meal.js").Meal} meal
 * @param {AbortSignal} signal
 */
export async function showProcedures(meal, signal) {
  const { players, first } = meal;
  for (const { card, content, takesMany } of PROCEDURES) {
    card.hidden = players.length > 2 && !takesMany;
    content.classList.add("old");
  }
  for (const { procedure, card, content, takesFirst } of PROCEDURES) {
    if (card.hidden || signal.aborted) continue;
    const body = json({ dinner: { ...valuesOf(meal), first: takesFirst && first }, procedure });
    const work = async () => fill(content, ...describe(players, parse(await post("division", body, signal))));
    await busy(content, signal, work, (problem) => fill(content, quiet(inWords(problem, meal, TOO_HARD))));
    if (!signal.aborted) content.classList.remove("old");
  }
}
