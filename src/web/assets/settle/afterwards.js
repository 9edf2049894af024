// Around the agreement: questions that the result raises, and what can be changed once it is known.

import { parse, post } from "../api.js";
import { button, buttons, FOR_NUMBERS, h, labelled, select, textField } from "../dom.js";
import { blankTrade, hasMoney, isFilled, peopleOptions } from "../estate/model.js";
import { setKind } from "../estate/row.js";
import { say } from "../say.js";
import { numberOf } from "../words.js";
import { otherWays } from "./others.js";

/** @typedef {import("../estate/request.js").Request} Request */
/** @typedef {import("../estate/model.js").Edits} Edits */
/** @typedef {Answer<"Distribution">} Result */

/** Of each kind of question. */
const MOST_ASKED = 3;

/** @type {(words: string, ...answers: HTMLElement[]) => HTMLElement} */
const question = (words, ...answers) =>
  h("fieldset", { class: "question unprinted" }, h("legend", {}, words), buttons(...answers));

/** @type {(request: Request, result: Result, edits: Edits) => HTMLElement[]} */
function questions({ work, items, ids }, { findings }, edits) {
  const about = (/** @type {string} */ code) =>
    findings
      .filter((finding) => finding.code === code)
      .map((finding) => (finding.items ?? []).flatMap((id) => items.find((item) => ids.get(item) === id) ?? []));
  /** @type {(words: string, act: () => void) => HTMLElement} */
  const answer = (words, act) => button({}, () => (act(), edits.reshaped()), words);
  const worth = (/** @type {import("../estate/model.js").Item} */ item) =>
    Math.max(
      ...[
        item.amount,
        ...work.estate.people.filter(({ isSecret }) => !isSecret).map(({ id }) => item.values[id] ?? ""),
      ].map((text) => Number(numberOf(text, work.decimal) ?? 0)),
    );
  const unsure = about("named_like_debt").flat().slice(0, MOST_ASKED);
  const others = items.filter((item) => ["", "thing"].includes(item.kind) && !item.with && !unsure.includes(item));
  const dearest = others.reduce((best, item) => (worth(item) > worth(best) ? item : best), others[0]);
  const owed = unsure.map((item) =>
    question(
      say("settle_owned_or_owed", { item: item.name }),
      ...(dearest
        ? [
            answer(
              say("settle_owed_on", { item: dearest.name }),
              () => (setKind(work, item, "debt"), (item.with = dearest.id)),
            ),
          ]
        : []),
      answer(say("settle_owed_alone"), () => setKind(work, item, "debt")),
      answer(say("settle_owned"), () => setKind(work, item, "thing")),
    ),
  );
  const parted = about("parted_debt")
    .filter((pair) => pair.length === 2)
    .slice(0, MOST_ASKED);
  const paired = parted.map(([debt, head]) =>
    question(
      say("settle_is_owed_on", { debt: debt.name, item: head.name }),
      answer(say("settle_go_together"), () => (debt.with = head.id)),
    ),
  );
  return owed.length > 0 ? owed : paired;
}

/** @type {(request: Request, result: Result, edits: Edits) => HTMLElement | false} */
function swapping({ work, items, estate, heads }, result, edits) {
  const idOf = (/** @type {string} */ name) =>
    work.estate.people.find((person) => person.name.trim() === name)?.id ?? "";
  const offers = items.flatMap((item, index) => {
    const canPass =
      ["", "thing", "chore", "debt"].includes(item.kind) &&
      !heads.has(item) &&
      typeof estate.items[index].to !== "object";
    const owners =
      canPass && ["given", "split"].includes(result.items[index].fate) ? Object.entries(result.items[index].to) : [];
    return owners.map(([owner, pieces]) => ({
      item,
      owner,
      isOneOfSeveral: item.kind !== "debt" && Number(pieces) > 1 && ![...heads.values()].includes(item),
    }));
  });
  if (offers.length === 0) return false;
  const what = select(
    offers.map(({ item, owner, isOneOfSeveral }, index) => [
      String(index),
      say("settle_swap_offer", { piece: isOneOfSeveral, item: item.name, person: owner }),
    ]),
    "0",
    () => offerTakers(),
  );
  const taker = select([], "", () => {});
  const offerTakers = () =>
    taker.replaceChildren(
      ...peopleOptions(work)
        .filter(([id]) => id !== idOf(offers[Number(what.value)].owner))
        .map(([id, name]) => new Option(name, id)),
    );
  offerTakers();
  const price = textField("", () => (price.ariaInvalid = "false"), {
    ...FOR_NUMBERS,
    placeholder: say("settle_swap_free"),
  });
  const swap = () => {
    const { item, owner, isOneOfSeveral } = offers[Number(what.value)];
    price.ariaInvalid = String(isFilled(price.value) && numberOf(price.value) === undefined);
    if (price.ariaInvalid === "true") return price.focus();
    work.trades.push({
      ...blankTrade(),
      item: item.id,
      from: idOf(owner),
      to: taker.value,
      count: isOneOfSeveral ? "1" : "",
      price: price.value,
    });
    edits.reshaped();
  };
  return h(
    "details",
    { class: "unprinted", id: "swap" },
    h("summary", {}, say("settle_swap")),
    h("p", {}, say("settle_swap_means")),
    h(
      "div",
      { class: "fields" },
      labelled(say("settle_swap_item"), what),
      labelled(say("settle_swap_taker"), taker),
      labelled(say("settle_swap_price"), price),
    ),
    buttons(button({}, swap, say("settle_make_swap"))),
  );
}

/** @type {(request: Request, result: Result, edits: Edits) => HTMLElement | false} */
function payingLater({ work }, { payments }, edits) {
  const begin = () => {
    // The prices of swaps come last, and are always paid at once.
    const swaps = work.trades.filter(({ price }) => /[1-9]/.test(price)).length;
    const shares = payments.slice(0, payments.length - swaps);
    const payers = work.estate.people.filter((person) => shares.some(({ from }) => from === person.name.trim()));
    // Only what is over a limit is paid later.
    for (const payer of payers.filter(({ cash_limit, isSecret }) => !isFilled(cash_limit) && !isSecret))
      payer.cash_limit = "0";
    work.instalments.isWanted = true;
    edits.reshaped();
    document.getElementById("instalments-first")?.focus();
  };
  return (
    hasMoney(work) &&
    payments.length > 0 &&
    !work.instalments.isWanted &&
    button({ class: "link unprinted" }, begin, say("settle_pay_later"))
  );
}

/** @type {NonNullable<import("../estate/job.js").Kind["around"]>} */
export async function around(request, body, edits, signal) {
  /** @type {Result} */
  const result = parse(await post("estate", body, signal));
  const changes = h(
    "div",
    { class: "unprinted" },
    swapping(request, result, edits),
    payingLater(request, result, edits),
  );
  return { above: questions(request, result, edits), between: changes, below: [otherWays(request, signal)] };
}
