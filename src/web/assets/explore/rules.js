// The controls for who starts, the order of turns, the strategies and the weights.

import { fill, find, h, labelled, offerPlayers, part, select } from "../dom.js";
import { STRATEGIES } from "./sheet.js";

const first = find("first", HTMLSelectElement);
const order = find("order", HTMLSelectElement);

/** @type {(name: string, other: string, weight: number) => string} */
function inWords(name, other, weight) {
  if (weight === 0) return `${name} ignores what ${other} gets`;
  return `${name} counts ${Math.abs(weight) * 100}% of what ${other} gets as a ${weight > 0 ? "gain" : "loss"}`;
}

/**
 * @param {import("./sheet.js").Sheet} sheet
 * @param {() => void} changed
 */
export function showRules(sheet, changed) {
  const isPair = sheet.players.length === 2;
  offerPlayers(first, sheet.players, sheet.first);
  first.prepend(new Option("As in the paper", "-1", false, sheet.first === -1));
  first.value = String(sheet.first);
  order.value = sheet.order;
  first.disabled = sheet.order === "fairest";
  for (const option of order.options) option.disabled = ["thue_morse", "fairest"].includes(option.value) && !isPair;
  first.onchange = order.onchange = () => {
    Object.assign(sheet, { first: Number(first.value), order: order.value });
    first.disabled = sheet.order === "fairest";
    changed();
  };

  /** @type {(weights: number[], player: number, title: string, whose: string) => HTMLElement} */
  const slider = (weights, player, title, whose) => {
    const caption = h("span");
    const input = h("input", { type: "range", min: "-1", max: "1", step: "0.25", value: String(weights[player]) });
    const describe = () =>
      (caption.textContent = `${title}: ${inWords(sheet.players[player], whose, weights[player])}`);
    input.addEventListener("input", () => {
      weights[player] = Number(input.value);
      describe();
      changed();
    });
    describe();
    return h("label", {}, input, caption);
  };
  const strategy = (/** @type {string} */ name, /** @type {number} */ player) =>
    labelled(
      `Strategy of ${name}`,
      select(
        Object.entries(STRATEGIES),
        sheet.strategies[player],
        (chosen) => ((sheet.strategies[player] = chosen), changed()),
      ),
    );
  const pair = isPair ? sheet.players : [];
  fill(part("strategies"), ...pair.map(strategy));
  fill(
    part("altruism"),
    ...pair.map((name, player) => slider(sheet.selfishness, player, "Self", name)),
    ...pair.map((_, player) => slider(sheet.altruism, player, "Altruism", pair[1 - player])),
  );
}
