// What everyone in a group sees: its terms, who has answered, and the agreement.

import { agreementOf, downloads } from "../agreement.js";
import { button, download, fill, h, listed, quiet } from "../dom.js";
import { duration, sum } from "../words.js";
import { attempt, call, personName } from "./calls.js";
import { serviceTime } from "./watching.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {import("../dom.js").Child} Child */

const METHODS = new Map([
  ["none", "No money changes hands."],
  ["bids", "Each item goes to whoever values it most and can pay for it, and payments even it out."],
  ["appraisals", "Items are picked in turns, and payments even out the market values."],
]);

const MONEY_IN_TURNS = new Map([
  ["none", "Nobody pays for the things."],
  ["appraisals", "At the end, payments even out the agreed values."],
]);
const ORDERS = new Map([
  ["snake", "The order is a snake: each round goes back the way that the last one came."],
  ["alternating", "Each round goes in the same order."],
  ["thue_morse", "The turns go A, B, B, A, B, A, A, B, and so on."],
]);

/** @type {(heading: Child, ...children: Child[]) => HTMLElement} */
export const card = (heading, ...children) =>
  h("section", { class: "card unprinted" }, h("h2", {}, heading), ...children);

const EVENTS = new Map([
  ["created", "The group was made."],
  ["joined", "’s invitation was used."],
  ["answered", " answered."],
  ["reset", "’s link was replaced by the organiser."],
  ["changed", "The organiser made a change."],
  ["closed", "The group was closed."],
  ["proposed", " proposed a change."],
  ["accepted", " accepted a proposal."],
  ["declined", " declined a proposal."],
  ["traded", "The agreement was changed by a swap."],
  ["started", "The turns were started."],
  ["reopened", "The group was opened again."],
]);
/** Where a field's own name would not be understood. */
const FIELDS = new Map([
  ["amount", "agreed value"],
  ["kind", "what it is"],
  ["to", "who gets it"],
  ["with", "what it goes with"],
  ["holder", "who has it now"],
  ["sale", "sale price"],
  ["sell", "whether it is sold"],
  ["counts", "whether it counts in the shares"],
  ["figures_for", "whether values are for one or for all"],
  ["description", "remark"],
  ["money", "whether money changes hands"],
  ["unit", "rounding"],
  ["due", "when to pay"],
  ["order", "the order of the list"],
  ["method", "how it is divided"],
  ["turn_order", "the order of the turns"],
  ["pick_seconds", "the time for a turn"],
  ["first", "who is first"],
]);

/** @param {string} time */
const when = (time) => new Date(time).toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short" });

/** @type {(group: Group, ids: string[]) => Child[]} */
const names = (group, ids) => listed(ids.map((id) => personName(group, id)));

/** @param {Group} group */
export const titleOf = (group) => group.title ?? group.players.map((id) => personName(group, id)).join(", ");

/** @param {Group} group */
function turnsInWords(group) {
  const { method, first, lot, pick_seconds, terms, turns: { order = "" } = {} } = group;
  const how =
    method === "turns"
      ? "You take turns to pick."
      : "Each puts the things in order, unseen, and the turns are worked out from that.";
  const seats = first
    ? `${personName(group, first)} is first.`
    : lot
      ? `The seats follow the lot “${lot}”.`
      : "A lot decides the seats.";
  const pattern =
    typeof order === "string"
      ? [ORDERS.get(order) ?? "A larger share has more turns.", " ", ORDERS.has(order) ? seats : ""]
      : ["The turns go ", ...names(group, order.slice(0, 24)), ", and so on."];
  const time = pick_seconds && ` A turn lasts ${duration(Number(pick_seconds))}.`;
  const rest = method === "turns" && " What nobody takes is sold if it has a sale price, and otherwise set aside.";
  return h("p", {}, how, " ", ...pattern, time, " ", MONEY_IN_TURNS.get(terms.money ?? "none"), rest);
}

/** @param {Group} group */
export function termsInWords(group) {
  const { terms, instalments, first, lot } = group;
  const people = group.estate?.people ?? [];
  const given = people.some(({ share }) => share) ? people.map(({ name, share = "1" }) => [name, share]) : [];
  const shares = (terms.entitlements ? Object.entries(terms.entitlements) : given).map(
    ([name, share]) => `${share} for ${name}`,
  );
  const rent = terms.rent && `The rent of the whole home is ${sum(terms.rent, terms.currency)}.`;
  const division = shares.length > 0 ? ["The shares are ", ...listed(shares), "."] : ["The shares are equal."];
  const couples = people.flatMap(({ name, with: other }) =>
    other ? [`${name} shares a room with ${personName(group, other)}. `] : [],
  );
  const order = first
    ? `${personName(group, first)} is first, in turns and in ties.`
    : lot
      ? `Turns and ties follow the lot “${lot}”.`
      : "Turns and ties are decided by a lot, which is drawn at the close.";
  const interest = instalments?.rate && `, at ${Number((100 * Number(instalments.rate)).toFixed(4))}% a year`;
  return h(
    "div",
    {},
    h("p", {}, "Between ", ...names(group, group.players), ". ", ...(rent ? [rent] : division), " ", ...couples),
    group.turns ? turnsInWords(group) : !rent && h("p", {}, METHODS.get(terms.money ?? "none"), " ", order),
    instalments &&
      h(
        "p",
        {},
        `What is over a person’s limit is paid in ${instalments.count} instalments from ${instalments.first}${interest ?? ""}.`,
      ),
    terms.due && h("p", {}, `Payment is due by ${terms.due}.`),
    terms.remarks && quiet(terms.remarks),
  );
}

