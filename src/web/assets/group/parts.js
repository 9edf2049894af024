// What everyone in a group sees: its terms, who has answered, and the agreement.

import { agreementOf, downloads } from "../agreement.js";
import { busy, latestOnly, send } from "../api.js";
import { button, download, fill, h, labelled, listed, quiet } from "../dom.js";
import { languageMenu } from "../frame.js";
import { language, say, saying } from "../say.js";
import { duration, sum } from "../words.js";
import { addressOf, attempt, call, inWords, personName } from "./calls.js";
import { rateOf } from "./lines.js";
import { serviceTime } from "./watching.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {import("../dom.js").Child} Child */

/** The orders of turns in which it matters who sits where. */
const SEATED = ["snake", "alternating", "thue_morse"];

/** @type {(heading: Child, ...children: Child[]) => HTMLElement} */
export const card = (heading, ...children) =>
  h("section", { class: "card unprinted" }, h("h2", {}, heading), ...children);

/** @type {(...texts: (string | false | undefined)[]) => string} */
export const sentences = (...texts) => texts.filter(Boolean).join(" ");

/** @param {string} time */
const when = (time) =>
  h("time", {}, new Date(time).toLocaleString(language, { dateStyle: "long", timeStyle: "short" }));

/** @param {string} date */
const day = (date) =>
  h("time", {}, new Date(date).toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" }));

/** @type {(group: Group, ids: string[]) => HTMLElement[]} */
export const names = (group, ids) => ids.map((id) => h("bdi", {}, personName(group, id)));

/**
 * People in the order of their turns, with no "and" before the last, since more follow.
 * @type {(group: Group, ids: string[]) => HTMLElement}
 */
export const sequence = (group, ids) => h("span", {}, ...listed(ids.map((id) => personName(group, id))));

/** @param {Group} group */
export const titleOf = (group) => group.title ?? group.players.map((id) => personName(group, id)).join(", ");

/** @param {Group} group */
function turnsInWords(group) {
  const { method, first, lot, pick_seconds, terms, turns: { order = "" } = {} } = group;
  const seats = first
    ? say("picking_first", { person: personName(group, first) })
    : lot
      ? say("picking_seats_by_lot", { lot })
      : say("picking_seats_undrawn");
  const pattern =
    typeof order === "string"
      ? [sentences(say("picking_order", { order }), SEATED.includes(order) && seats)]
      : saying("picking_order_listed", { people: sequence(group, order.slice(0, 24)) });
  const time = pick_seconds
    ? [" ", ...saying("picking_turn_lasts", { duration: h("time", {}, duration(Number(pick_seconds))) })]
    : [];
  const end = sentences(
    say("picking_money", { money: terms.money ?? "none" }),
    method === "turns" && say("picking_leftovers"),
  );
  return h("p", {}, say("picking_method", { method }), " ", ...pattern, ...time, " ", end);
}

/** @param {NonNullable<Group["instalments"]>} instalments */
function instalmentsInWords({ count, first, rate }) {
  return rate
    ? saying("group_instalments_with_interest", { count: Number(count), date: day(first), rate: rateOf(rate) })
    : saying("group_instalments", { count: Number(count), date: day(first) });
}

/** @param {Group} group */
export function termsInWords(group) {
  const { terms, instalments, first, lot } = group;
  const people = group.estate?.people ?? [];
  const given = people.some(({ share }) => share) ? people.map(({ name, share = "1" }) => [name, share]) : [];
  const shares = (terms.entitlements ? Object.entries(terms.entitlements) : given).map(([name, share]) =>
    h("span", {}, ...saying("group_share_of", { share: sum(share), person: h("bdi", {}, name) })),
  );
  const rent = terms.rent && say("group_rent", { rent: sum(terms.rent, terms.currency) });
  const division = shares.length > 0 ? saying("group_shares", { shares }) : [say("group_shares_equal")];
  const couples = people.map(
    ({ name, with: other }) => other && say("group_shares_room", { person: name, other: personName(group, other) }),
  );
  const order = first
    ? say("group_first", { person: personName(group, first) })
    : lot
      ? say("group_lot", { lot })
      : say("group_lot_at_close");
  const between = saying("group_between", { people: names(group, group.players) });
  return h(
    "div",
    {},
    h("p", {}, ...between, " ", ...(rent ? [rent] : division), " ", sentences(...couples)),
    group.turns
      ? turnsInWords(group)
      : !rent && h("p", {}, say("group_method", { money: terms.money ?? "none" }), " ", order),
    instalments && h("p", {}, ...instalmentsInWords(instalments)),
    terms.due && h("p", {}, say("group_due", { due: terms.due })),
    terms.remarks && quiet(terms.remarks),
  );
}

/** @param {import("./calls.js").Change[]} changes */
export function changesInWords(changes) {
  const told = changes.map(({ how, name, fields: codes }) => {
    const fields = [...new Set(codes.map((field) => say("group_field", { field })))];
    return name
      ? h("li", {}, ...saying("group_line_changed", { how, name: h("bdi", {}, name), fields }))
      : h("li", {}, say("group_terms_changed", { fields }));
  });
  return h("ul", {}, ...told);
}

/** @type {(group: Group, id: string) => string} */
export function progressOf({ method, answered, history, picks = [], turns }, id) {
  const hers = history.filter(({ player }) => player === id).map(({ event }) => event);
  const replaced = hers.includes("reset") && say("group_progress_replaced");
  if (method === "turns") {
    const hasJoined = hers.lastIndexOf("joined") > hers.lastIndexOf("reset");
    const count = picks.filter(({ player }) => player === id).length;
    const state = count > 0 ? "taken" : hasJoined ? "joined" : "absent";
    return sentences(say("picking_progress", { state, count, passed: turns?.passed.includes(id) ?? false }), replaced);
  }
  const hadAnswered = hers.lastIndexOf("answered") > hers.lastIndexOf("reset");
  const state = answered.includes(id) ? "answered" : hadAnswered ? "again" : "silent";
  return sentences(say("group_progress", { state }), replaced);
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
    if (!confirm(`${waiting.textContent} ${say("group_close_warning")}`)) return;
    await call(pass, "POST", "/close");
    await reload();
  }
  const closer = button({ class: "primary" }, () => attempt(message, close), say("group_close"));
  const update = (/** @type {Group} */ group) => {
    const late = group.players.filter((id) => !group.answered.includes(id));
    const from = group.closes_from;
    const isDue = from !== undefined && Date.parse(from) <= serviceTime();
    if (group.method === "turns") {
      const early = from ? saying("picking_closes_from", { time: when(from) }) : [say("picking_no_deadline")];
      fill(waiting, ...(group.turn ? [say("picking_closes_itself"), " ", ...early] : [say("picking_not_started")]));
      closer.hidden = !group.turn || !isDue;
      return;
    }
    const until = from
      ? saying("group_closes_from", { time: when(from), rent: group.terms.rent !== undefined })
      : [say("group_no_deadline")];
    if (late.length > 0) fill(waiting, ...saying("group_waiting_for", { people: names(group, late) }), " ", ...until);
    else fill(waiting, say("group_all_answered"));
    closer.disabled = late.length > 0 && !(isDue && group.answered.length > 0);
  };
  return { parts: [waiting, mayClose && closer, message], update };
}

