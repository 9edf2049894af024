// What other procedures would give, for comparison. None of it is an agreement, and none is printed.

import { busy, json, parse, post } from "../api.js";
import { fill, h, quiet } from "../dom.js";
import { say, saying } from "../say.js";
import { valuesOf } from "../turns/dinner.js";
import { offerTurns } from "../turns/starting.js";
import { negated, percent, total } from "../words.js";

/** @typedef {import("../turns/dinner.js").Values} Dinner */
/** @typedef {Partial<import("../api.js").Game> & { shared?: { morsel: string } }} Division */

/** Those that are not taken in turns are the API's procedures. */
const WAYS = [
  { way: "turns", isInTurns: true, takesChores: true },
  { way: "fairest", isInTurns: true, takesChores: true },
  { way: "undercut" },
  { way: "leximin" },
  { way: "adjusted_winner" },
  { way: "contested_pile", takesChores: true },
  { way: "envy_cycle", takesMany: true },
];
/** More of a person's items are only counted. */
const MOST_NAMED = 8;

/** @type {(dinner: Dinner, division: Division) => HTMLElement[]} */
function described(dinner, { bundles, scores, shared, moves }) {
  if (!bundles || !scores) return [quiet(say("settle_other_envy"))];
  const parts = dinner.players.map((person, column) => {
    const whole = Number(total(dinner.morsels.map((morsel) => morsel.utilities[column])));
    const names = [...(shared ? [say("settle_part_of", { item: shared.morsel })] : []), ...bundles[person]];
    const more = names.length > MOST_NAMED ? [say("list_more", { count: names.length - MOST_NAMED })] : [];
    const gets = saying("settle_would_get", {
      person: h("bdi", {}, person),
      any: names.length > 0,
      items: [...names.slice(0, MOST_NAMED).map((name) => h("bdi", {}, name)), ...more],
      valued: whole !== 0,
      percent: whole === 0 ? "" : percent(Number(scores[person]) / whole),
    });
    return h("p", {}, ...gets);
  });
  return moves ? [quiet(...saying("settle_would_start", { person: h("bdi", {}, moves[0].player) })), ...parts] : parts;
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
    for (const { way, isInTurns } of ways) {
      const [title, aim] = [say("settle_other", { way }), say("settle_other_aim", { way })];
      const content = h("div", { class: "content" });
      list.append(h("section", { class: "way" }, h("h3", {}, title), quiet(aim), content));
      const work = async () => {
        const order = way === "fairest" && parse(await post("orders", json({ dinner: values }), signal)).fairest.turns;
        const body = json(isInTurns ? { ...values, order } : { dinner: values, procedure: way });
        const division = parse(await post(isInTurns ? "crossout" : "division", body, signal));
        fill(content, ...described(dinner, division), order && offerTurns(dinner, order));
      };
      await busy(content, signal, work, () => fill(content, quiet(say("settle_other_refused"))));
    }
  };
  const details = h(
    "details",
    { class: "unprinted", id: "others" },
    h("summary", {}, say("settle_compare")),
    h("p", {}, h("strong", {}, say("settle_compare_only")), " ", say("settle_compare_unprinted")),
    list,
  );
  details.addEventListener("toggle", compare, { once: true });
  return ways.length > 0 && details;
}
