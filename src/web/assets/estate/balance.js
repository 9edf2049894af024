// An estate as a balance sheet, with its totals.

import { h } from "../dom.js";
import { say } from "../say.js";
import { negated, sum, times, total } from "../words.js";

/** @typedef {import("./request.js").Line<string>} Line */

const KINDS = ["thing", "fund", "debt", "chore", "advance", "loan", "credit"];
/** The kinds that count against whoever has them. */
const AGAINST = ["debt", "chore", "credit"];
/** Of each kind, so many lines show. */
const MOST_LINES = 100;

/** @param {Line} line */
function factsOf(line) {
  const parts = typeof line.to === "object" && Object.entries(line.to).map(([who, part]) => `${who} ${sum(part)}`);
  const facts = [
    line.count && say("list_fact_count", { count: Number(line.count), all: line.figures_for === "all" }),
    line.with && say("list_fact_with", { item: line.with }),
    line.holder && say("list_fact_holder", { person: line.holder }),
    typeof line.to === "string" && say("list_fact_to", { person: line.to }),
    parts && say("list_fact_split", { parts }),
    line.sell ? say("list_fact_sold") : line.sale && say("list_fact_sale", { sum: sum(line.sale) }),
    line.counts === false && say("list_fact_outside"),
    line.description && say("quoted", { name: line.description }),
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
    return {
      title: ranking ? say("list_balance_rank", { person: name }) : name,
      unit: areSums ? currency : "",
      addsUp: !ranking,
      figure,
    };
  };
  const valuers = people.filter(
    ({ name, ranking }) => ranking || items.some((line) => line.values && Object.hasOwn(line.values, name)),
  );
  const agreed = {
    title: say("list_balance_agreed"),
    unit: currency,
    addsUp: true,
    figure: (/** @type {Line} */ line) => line.amount,
  };
  const hasAmounts =
    valuers.length === 0 ||
    items.some((line) => line.amount && (!areSums || ((line.kind ?? "thing") === "thing" && !line.to)));
  const columns = [...(hasAmounts ? [agreed] : []), ...valuers.map(own)];

  const isAgainst = (/** @type {Line} */ line) => AGAINST.includes(line.kind ?? "");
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
  const groups = KINDS.map((kind) => ({
    kind,
    lines: items.filter((line) => (line.kind ?? "thing") === kind),
  })).filter(({ lines }) => lines.length > 0);
  const bodies = groups.map(({ kind, lines }) => {
    const shown = isBrief ? [] : lines.slice(0, MOST_LINES).flatMap(rows);
    const title = say("list_balance_total", { kind: isRent ? "room" : kind });
    const count = isBrief ? 0 : lines.length - MOST_LINES;
    return h(
      "tbody",
      {},
      ...shown,
      totals(count > 0 ? `${title} ${say("list_balance_unshown", { count })}` : title, lines),
    );
  });
  const property = groups.filter(({ kind }) => ["thing", "fund", "debt"].includes(kind));
  const head = h("tr", {}, h("td"), ...columns.map(({ title }) => h("th", { scope: "col" }, h("bdi", {}, title))));
  const net =
    property.length > 1 &&
    h(
      "tfoot",
      {},
      totals(
        say("list_balance_net"),
        property.flatMap(({ lines }) => lines),
      ),
    );
  return h(
    "div",
    { class: "wide", tabindex: "0", role: "group", "aria-label": say("list_balance", { brief: isBrief }) },
    h("table", { class: "balance" }, h("thead", {}, head), ...bodies, net),
  );
}
