// The controls for who starts, the order of turns, and altruism.

import { fill, find, h, offerPlayers, part } from "../dom.js";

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
  order.value = sheet.order;
  for (const option of order.options) option.disabled = option.value === "thue_morse" && !isPair;
  first.onchange = order.onchange = () => {
    Object.assign(sheet, { first: Number(first.value), order: order.value });
    changed();
  };

  const sliders = sheet.players.map((name, player) => {
    const caption = h("span");
    const slider = h("input", {
      type: "range",
      min: "-1",
      max: "1",
      step: "0.25",
      value: String(sheet.altruism[player]),
    });
    const describe = () => {
      caption.textContent = `Altruism: ${inWords(name, sheet.players[1 - player], sheet.altruism[player])}`;
    };
    slider.addEventListener("input", () => {
      sheet.altruism[player] = Number(slider.value);
      describe();
      changed();
    });
    describe();
    return h("label", {}, slider, caption);
  });
  fill(part("altruism"), ...(isPair ? sliders : []));
}
