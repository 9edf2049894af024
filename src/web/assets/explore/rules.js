// The controls for who starts, the order of turns, the strategies and the weights.

import { h, labelled, part, refill, select } from "../dom.js";
import { peopleOptions } from "../estate/model.js";
import { ORDERS_FOR_TWO, rulesInForce } from "./meal.js";
import { STRATEGIES } from "./strategies.js";

const ORDERS = Object.entries({
  alternating: "Alternate: ABAB",
  snake: "Snake: ABBAABBA",
  thue_morse: "Thue-Morse: ABBABAAB",
  fairest: "The fairest for these values",
});

/** @type {(name: string, other: string, weight: number) => string} */
function inWords(name, other, weight) {
  if (weight === 0) return `${name} ignores what ${other} gets`;
  return `${name} counts ${Math.abs(weight) * 100}% of what ${other} gets as a ${weight > 0 ? "gain" : "loss"}`;
}

/** @type {(work: import("./work.js").Work, edits: import("../estate/model.js").Edits) => void} */
export function showRules(work, edits) {
  const { rules } = work;
  const inForce = rulesInForce(work);
  const people = peopleOptions(work);
  const pair = people.length === 2 ? people.map(([, name]) => name) : [];

  /** @type {(options: [string, string][], id: string, chosen: string, store: (value: string) => void) => HTMLSelectElement} */
  function menu(options, id, chosen, store) {
    const change = (/** @type {string} */ value) => {
      store(value);
      edits.reshaped();
    };
    return select(options, chosen, change, { id });
  }
  const first = menu([["", "As in the paper"], ...people], "first", work.first, (id) => (work.first = id));
  first.disabled = inForce.order === "fairest";
  const orders = ORDERS.filter(([order]) => pair.length > 0 || !ORDERS_FOR_TWO.includes(order));
  const order = menu(orders, "order", inForce.order, (chosen) => (rules.order = chosen));

  /** @type {(name: string, one: number) => HTMLElement} */
  function strategy(name, one) {
    /** @type {[string, string][]} */
    const titles = Object.entries(STRATEGIES).map(([value, { title }]) => [value, title]);
    const store = (/** @type {string} */ chosen) => (rules.strategies = inForce.strategies.with(one, chosen));
    return labelled(`Strategy of ${name}`, menu(titles, `strategy-${one}`, inForce.strategies[one], store));
  }

  /** @type {(key: "selfishness" | "altruism", one: number, title: string, whose: string) => HTMLElement} */
  function slider(key, one, title, whose) {
    const weights = inForce[key];
    const caption = h("span");
    const range = { type: "range", min: "-1", max: "1", step: "0.25", value: String(weights[one]) };
    const input = h("input", { ...range, id: `${title.toLowerCase()}-${one}` });
    const describe = () => (caption.textContent = `${title}: ${inWords(pair[one], whose, weights[one])}`);
    input.addEventListener("input", () => {
      weights[one] = Number(input.value);
      rules[key] = weights;
      describe();
      edits.typed();
    });
    describe();
    return h("label", {}, input, caption);
  }

  refill(
    part("rules"),
    labelled("Who starts", first),
    labelled("Order of turns", order),
    ...pair.map(strategy),
    ...pair.map((name, one) => slider("selfishness", one, "Self", name)),
    ...pair.map((_, one) => slider("altruism", one, "Altruism", pair[1 - one])),
  );
}
