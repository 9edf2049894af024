// The agreement: on the screen, on paper, and as a spreadsheet.

import { button, h, nameOf } from "../dom.js";
import { download } from "../keep.js";
import { areChores, csvLine } from "../table/sheet.js";
import { negated, percent, sum, total } from "../words.js";

/** @typedef {import("../table/sheet.js").Dinner} Dinner */
/**
 * @typedef {object} Agreement An answer of /settlement, or the like.
 * @property {Record<string, string[]>} bundles
 * @property {{ from: string, to: string, amount: string }[]} [payments]
 * @property {Record<string, { entitled: string, received: string | null }>} shares
 * @property {string[]} summary
 * @property {Record<string, string>} [explanations]
 * @property {string[]} [suggestions]
 * @property {string} [method]
 * @property {{ morsel: string, fractions: Record<string, string> }} [shared]
 */

/**
 * By person, each of her items with what it counts for.
 * @type {(dinner: Dinner, agreement: Agreement) => { name: string, worth: string, isKept: boolean }[][]}
 */
function holdings(dinner, { bundles, method, shared }) {
  const utilities = new Map(dinner.morsels.map(({ name, utilities }) => [name, utilities]));
  const [kept, isNegated] = [new Set(Object.values(dinner.kept ?? {}).flat()), areChores(dinner)];
  return dinner.players.map((person, index) => {
    const own = (/** @type {string} */ name) => utilities.get(name)?.[index] ?? "0";
    const worth = (/** @type {string} */ name) =>
      method === "picks_in_turn" ? (dinner.appraisals?.[name] ?? "") : isNegated ? negated(own(name)) : own(name);
    const part = shared
      ? [{ name: `${percent(Number(shared.fractions[person]))} of ${shared.morsel}`, worth: "", isKept: false }]
      : [];
    return [...bundles[person].map((name) => ({ name, worth: worth(name), isKept: kept.has(name) })), ...part];
  });
}

/** @type {(share: Agreement["shares"][string], of: string) => HTMLElement | false} */
function bar({ entitled, received }, of) {
  if (received === null) return false;
  const track = h("div", { class: "bar", "aria-hidden": "true" }, h("span"));
  track.style.setProperty("--received", percent(Math.min(Math.max(Number(received), 0), 1)));
  track.style.setProperty("--entitled", percent(Number(entitled)));
  return h("div", {}, track, h("small", {}, `${percent(Number(received))} of ${of}; due ${percent(Number(entitled))}`));
}

/** @type {(dinner: Dinner, agreement: Agreement) => string} */
function csvOf(dinner, agreement) {
  // A spreadsheet would run such a name as a formula.
  const text = (/** @type {string} */ name) =>
    csvLine([name.replace(/(?<=^|[;\t\n\r])(?=[\s\p{Cc}"]*[=+\-@＝＋－＠])/gu, "'")]);
  const items = holdings(dinner, agreement).flatMap((items, index) =>
    items.map(
      ({ name, worth, isKept }) => `${isKept ? "kept" : "item"},${text(name)},,${text(dinner.players[index])},${worth}`,
    ),
  );
  const payments = (agreement.payments ?? []).map(
    ({ from, to, amount }) => `payment,,${text(from)},${text(to)},${amount}`,
  );
  return ["\uFEFFkind,item,from,to,amount", ...items, ...payments, ""].join("\r\n");
}

/** @type {(dinner: Dinner, agreement: Agreement) => HTMLElement} */
export function agreementOf(dinner, agreement) {
  const { players, reading } = dinner;
  const { payments, explanations, suggestions = [] } = agreement;
  const [isAppraised, name] = [
    agreement.method === "picks_in_turn",
    (/** @type {string} */ person) => nameOf(players, person),
  ];
  const whole = (/** @type {number} */ person) => {
    if (isAppraised) return "the market value";
    const isBurden = total(dinner.morsels.map((morsel) => morsel.utilities[person]))[0] === "-";
    return `the ${isBurden ? "burden" : "whole"}, as they see it`;
  };
  const shares = holdings(dinner, agreement).map((items, index) =>
    h(
      "section",
      { class: `share player-${index}` },
      h("h3", {}, name(players[index])),
      bar(agreement.shares[players[index]], whole(index)),
      h(
        "ul",
        {},
        ...items.map(({ name, worth, isKept }) =>
          h(
            "li",
            {},
            h("span", {}, h("bdi", {}, name), isKept && " (promised)"),
            h("small", {}, sum(worth, reading.currency)),
          ),
        ),
      ),
      items.length === 0 && h("p", { class: "quiet" }, "No items."),
    ),
  );
  const paying = payments?.map(({ from, to, amount }) =>
    h("li", {}, name(from), " pays ", name(to), " ", h("strong", { dir: "ltr" }, sum(amount, reading.currency, true))),
  );
  return h(
    "article",
    { id: "agreement" },
    h(
      "div",
      { class: "buttons unprinted" },
      button({ class: "primary" }, () => print(), "Print"),
      button({}, () => download("agreement.csv", "text/csv", csvOf(dinner, agreement)), "Download as CSV"),
    ),
    suggestions.length > 0 &&
      h(
        "div",
        { class: "question unprinted" },
        h("strong", {}, "Before you sign"),
        ...suggestions.map((text) => h("p", {}, text)),
      ),
    paying &&
      h("ul", { class: "payments" }, ...(paying.length > 0 ? paying : [h("li", {}, "No payments are needed.")])),
    h("div", { class: "shares" }, ...shares),
    h("p", { class: "quiet" }, isAppraised ? "The figures are market values." : "The figures are each person’s own."),
    h("h3", {}, "How it was divided"),
    h("p", {}, agreement.summary.join(" ")),
    ...players.map((person) => explanations && h("p", { class: "quiet" }, explanations[person])),
    h(
      "div",
      { class: "signatures" },
      ...players.map((person) => h("p", {}, h("bdi", {}, person), h("span", {}, "Date"))),
    ),
  );
}
