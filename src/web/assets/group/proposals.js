// After the close: swaps, and starting again.

import { Digits } from "../api.js";
import { button, buttons, fill, FOR_NUMBERS, h, labelled, quiet, select, textField } from "../dom.js";
import { negated, numberOf, sum } from "../words.js";
import { attempt, call, itemName, personName } from "./calls.js";
import { card } from "./parts.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {(route: string, body?: object) => void} Post */

/** @type {(group: Group, trade: import("./calls.js").Trade) => string} */
function tradeInWords(group, { item, from, to, price = "0" }) {
  const money = sum(price[0] === "-" ? negated(price) : price, group.terms.currency);
  const terms =
    price === "0"
      ? "with no payment"
      : price[0] === "-"
        ? `who is paid ${money} to take it`
        : `who pays ${money} for it`;
  const followers = (group.estate?.items ?? [])
    .filter((line) => line.with === item)
    .map(({ name, kind, amount = "" }) =>
      kind === "debt" ? `${name} (${sum(amount, group.terms.currency)} owed)` : name,
    );
  const beside = followers.length > 0 ? `, together with ${followers.join(" and ")},` : "";
  return `${itemName(group, item)}${beside} passes ${from ? `from ${personName(group, from)} ` : ""}to ${personName(group, to)}, ${terms}`;
}

/** @type {(group: Group, proposal: import("./calls.js").Proposal, post: Post) => HTMLElement} */
function proposalOf(group, { number, player, trades, needs, accepted, state }, post) {
  const me = group.role === "player" ? (group.player ?? "") : "";
  const deadline =
    group.deadline && state === "open" ? ". The deadline stays, so it may be closed without whoever is late" : "";
  const again = `everyone gives their values again. The agreement and its swaps then no longer hold${deadline}`;
  const what = trades?.map((trade) => tradeInWords(group, trade)).join("; ") ?? again;
  const isUndone = group.proposals.slice(Number(number)).some((later) => !later.trades && later.state === "accepted");
  const late = needs.filter((id) => !accepted.includes(id));
  const status =
    state === "open"
      ? `Waiting for ${late.map((id) => personName(group, id)).join(", ")}.`
      : state === "lapsed"
        ? "It has lapsed, since the agreement changed."
        : `It was ${state}${trades && state === "accepted" && isUndone ? ", and undone when the group started again" : ""}.`;
  const isOpen = state === "open";
  return h(
    "li",
    {},
    h("p", {}, h("bdi", {}, personName(group, player)), ` proposes that ${what}. ${status}`),
    buttons(
      isOpen && late.includes(me) && button({ class: "primary" }, () => post(`/${number}/accept`), "Accept"),
      isOpen &&
        (late.includes(me) || player === me) &&
        button({}, () => post(`/${number}/decline`), player === me ? "Take it back" : "Decline"),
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
    const digits = numberOf(price.value.trim() || "0");
    if (!digits) return fill(message, "The price is no number. Type one such as 250, or leave it blank.");
    post("", { trades: [{ ...holdings[Number(what.value)], to: taker.value, price: new Digits(digits) }] });
  };
  const fields = [labelled("Which item", what), labelled("Passes to", taker), labelled("What they pay for it", price)];
  return (
    holdings.length > 0 &&
    h("div", {}, h("div", { class: "fields" }, ...fields), buttons(button({}, propose, "Propose this swap")))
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
    h("summary", {}, "Propose a change"),
    quiet("A swap needs the two people whom it touches. To start again needs everyone."),
    swapping(group, post, message),
    buttons(button({}, () => post("", { reopen: true }), "Propose to start again")),
  );
  const list = h(
    "ul",
    { id: "proposals", class: "members" },
    ...group.proposals.map((one) => proposalOf(group, one, post)),
  );
  return (
    group.result !== undefined &&
    (mayPropose || group.proposals.length > 0) &&
    card("Changing the agreement", group.proposals.length > 0 && list, mayPropose && proposing, message)
  );
}
