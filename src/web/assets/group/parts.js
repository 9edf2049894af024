// What everyone in a group sees: its terms, who has answered, and the agreement.

import { agreementOf } from "../agreement.js";
import { button, download, h, listed, quiet } from "../dom.js";
import { sum } from "../words.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("../dom.js").Child} Child */

const METHODS = new Map([
  ["none", "No money changes hands."],
  ["bids", "Each item goes to whoever values it most and can pay for it, and payments even it out."],
  ["appraisals", "Items are picked in turns, in an order drawn by lot, and payments even out the market values."],
]);

/** @type {(heading: Child, ...children: Child[]) => HTMLElement} */
export const card = (heading, ...children) =>
  h("section", { class: "card unprinted" }, h("h2", {}, heading), ...children);

/** @param {Group} group */
export const titleOf = (group) => group.title ?? group.players.join(", ");

/** @param {Group} group */
export function termsInWords({ players, terms }) {
  const shares = Object.entries(terms.entitlements ?? {}).map(([name, share]) => `${share} for ${name}`);
  const rent = terms.rent && `The rent of the whole home is ${sum(terms.rent, terms.currency)}.`;
  const division = shares.length > 0 ? ["The shares are ", ...listed(shares), "."] : ["The shares are equal."];
  return h(
    "div",
    {},
    h("p", {}, "Between ", ...listed(players), ". ", ...(rent ? [rent] : division)),
    !rent && h("p", {}, METHODS.get(terms.money ?? "none")),
    terms.due && h("p", {}, `Payment is due by ${terms.due}.`),
    terms.remarks && quiet(terms.remarks),
  );
}

/** @type {(group: Group, name: string) => string} */
export function progressOf({ answered, history }, name) {
  const wasReset = history.some(({ event, player }) => event === "reset" && player === name);
  return `${answered.includes(name) ? "✓ has answered" : "has not answered yet"}${wasReset ? " (link replaced)" : ""}`;
}

/** @param {Group} group */
export const progress = (group) =>
  h("ul", {}, ...group.players.map((name) => h("li", {}, h("bdi", {}, name), ` ${progressOf(group, name)}`)));

/** @param {Group} group */
export function resultCard({ result, expires }) {
  if (!result) return undefined;
  const save = () => download("agreement.html", new Blob([result.agreement], { type: "text/html" }));
  const until = new Date(expires).toLocaleDateString("en-GB", { dateStyle: "long" });
  const warning = quiet(
    `Keep a copy. The organiser can erase the group once all have seen this, and it expires on ${until}.`,
  );
  warning.classList.add("unprinted");
  return h(
    "section",
    { class: "card" },
    h("h2", { class: "unprinted" }, "The agreement"),
    warning,
    agreementOf(result.agreement, button({}, save, "Download it")),
  );
}
