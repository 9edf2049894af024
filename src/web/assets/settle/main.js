// Settle: an estate, a household or the chores.

import { button, FOR_NUMBERS, h, labelled, option, select } from "../dom.js";
import { field, limits, particulars, personFields, radios, section } from "../estate/controls.js";
import { startJob } from "../estate/job.js";
import { hasMoney, hasSecrets, LOT, peopleOptions, takesTurns, usedItems } from "../estate/model.js";
import { say } from "../say.js";
import { offerUndo } from "../undo.js";
import { randomText } from "../words.js";
import { around } from "./afterwards.js";
import { methodQuestion } from "./method.js";

/** @typedef {import("../estate/model.js").Work} Work */
/** @typedef {import("../estate/model.js").Edits} Edits */

const MONEY = ["none", "bids", "appraisals"].map((money) => [
  money,
  say("settle_money", { money }),
  say("settle_money_means", { money }),
]);
const MONEY_IN_TURNS = ["none", "appraisals"].map((money) => [
  money,
  say("settle_money", { money }),
  say("settle_money_in_turns", { money }),
]);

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
    return section(say("settle_money_question"), ...radios("money", MONEY_IN_TURNS, work.money, choose));
  const areRanks = people.some((person) => person.ranks);
  const ranks = (areRanks || work.money !== "bids") && option({ id: "ranks" }, areRanks, rank, say("settle_ranks"));
  return section(say("settle_money_question"), ...radios("money", MONEY, work.money, choose), ranks);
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
    [["", say("settle_first_listed")], [LOT, say("settle_draw_lots")], ...peopleOptions(work)],
    work.first,
    choose,
    { id: "first" },
  );
  return labelled(say("settle_first_question", { picks: work.money === "appraisals" }), list);
}

/** @type {(work: Work, edits: Edits) => import("../dom.js").Child[]} */
function instalments({ instalments: plan }, edits) {
  const want = (/** @type {boolean} */ isWanted) => {
    plan.isWanted = isWanted;
    edits.reshaped();
  };
  /** @type {(key: "count" | "first" | "months" | "rate", attributes?: Record<string, string>) => HTMLElement} */
  const own = (key, attributes = FOR_NUMBERS) =>
    field(plan, key, edits, say("settle_instalments_field", { field: key }), {
      id: `instalments-${key}`,
      ...attributes,
    });
  return [
    !plan.isWanted && h("small", {}, say("settle_limit_costs")),
    option({ id: "instalments" }, plan.isWanted, want, say("settle_instalments")),
    plan.isWanted &&
      h("div", { class: "fields small" }, own("count"), own("first", { type: "date" }), own("months"), own("rate")),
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
      offerUndo(say("settle_took_back"), () => (work.trades.splice(index, 0, trade), edits.reshaped()));
      edits.reshaped();
    };
    const [item, giver, taker] = [trade.item, trade.from, trade.to].map((id) => names.get(id) ?? "");
    return h(
      "p",
      {},
      say("settle_swapped", { paid: trade.price !== "", item, giver, taker, price: trade.price }),
      " ",
      button({ class: "link", ...(trade === listed[0] && { id: "trades" }) }, takeBack, say("settle_take_back")),
    );
  };
  const listed = work.trades.filter(({ item, from, to }) => [item, from, to].every((id) => names.has(id)));
  return listed.length > 0 && section(say("settle_swaps"), ...listed.map(entry));
}

/** @param {Work} work */
function hint(work) {
  const items = usedItems(work);
  if (items.length > 0 && items.every((item) => item.kind === "chore"))
    return say("settle_hint", { numbers: "chores" });
  if (work.estate.people.some((person) => person.ranks)) return say("settle_hint", { numbers: "ranks" });
  const worth = say("settle_hint", { numbers: work.money === "bids" ? "bids" : "values" });
  return hasSecrets(work) || work.way !== "together" ? worth : `${worth} ${say("settle_hint_debts")}`;
}

await startJob({
  page: "settle",
  hint,
  terms: (work, edits) => [
    work.way === "apart" && methodQuestion(work, edits),
    moneyQuestion(work, edits),
    work.money !== "" && work.way !== "apart" && turnsQuestion(work, edits),
    section(
      say("settle_shares"),
      h("small", {}, say("settle_shares_hint")),
      personFields(work, edits, "share", (person) => say("settle_share_of", { person }), { dir: "ltr" }),
    ),
    hasMoney(work) &&
      !takesTurns(work) &&
      limits(work, edits, say("settle_limit_question"), ...instalments(work, edits)),
    hasMoney(work) && takesTurns(work) && section(say("settle_cannot_pay"), ...instalments(work, edits).slice(1)),
    trades(work, edits),
    particulars(work, edits, hasMoney(work) && say("settle_due_hint")),
  ],
  around,
});