/** @param {import("./calls.js").Change[]} changes */
export function changesInWords(changes) {
  const told = changes.map(({ how, name, fields }) => {
    const what = fields.map((field) => FIELDS.get(field) ?? field).join(", ");
    return h(
      "li",
      {},
      name ? h("bdi", {}, name) : "The terms",
      how === "changed" ? `: a change of ${what}.` : ` was ${how}.`,
    );
  });
  return h("ul", {}, ...told);
}

/** @type {(group: Group, id: string) => string} */
export function progressOf({ method, answered, history, picks = [], turns }, id) {
  const hers = history.filter(({ player }) => player === id).map(({ event }) => event);
  const replaced = hers.includes("reset") ? " (link replaced)" : "";
  if (method === "turns") {
    const hasJoined = hers.lastIndexOf("joined") > hers.lastIndexOf("reset");
    const taken = picks.filter(({ player }) => player === id).length;
    const state = taken > 0 ? `has taken ${taken}` : hasJoined ? "✓ has joined" : "has not joined yet";
    return state + (turns?.passed.includes(id) ? ", and takes no more" : "") + replaced;
  }
  const hadAnswered = hers.lastIndexOf("answered") > hers.lastIndexOf("reset");
  const state = answered.includes(id)
    ? "✓ has answered"
    : hadAnswered
      ? "has yet to answer again"
      : "has not answered yet";
  return state + replaced;
}

/** @param {Group} group */
export const progress = (group) =>
  h(
    "ul",
    {},
    ...group.players.map((id) => h("li", {}, h("bdi", {}, personName(group, id)), ` ${progressOf(group, id)}`)),
  );

/**
 * What is awaited, and the button that closes the group. `update` shows how things stand.
 * @type {(pass: Pass, mayClose: boolean, reload: () => Promise<void>) => { parts: Child[], update: (group: Group) => void }}
 */
export function closing(pass, mayClose, reload) {
  const [waiting, message] = [h("p", { role: "status" }), h("p", { class: "error", role: "alert" })];
  async function close() {
    if (
      !confirm(
        `${waiting.textContent} Work out the agreement now? After that, it changes only by a swap, or if everyone agrees to start again.`,
      )
    )
      return;
    await call(pass, "POST", "/close");
    await reload();
  }
  const closer = button({ class: "primary" }, () => attempt(message, close), "Close the group, and get the agreement");
  const update = (/** @type {Group} */ group) => {
    const late = group.players.filter((id) => !group.answered.includes(id));
    const from = group.closes_from;
    const isDue = from !== undefined && Date.parse(from) <= serviceTime();
    if (group.method === "turns") {
      const early = from
        ? `From ${when(from)} it can be closed before that, and the wish lists then take the turns that are left.`
        : "If somebody does not come back, the organiser can set a deadline, after which it can be closed without them.";
      const end = `The group closes by itself when nothing is left, or nobody takes any more. ${early}`;
      fill(waiting, group.turn ? end : "The organiser has not started the turns yet.");
      closer.hidden = !group.turn || !isDue;
      return;
    }
    const until = from
      ? ` From ${when(from)} the group can be closed without them. ${group.terms.rent ? "They then count as having no preference among the rooms" : "They keep their shares of any money, and count as not wanting the items"} that they gave no value for, or that have changed since.`
      : " There is no deadline.";
    fill(
      waiting,
      ...(late.length > 0 ? ["Waiting for ", ...names(group, late), ".", until] : ["Everyone has answered."]),
    );
    closer.disabled = late.length > 0 && !(isDue && group.answered.length > 0);
  };
  return { parts: [waiting, mayClose && closer, message], update };
}

/** @param {Group} group */
export function historyOf(group) {
  const told = group.history.map(({ event, player, at, changes }) =>
    h(
      "li",
      {},
      h("small", {}, `${when(at)}: `),
      player && h("bdi", {}, personName(group, player)),
      EVENTS.get(event) ?? ` ${event}`,
      changes && changesInWords(changes),
    ),
  );
  const earlier = group.earlier_results.map(({ agreement }, index) =>
    button({}, () => save(`earlier-agreement-${index + 1}.html`, agreement), `Download earlier agreement ${index + 1}`),
  );
  return [h("ul", {}, ...told), ...earlier];
}

/** @type {(name: string, page: string) => void} */
const save = (name, page) => download(name, new Blob([page], { type: "text/html" }));

/** @type {(pass: Pass, group: Group) => HTMLElement | undefined} */
export function resultCard(pass, { result, expires, form }) {
  if (!result) return undefined;
  const warning = quiet(
    `Keep a copy. The organiser can erase the group once all have had time to read this, and it expires on ${when(expires)}.`,
  );
  warning.classList.add("unprinted");
  const files =
    form === "estate"
      ? downloads(`groups/${pass.id}/agreement`, { method: "GET", headers: { "group-token": pass.token } })
      : [];
  return h(
    "section",
    { class: "card" },
    h("h2", { class: "unprinted" }, "The agreement"),
    warning,
    agreementOf(
      result.agreement,
      button({}, () => save("agreement.html", result.agreement), "Download it"),
      ...files,
    ),
  );
}