/** @param {Group} group */
export function historyOf(group) {
  const told = group.history.map(({ event, player = "", at, changes }) =>
    h(
      "li",
      {},
      h("small", {}, ...saying("group_event_time", { time: when(at) }), " "),
      ...saying("group_event", { event, person: h("bdi", {}, personName(group, player)) }),
      changes && changesInWords(changes),
    ),
  );
  const earlier = group.earlier_results.map(({ agreement }, index) => {
    const number = String(index + 1);
    return button(
      {},
      () => save(say("group_earlier_file", { number }), agreement),
      say("group_download_earlier", { number }),
    );
  });
  return [h("ul", {}, ...told), ...earlier];
}

/** @type {(name: string, page: string) => void} */
const save = (name, page) => download(`${name}.html`, new Blob([page], { type: "text/html" }));

/** The language that she has chosen for the agreement alone. It outlives a redrawing. */
let agreementLanguage = language;
const nextAgreement = latestOnly();

/** @type {(pass: Pass, group: Group) => HTMLElement | undefined} */
export function resultCard(pass, { result, expires, form }) {
  if (!result) return undefined;
  const [frame, message] = [h("div"), h("p", { class: "error", role: "alert" })];
  const headers = { "group-token": pass.token };
  let shown = language;

  /** @type {(page: string, tag: string) => void} */
  const show = (page, tag) => {
    const files = form === "estate" ? downloads(addressOf(pass, "/agreement", tag), { method: "GET", headers }) : [];
    fill(
      frame,
      agreementOf(
        page,
        button({}, () => save(say("group_file"), page), say("group_download")),
        ...files,
      ),
    );
    // These are copied out of the agreement, so a screen reader must be told their language.
    for (const copy of frame.querySelectorAll(".payments, .question p")) copy.setAttribute("lang", tag);
    shown = tag;
  };
  const choose = (/** @type {string} */ tag) => {
    const signal = nextAgreement();
    const fetchPage = async () => {
      const request = { method: "GET", headers: { ...headers, accept: "text/html" }, signal };
      const page = await (await send(addressOf(pass, "/agreement", tag), request)).text();
      if (!signal.aborted) show(page, tag);
    };
    agreementLanguage = tag;
    fill(message);
    void busy(frame, signal, fetchPage, (problem) => {
      menu.value = agreementLanguage = shown;
      fill(message, inWords(problem));
    });
  };
  const menu = languageMenu(language, choose);
  menu.id = "agreement-language";
  menu.value = agreementLanguage;
  show(result.agreement, language);
  if (agreementLanguage !== language) choose(agreementLanguage);
  return h(
    "section",
    { class: "card" },
    h(
      "div",
      { class: "unprinted" },
      h("h2", {}, say("group_agreement")),
      quiet(...saying("group_keep_copy", { time: when(expires) })),
      h("div", { class: "fields" }, labelled(say("group_agreement_language"), menu)),
      message,
    ),
    frame,
  );
}
