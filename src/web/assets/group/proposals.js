// After the close: swaps, and starting again.

import { Digits } from "../api.js";
import { button, buttons, fill, FOR_NUMBERS, h, labelled, quiet, select, textField } from "../dom.js";
import { say, saying } from "../say.js";
import { negated, ownNumberOf, sum } from "../words.js";
import { attempt, call, itemName, personName } from "./calls.js";
import { followersOf } from "./lines.js";
import { card, sentences } from "./parts.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {(route: string, body?: object) => void} Post */

/** @type {(group: Group, trade: import("./calls.js").Trade) => string} */
function tradeInWords(group, { item, from, to, price = "0" }) {
  const passes = say("group_trade", {
    item: itemName(group, item),
    has_giver: Boolean(from),
    giver: personName(group, from ?? ""),
    taker: personName(group, to),
    payment: price === "0" ? "none" : price[0] === "-" ? "paid" : "pays",
    price: sum(price[0] === "-" ? negated(price) : price, group.terms.currency),
  });
  return sentences(passes, followersOf(group, item));
}

/** @type {(group: Group, proposal: import("./calls.js").Proposal, post: Post) => HTMLElement} */
function proposalOf(group, { number, player, trades, needs, accepted, state }, post) {
  const me = group.role === "player" ? (group.player ?? "") : "";
  const isOpen = state === "open";
  const person = h("bdi", {}, personName(group, player));
  const what = trades ? saying("group_proposes_swap", { person }) : saying("group_proposes_restart", { person });
  const details = trades?.map((trade) => tradeInWords(group, trade)) ?? [
    isOpen && group.deadline && say("group_deadline_stays"),
  ];
  const isUndone = group.proposals.slice(Number(number)).some((later) => !later.trades && later.state === "accepted");
  const late = needs.filter((id) => !accepted.includes(id));
  const status = isOpen
    ? say("group_waiting_for", { people: late.map((id) => personName(group, id)) })
    : say("group_proposal_state", { state: trades && state === "accepted" && isUndone ? "undone" : state });
  return h(
    "li",
    {},
    h("p", {}, ...what, " ", sentences(...details, status)),
    buttons(
      isOpen && late.includes(me) && button({ class: "primary" }, () => post(`/${number}/accept`), say("group_accept")),
      isOpen &&
        (late.includes(me) || player === me) &&
        button({}, () => post(`/${number}/decline`), player === me ? say("group_withdraw") : say("group_decline")),
    ),
  );
}

/** @type {(group: Group, post: Post, message: HTMLElement) => HTMLElement | false} */
function swapping(group, post, message) {
  const canPass = (/** @type {number} */ index) => {
    const { kind = "thing", with: head } = group.estate?.items[index] ?? {};
    return ["thing", "chore", "debt"].includes(kind) && !head;
  };
  const given = (group.result?.items ?? []).filter(
    ({ fate }, index) => ["given", "split"].includes(fate) && canPass(index),
  );
  const holdings = given.flatMap(({ id, to }) => Object.keys(to).map((from) => ({ item: id, from })));
  const ignore = () => undefined;
  const what = select(
    holdings.map(({ item, from }, index) => [String(index), `${itemName(group, item)} (${personName(group, from)})`]),
    "0",
    ignore,
  );
  const taker = select(
    group.players.map((id) => [id, personName(group, id)]),
    group.player ?? "",
    ignore,
  );
  const price = textField("", ignore, FOR_NUMBERS);
  const propose = () => {
    const digits = ownNumberOf(price.value.trim() || "0", group.terms.currency);
    if (!digits) return fill(message, say("group_bad_price"));
    post("", { trades: [{ ...holdings[Number(what.value)], to: taker.value, price: new Digits(digits) }] });
  };
  const fields = [
    labelled(say("group_swap_item"), what),
    labelled(say("group_swap_taker"), taker),
    labelled(say("group_swap_price"), price),
  ];
  return (
    holdings.length > 0 &&
    h("div", {}, h("div", { class: "fields" }, ...fields), buttons(button({}, propose, say("group_propose_swap"))))
  );
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => HTMLElement | false} */
export function proposalsCard(pass, group, reload) {
  const message = h("p", { class: "error", role: "alert" });
  /** @type {Post} */
  const post = (route, body) =>
    void attempt(message, () => call(pass, "POST", `/proposals${route}`, body).then(reload));
  const mayPropose = group.role === "player";
  const proposing = h(
    "details",
    {},
    h("summary", {}, say("group_propose")),
    quiet(say("group_propose_advice")),
    swapping(group, post, message),
    buttons(button({}, () => post("", { reopen: true }), say("group_propose_restart"))),
  );
  const list = h(
    "ul",
    { id: "proposals", class: "members" },
    ...group.proposals.map((one) => proposalOf(group, one, post)),
  );
  return (
    group.result !== undefined &&
    (mayPropose || group.proposals.length > 0) &&
    card(say("group_proposals"), group.proposals.length > 0 && list, mayPropose && proposing, message)
  );
}
