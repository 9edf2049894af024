// Settle: an estate, a household or the chores.

import { button, FOR_NUMBERS, h, labelled, option, select } from "../dom.js";
import { field, limits, particulars, personFields, radios, section } from "../estate/controls.js";
import { startJob } from "../estate/job.js";
import { hasMoney, hasSecrets, LOT, peopleOptions, takesTurns, usedItems } from "../estate/model.js";
import { offerUndo } from "../undo.js";
import { randomText } from "../words.js";
import { around } from "./afterwards.js";
import { methodQuestion } from "./method.js";

/** @typedef {import("../estate/model.js").Work} Work */
/** @typedef {import("../estate/model.js").Edits} Edits */

const MONEY = [
  [
    "none",
    "No.",
    "The items are shared out as evenly as they can be. Debts and sums of money are evened out by themselves.",
  ],
  ["bids", "Yes, by our own values.", "Each item goes to whoever values it most, and payments even it out."],
  ["appraisals", "Yes, by the agreed values.", "What is not decided is picked in turns, and payments even it out."],
];
const MONEY_IN_TURNS = [
  ["none", "No.", "Nobody pays for what they pick. Debts and sums of money are evened out by themselves."],
  ["appraisals", "Yes, by the agreed values.", "Each thing needs one, and payments even them out at the end."],
];

/** @type {(work: Work, edits: Edits) => HTMLElement} */
function moneyQuestion(work, edits) {
  const { people } = work.estate;
  const choose = (/** @type {string} */ money) => {
    work.money = money;
    edits.reshaped();
  };
  const rank = (/** @type {boolean} */ areRanks) => {
    for (const person of people) person.ranks = areRanks;
    edits.reshaped();
  };
  if (takesTurns(work))
    return section("Can money change hands?", ...radios("money", MONEY_IN_TURNS, work.money, choose));
  const areRanks = people.some((person) => person.ranks);
  const ranks =
    (areRanks || work.money !== "bids") &&
    option({ id: "ranks" }, areRanks, rank, "Our numbers are ranks: 1 is the most wanted");
  return section("Can money change hands?", ...radios("money", MONEY, work.money, choose), ranks);
}

/** @type {(work: Work, edits: Edits) => HTMLElement} */
function turnsQuestion(work, edits) {
  const choose = (/** @type {string} */ first) => {
    work.first = first;
    // It is drawn once, so that nobody can draw until it suits her.
    if (first === LOT) work.lot ||= randomText();
    edits.reshaped();
  };
  const list = select(
    [["", "Whoever is listed first"], [LOT, "Draw lots"], ...peopleOptions(work)],
    work.first,
    choose,
    { id: "first" },
  );
  return labelled(
    work.money === "appraisals" ? "Among equal shares, who picks first?" : "If all else is equal, who wins a tie?",
    list,
  );
}

/** @type {(work: Work, edits: Edits) => import("../dom.js").Child[]} */
function instalments({ instalments: plan }, edits) {
  const want = (/** @type {boolean} */ isWanted) => {
    plan.isWanted = isWanted;
    edits.reshaped();
  };
  /** @type {(key: "count" | "first" | "months" | "rate", words: string, attributes?: Record<string, string>) => HTMLElement} */
  const own = (key, words, attributes = FOR_NUMBERS) =>
    field(plan, key, edits, words, { id: `instalments-${key}`, ...attributes });
  return [
    !plan.isWanted && h("small", {}, "A limit can cost a person an item that they value most."),
    option({ id: "instalments" }, plan.isWanted, want, "What is over a limit is paid in instalments"),
    plan.isWanted &&
      h(
        "div",
        { class: "fields small" },
        own("count", "How many instalments"),
        own("first", "The first is due", { type: "date" }),
        own("months", "Months between"),
        own("rate", "Yearly interest, in %"),
      ),
  ];
}

/** @type {(work: Work, edits: Edits) => HTMLElement | false} */
function trades(work, edits) {
  const names = new Map([
    ...peopleOptions(work),
    ...usedItems(work).map(({ id, name }) => /** @type {const} */ ([id, name])),
  ]);
  const entry = (/** @type {Work["trades"][0]} */ trade) => {
    const takeBack = () => {
      const index = work.trades.indexOf(trade);
      work.trades.splice(index, 1);
      offerUndo("Took a swap back.", () => (work.trades.splice(index, 0, trade), edits.reshaped()));
      edits.reshaped();
    };
    const words = `${names.get(trade.item)} passes from ${names.get(trade.from)} to ${names.get(trade.to)}${trade.price ? ` for ${trade.price}` : ""}. `;
    return h(
      "p",
      {},
      words,
      button({ class: "link", ...(trade === listed[0] && { id: "trades" }) }, takeBack, "Take it back"),
    );
  };
  const listed = work.trades.filter(({ item, from, to }) => [item, from, to].every((id) => names.has(id)));
  return listed.length > 0 && section("Swaps", ...listed.map(entry));
}

/** @param {Work} work */
function hint(work) {
  const items = usedItems(work);
  if (items.length > 0 && items.every((item) => item.kind === "chore"))
    return "Each number is how much that person minds the chore.";
  if (work.estate.people.some((person) => person.ranks))
    return "Each number is a rank, and 1 is the most wanted. Leave out what is not wanted.";
  const debts = hasSecrets(work) || work.way !== "together" ? "" : " A debt needs no minus sign: say that it is one.";
  return `A person’s number is what the item is worth to them, in ${work.money === "bids" ? "money" : "money or in points"}.${debts}`;
}

await startJob({
  page: "settle",
  hint,
  terms: (work, edits) => [
    work.way === "apart" && methodQuestion(work, edits),
    moneyQuestion(work, edits),
    work.money !== "" && work.way !== "apart" && turnsQuestion(work, edits),
    section(
      "Shares, if they are unequal",
      h("small", {}, "Such as 2 and 1, 60% and 40%, or 2/3 and 1/3."),
      personFields(work, edits, "share", (name) => `Share of ${name}`, { dir: "ltr" }),
    ),
    hasMoney(work) &&
      !takesTurns(work) &&
      limits(work, edits, "Is there a limit to what anyone can pay?", ...instalments(work, edits)),
    hasMoney(work) &&
      takesTurns(work) &&
      section("If somebody cannot pay at once", ...instalments(work, edits).slice(1)),
    trades(work, edits),
    particulars(work, edits, hasMoney(work) && "1 March"),
  ],
  around,
});
