// What other procedures would give, for comparison. None of it is an agreement, and none is printed.

import { busy, json, parse, post } from "../api.js";
import { fill, h, listed, quiet } from "../dom.js";
import { valuesOf } from "../turns/dinner.js";
import { offerTurns } from "../turns/starting.js";
import { negated, percent, total } from "../words.js";

/** @typedef {import("../turns/dinner.js").Values} Dinner */
/** @typedef {Partial<import("../api.js").Game> & { shared?: { morsel: string } }} Division */

const WAYS = [
  { title: "Taking turns", aim: "The two pick in turns, each as shrewdly as possible.", takesChores: true },
  {
    isFairest: true,
    title: "The fairest order of turns",
    aim: "They pick as shrewdly, in the order that makes the smaller share the largest.",
    takesChores: true,
  },
  {
    procedure: "undercut",
    title: "Undercut",
    aim: "One proposes a half, and the other accepts it or takes a little less.",
  },
  {
    procedure: "leximin",
    title: "Best for the worse off",
    aim: "The smaller of the two shares is as large as it can be.",
  },
  {
    procedure: "adjusted_winner",
    title: "Adjusted winner",
    aim: "The shares are exactly equal, though one item may have to be shared or sold.",
  },
  {
    procedure: "contested_pile",
    title: "Contested pile",
    aim: "Both name a favourite at once, and take turns at those that both name.",
    takesChores: true,
  },
  {
    procedure: "envy_cycle",
    title: "One by one",
    aim: "Each item goes to someone whom nobody envies.",
    takesMany: true,
  },
];
/** More of a person's items are only counted. */
const MOST_NAMED = 8;

/** @type {(dinner: Dinner, division: Division) => HTMLElement[]} */
function described(dinner, { bundles, scores, shared, moves }) {
  if (!bundles || !scores) return [quiet("Without payments, no division of these items is free of envy.")];
  const parts = dinner.players.map((person, column) => {
    const whole = Number(total(dinner.morsels.map((morsel) => morsel.utilities[column])));
    const names = [...(shared ? [`part of ${shared.morsel}`] : []), ...bundles[person]];
    const more = names.length > MOST_NAMED && `, and ${names.length - MOST_NAMED} more`;
    const part = whole !== 0 && ` (${percent(Number(scores[person]) / whole)} of the whole, as they value it)`;
    const gets = names.length > 0 ? listed(names.slice(0, MOST_NAMED)) : ["nothing"];
    return h("p", {}, h("bdi", {}, person), " would get ", ...gets, more, part, ".");
  });
  return [...(moves ? [quiet(h("bdi", {}, moves[0].player), " would start.")] : []), ...parts];
}

/**
 * Nothing, if the list has more than open things and chores. The other ways know nothing else, and they show people's values.
 * @type {(request: import("../estate/request.js").Request) => Dinner | undefined}
 */
function dinnerOf({ estate: { people, items }, body }) {
  const isPlain = (/** @type {typeof items[0]} */ line) =>
    ["thing", "chore"].includes(line.kind ?? "thing") &&
    !(line.to || line.with || line.sale || line.sell || line.count) &&
    Object.keys(line.values ?? {}).length === people.length;
  if (body.unseen || people.some((person) => person.share) || !items.every(isPlain)) return undefined;
  const players = people.map((person) => person.name);
  const morsel = (/** @type {typeof items[0]} */ { name, id, kind, values = {} }) => ({
    name: id ? `${name} (${id})` : name,
    utilities: players.map((player) => (kind === "chore" ? negated(values[player].text) : values[player].text)),
  });
  return { players, morsels: items.map(morsel) };
}

/**
 * They are worked out when the list is opened, one at a time.
 * @type {(request: import("../estate/request.js").Request, signal: AbortSignal) => HTMLElement | false}
 */
export function otherWays(request, signal) {
  const dinner = dinnerOf(request);
  if (!dinner) return false;
  const hasChores = dinner.morsels.some((morsel) => morsel.utilities.some((digits) => digits[0] === "-"));
  const isPair = dinner.players.length === 2;
  const ways = WAYS.filter((way) => (way.takesMany || isPair) && (way.takesChores || !hasChores));
  const values = { ...valuesOf(dinner), ties: "break" };

  const list = h("div", { class: "procedures" });
  const compare = async () => {
    for (const { procedure, isFairest, title, aim } of ways) {
      const content = h("div", { class: "content" });
      list.append(h("section", { class: "way" }, h("h3", {}, title), quiet(aim), content));
      const work = async () => {
        const order = isFairest && parse(await post("orders", json({ dinner: values }), signal)).fairest.turns;
        const body = json(procedure ? { dinner: values, procedure } : { ...values, order });
        const division = parse(await post(procedure ? "division" : "crossout", body, signal));
        fill(content, ...described(dinner, division), order && offerTurns(dinner, order));
      };
      await busy(content, signal, work, () => fill(content, quiet("This way cannot divide these items.")));
    }
  };
  const details = h(
    "details",
    { class: "unprinted", id: "others" },
    h("summary", {}, "Compare with other ways, which involve no payments"),
    h("p", {}, h("strong", {}, "For comparison only."), " None of these is your agreement, and none is printed."),
    list,
  );
  details.addEventListener("toggle", compare, { once: true });
  return ways.length > 0 && details;
}
