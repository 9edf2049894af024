// An estate as a balance sheet, with its totals.

import { h } from "../dom.js";
import { negated, sum, times, total } from "../words.js";

/** @typedef {import("./request.js").Line<string>} Line */

/** By kind: its heading, and whether it counts against whoever has it. @type {[string, string, boolean][]} */
const GROUPS = [
  ["thing", "Things", false],
  ["fund", "Money to split", false],
  ["debt", "Debts", true],
  ["chore", "Chores", true],
  ["advance", "Had already", false],
  ["loan", "Owed to the others", false],
  ["credit", "To be paid back to somebody", true],
];
/** Of each kind, so many lines show. */
const MOST_LINES = 100;

/** @param {Line} line */
function factsOf(line) {
  const split = (/** @type {Record<string, string>} */ ratios) =>
    Object.entries(ratios)
      .map(([who, part]) => `${who} ${sum(part)}`)
      .join(" to ");
  const facts = [
    line.count && `${line.count} of them, with figures for ${line.figures_for === "all" ? "all together" : "one"}`,
    line.with && `goes with ${line.with}`,
    line.holder && `held by ${line.holder}`,
    line.to && (typeof line.to === "string" ? `goes to ${line.to}` : `split as ${split(line.to)}`),
    line.sell ? "to be sold" : line.sale && `would sell for ${sum(line.sale)}`,
    line.counts === false && "outside the shares",
    line.description && `“${line.description}”`,
  ];
  return facts.filter(Boolean).join("; ");
}

/**
 * A column has the agreed values, or one person's. `isBrief` leaves only the totals.
 * @type {(estate: import("./request.js").Estate<string>, shown: { currency?: string, money?: string, isRent: boolean, isBrief?: boolean }) => HTMLElement}
 */
export function balanceOf({ people, items }, { currency = "", money, isRent, isBrief = false }) {
  const areSums = money === "bids";
  const own = (/** @type {typeof people[0]} */ { name, ranking }) => {
    const ranks = new Map(ranking?.map((id, above) => [id, String(above + 1)]));
    const value = (/** @type {Line} */ line) =>
      line.values && Object.hasOwn(line.values, name) ? line.values[name] : undefined;
    const figure = (/** @type {Line} */ line) =>
      ranking
        ? ranks.get(line.id ?? line.name)
        : areSums && line.to && !isRent
          ? line.amount
          : (value(line) ?? (areSums ? line.amount : undefined));
    return { title: ranking ? `${name}’s rank` : name, unit: areSums ? currency : "", addsUp: !ranking, figure };
  };
  const valuers = people.filter(
    ({ name, ranking }) => ranking || items.some((line) => line.values && Object.hasOwn(line.values, name)),
  );
  const agreed = { title: "Agreed", unit: currency, addsUp: true, figure: (/** @type {Line} */ line) => line.amount };
  const hasAmounts =
    valuers.length === 0 ||
    items.some((line) => line.amount && (!areSums || ((line.kind ?? "thing") === "thing" && !line.to)));
  const columns = [...(hasAmounts ? [agreed] : []), ...valuers.map(own)];

  const isAgainst = (/** @type {Line} */ line) => GROUPS.some(([kind, , isSo]) => isSo && kind === line.kind);
  /** @type {(title: string, lines: Line[]) => HTMLElement} */
  const totals = (title, lines) => {
    const cell = (/** @type {typeof agreed} */ { unit, addsUp, figure }) => {
      const counted = lines.filter((line) => line.counts !== false);
      const whole = (/** @type {Line} */ line) =>
        times(figure(line) ?? "0", line.figures_for === "all" ? "1" : (line.count ?? "1"));
      const isWhole = addsUp && counted.every((line) => figure(line) !== undefined);
      return h(
        "td",
        {},
        isWhole && sum(total(counted.map((line) => (isAgainst(line) ? negated(whole(line)) : whole(line)))), unit),
      );
    };
    return h("tr", { class: "sum" }, h("th", { scope: "row" }, title), ...columns.map(cell));
  };
  const rows = (/** @type {Line} */ line) => {
    const cell = (/** @type {typeof agreed} */ { unit, figure }) => {
      const digits = figure(line);
      return h("td", {}, digits && sum(isAgainst(line) ? negated(digits) : digits, unit));
    };
    const facts = h(
      "tr",
      { class: "facts" },
      h("td", { colspan: String(columns.length + 1), dir: "auto" }, factsOf(line)),
    );
    return [
      h("tr", {}, h("th", { scope: "row" }, h("bdi", {}, line.name)), ...columns.map(cell)),
      facts.textContent !== "" && facts,
    ];
  };
  const groups = GROUPS.map(([kind, title]) => ({
    kind,
    title: isRent ? "Rooms" : title,
    lines: items.filter((line) => (line.kind ?? "thing") === kind),
  })).filter(({ lines }) => lines.length > 0);
  const bodies = groups.map(({ title, lines }) => {
    const shown = isBrief ? [] : lines.slice(0, MOST_LINES).flatMap(rows);
    const unshown = !isBrief && lines.length > MOST_LINES ? ` (${lines.length - MOST_LINES} are not shown)` : "";
    return h("tbody", {}, ...shown, totals(`${title} in all${unshown}`, lines));
  });
  const property = groups.filter(({ kind }) => ["thing", "fund", "debt"].includes(kind));
  const head = h("tr", {}, h("td"), ...columns.map(({ title }) => h("th", { scope: "col" }, h("bdi", {}, title))));
  const net =
    property.length > 1 &&
    h(
      "tfoot",
      {},
      totals(
        "What there is to divide",
        property.flatMap(({ lines }) => lines),
      ),
    );
  return h(
    "div",
    { class: "wide", tabindex: "0", role: "group", "aria-label": isBrief ? "The totals" : "The balance sheet" },
    h("table", { class: "balance" }, h("thead", {}, head), ...bodies, net),
  );
}
