// Settle: from a sheet and a few terms to an agreement.

import { parse } from "../api.js";
import { fill, find, h, labelled, part } from "../dom.js";
import { keep, kept } from "../keep.js";
import { showGrid } from "../table/grid.js";
import { blankSheet, csvLine, postSheet, usedItems } from "../table/sheet.js";
import { startTable } from "../table/table.js";
import { agreementOf } from "./agreement.js";
import { otherWays } from "./others.js";
import { offerTurns, takeTurn, unvalued } from "./secrecy.js";

const state = kept("settle", {
  version: 1,
  sheet: blankSheet(),
  money: "",
  shares: /** @type {string[] | null} */ (null),
  isSecret: false,
});
const terms = find("terms", HTMLFormElement);
const [secret, promised] = [find("secret", HTMLInputElement), find("promised", HTMLInputElement)];
/** Whether somebody is entering her values in private. */
let isTurn = false;

const group = (/** @type {string} */ name) => /** @type {RadioNodeList} */ (terms.elements.namedItem(name));
const money = () => state.money || (state.sheet.areChores ? "none" : "");

function obstacle() {
  keep("settle", state);
  const { sheet, isSecret } = state;
  const items = usedItems(sheet);
  if (items.length === 0) return undefined;
  if (isSecret && (isTurn || sheet.people.some((_, person) => unvalued(sheet, person).length > 0)))
    return "It will be here when everyone has entered their values.";
  if (!money()) return "Say whether money can change hands.";
  const isShare = (/** @type {string} */ text) =>
    /^\d+(\.\d+)? ?(%|\/ ?[1-9]\d*)?$/.test(text.trim()) && parseFloat(text) > 0;
  if (state.shares && !state.shares.every(isShare)) return "Give each person a share above 0, such as 2, 60% or 1/3.";
  const unappraised = money() === "appraisals" && items.find((item) => item.market.trim() === "");
  return unappraised ? `Type the market value of ${unappraised.name}.` : undefined;
}

/** @type {(dinner: import("../table/sheet.js").Dinner, signal: AbortSignal) => Promise<void>} */
async function solve(dinner, signal) {
  const { sheet, shares } = state;
  const entitlements = shares && csvLine(sheet.people.map((name, person) => `${name.trim()}:${shares[person].trim()}`));
  const recommended = parse(
    await postSheet("settlement", sheet, { money: money(), ...(entitlements && { entitlements }) }, signal),
  );
  const chosen = h("div", { tabindex: "-1" }, agreementOf(dinner, recommended));
  const choose = (/** @type {import("./agreement.js").Agreement} */ agreement) => {
    fill(chosen, agreementOf(dinner, agreement));
    chosen.focus();
  };
  // The other ways know nothing of shares or other terms.
  const hasTerms = shares || dinner.kept || dinner.together || dinner.sale || dinner.cash_limits;
  fill(part("result"), chosen, !hasTerms && otherWays(dinner, recommended, choose, signal));
}

function drawTerms() {
  const { sheet } = state;
  const shares = (state.shares &&= sheet.people.map((_, person) => state.shares?.[person] ?? "1"));
  group("kind").value = sheet.areChores ? "chores" : "things";
  group("shares").value = shares ? "unequal" : "equal";
  for (const radio of /** @type {Iterable<HTMLInputElement>} */ (group("money"))) {
    Object.assign(radio, { checked: radio.value === money(), disabled: radio.value === "bids" && sheet.wereRanks });
  }
  [secret.checked, promised.checked] = [state.isSecret, sheet.hasKeepers];
  const share = (/** @type {string} */ text, /** @type {number} */ person) => {
    const input = h("input", { value: text, inputmode: "decimal", autocomplete: "off" });
    input.addEventListener("input", () => (shares && (shares[person] = input.value), table.refresh(250)));
    return labelled(`Share of ${sheet.people[person]}`, input);
  };
  fill(part("shares"), ...(shares ?? []).map(share));
  part("shares-hint").hidden = !shares;
}

function drawTurns() {
  if (!state.isSecret) return fill(part("secrecy"));
  offerTurns(state.sheet, (person) => {
    isTurn = person >= 0;
    secret.disabled = isTurn;
    const end = () => (draw(), table.refresh(), part(`turn-${person}`).focus());
    if (isTurn) takeTurn(state.sheet, person, table.typed, end);
    else drawTerms();
    table.refresh();
  });
}

/** @param {import("../table/sheet.js").Sheet} [preview] */
function draw(preview) {
  secret.disabled = isTurn = false;
  const changed = (/** @type {boolean} */ isReshaped) => {
    // Shares are kept by place, so they cannot outlast a change in the number of people.
    if (state.shares && state.shares.length > state.sheet.people.length)
      state.shares = state.sheet.people.map(() => "");
    if (isReshaped) drawTerms();
    drawTurns();
    table.typed();
  };
  showGrid({
    sheet: preview ?? state.sheet,
    isPreview: Boolean(preview),
    changed,
    columns: state.isSecret ? [] : undefined,
  });
  drawTerms();
  drawTurns();
}

const table = startTable({
  sheet: () => state.sheet,
  replace(sheet, isRevised) {
    const shares = isRevised && csvLine(sheet.people) === csvLine(state.sheet.people) ? state.shares : sheet.shares;
    Object.assign(state, { sheet, money: isRevised ? state.money : "", shares: shares ?? null });
    sheet.hasMarket ||= state.money === "appraisals";
  },
  draw,
  obstacle,
  solve,
});

addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || target.type !== "radio") return;
  if (target.name === "kind") state.sheet.areChores = target.value === "chores";
  if (target.name === "shares") state.shares = target.value === "equal" ? null : [];
  if (target.name === "money") state.money = target.value;
  state.sheet.hasMarket ||= state.money === "appraisals";
  if (isTurn) drawTerms();
  else draw();
  table.refresh();
});
terms.addEventListener("submit", (event) => event.preventDefault());
promised.addEventListener("change", () => {
  state.sheet.hasKeepers = promised.checked;
  draw();
  table.refresh();
  // In a wide table the new column is out of sight.
  part("grid").querySelector("select")?.scrollIntoView({ block: "nearest", inline: "nearest" });
});
secret.addEventListener("change", () => {
  const isTyped = state.sheet.items.some((item) => item.values.join("") !== "");
  state.isSecret = secret.checked || (isTyped && !confirm("Show everyone’s values?"));
  draw();
  table.refresh();
});
draw();
table.refresh();
