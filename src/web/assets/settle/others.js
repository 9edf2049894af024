// Other ways to divide the same items, any of which can become the agreement.

import { around, busy, parse, post } from "../api.js";
import { button, fill, h, nameOf } from "../dom.js";
import { jsonOf } from "../table/sheet.js";
import { percent, total } from "../words.js";

/** @typedef {import("./agreement.js").Agreement} Agreement */
/** @typedef {import("../table/sheet.js").Dinner} Dinner */

const WAYS = [
  { title: "Taking turns", aim: "The two pick in turns, each as shrewdly as possible.", takesChores: true },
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

/** @type {(dinner: Dinner, way: (typeof WAYS)[number], signal: AbortSignal) => Promise<Agreement | undefined>} */
async function divide(dinner, { procedure, aim }, signal) {
  const { players, morsels } = dinner;
  const json = jsonOf(dinner, [...players.keys()], { ties: "break" });
  const { bundles, scores, shared, moves } = parse(
    await (procedure ? post("division", around(json, { procedure }), signal) : post("crossout", json, signal)),
  );
  if (!bundles) return undefined;
  const analysis = shared ? { envy_free: true } : parse(await post("analysis", around(json, { bundles }), signal));
  const share = (/** @type {string} */ person, /** @type {number} */ index) => {
    const all = Number(total(morsels.map((morsel) => morsel.utilities[index])));
    return [
      person,
      { entitled: String(1 / players.length), received: all === 0 ? null : String(scores[person] / all) },
    ];
  };
  const envy = analysis.envy_free
    ? "Nobody would rather have another’s share."
    : `Somebody would rather have another’s share${analysis.ef1 ? ", but only by one item" : ""}.`;
  const starter = moves ? [`${moves[0].player} starts.`] : [];
  return { bundles, shared, shares: Object.fromEntries(players.map(share)), summary: [aim, ...starter, envy] };
}

/**
 * They are worked out when the list is opened, one at a time.
 * @type {(dinner: Dinner, recommended: Agreement, choose: (agreement: Agreement) => void, signal: AbortSignal) => HTMLElement | false}
 */
export function otherWays(dinner, recommended, choose, signal) {
  const { players, morsels } = dinner;
  const hasChores = morsels.some((morsel) => morsel.utilities.some((digits) => digits[0] === "-"));
  const ways = WAYS.filter((way) => (way.takesMany || players.length === 2) && (way.takesChores || !hasChores));
  /** @type {(title: string, agreement: Agreement) => (HTMLElement | string)[]} */
  const offer = (title, agreement) => [
    h("p", { class: "quiet" }, agreement.summary.slice(0, 3).join(" ")),
    h(
      "p",
      {},
      ...players.flatMap((person, index) => [
        index > 0 && ", ",
        nameOf(players, person),
        " ",
        h("bdi", { dir: "ltr" }, percent(Number(agreement.shares[person].received))),
      ]),
    ),
    button({ "aria-label": `Choose ${title}` }, () => choose(agreement), "Choose this"),
  ];
  const list = h("div", { class: "procedures" });
  const compare = async () => {
    list.append(
      h("section", { class: "way" }, h("h3", {}, "Recommended"), ...offer("the recommended way", recommended)),
    );
    for (const way of ways) {
      const content = h("div", { class: "content" });
      const fail = (/** @type {string} */ why) => fill(content, h("p", { class: "quiet" }, why));
      list.append(h("section", { class: "way" }, h("h3", {}, way.title), content));
      const work = async () => {
        const agreement = await divide(dinner, way, signal);
        return agreement
          ? fill(content, ...offer(way.title, agreement))
          : fail("Without payments, no division of these items is free of envy.");
      };
      await busy(content, signal, work, () => fail("This way cannot divide these items."));
    }
  };
  const details = h(
    "details",
    { class: "unprinted", id: "others" },
    h("summary", {}, "Compare other ways, which involve no payments"),
    list,
  );
  details.addEventListener("toggle", compare, { once: true });
  return ways.length > 0 && details;
}
