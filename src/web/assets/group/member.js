// One person's page: her list to fill in, who has answered, and after the close what it comes to for her.

import { fill, h, part, quiet } from "../dom.js";
import { say } from "../say.js";
import { answering, secretCard } from "./answering.js";
import { personName } from "./calls.js";
import { sentValues, wholeList } from "./form.js";
import { linkOf } from "./links.js";
import { card, closing, progress, resultCard, termsInWords, titleOf } from "./parts.js";
import { Picking } from "./picking.js";
import { proposalsCard } from "./proposals.js";
import { sharing } from "./share.js";
import { boardCard, story } from "./story.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */

/** @param {Pass} pass */
const ownLink = (pass) =>
  card(
    say("group_own_link"),
    quiet(say("group_own_link_advice")),
    sharing(linkOf(pass.id, pass.token), { whose: "own" }),
  );

/** @type {(group: Group, explanation?: string) => HTMLElement} */
const ownPart = (group, explanation) =>
  card(
    say("group_own_part"),
    h("p", {}, explanation ?? (group.values?.pass ? say("group_no_total_wanted") : say("group_no_total"))),
    quiet(say("group_only_you"), group.terms.sale && ` ${say("group_sold_at_price")}`),
    group.method === "sealed" && h("details", {}, h("summary", {}, say("group_values_given")), ...sentValues(group)),
  );

/** @param {Group} group */
function spentCard(group) {
  const elsewhere = say("group_spent_elsewhere", { person: personName(group, group.player ?? "") });
  const remedy = say("group_spent_remedy", { closed: group.result !== undefined });
  return card(say("group_spent"), h("p", {}, `${elsewhere} ${remedy}`));
}

/** Whether she has opened her wish list while the turns are being taken. It outlives a redrawing. */
let isWishListOpen = false;

/** @param {{ card: HTMLElement, isUnsent: boolean }} wishList */
function folded({ card: wishList, isUnsent }) {
  const details = h("details", { id: "wishes", class: "card" }, h("summary", {}, say("picking_wish_list")));
  wishList.classList.remove("card");
  details.append(wishList);
  details.open = isWishListOpen || isUnsent;
  details.addEventListener("toggle", () => (isWishListOpen = details.open));
  return details;
}

/**
 * Returns a function that shows what has happened since.
 * @type {(pass: Pass, group: Group, reload: () => Promise<void>) => Promise<(group: Group) => void>}
 */
export async function showMember(pass, group, reload) {
  const { method, result, turn } = group;
  const isOwn = group.role === "player";
  const isLocked = !isOwn && group.has_secret;
  const isSpent = !isOwn && !isLocked && group.has_values;
  // In turns she joins first, so that no pick has to wait for that.
  const mustJoin = !isOwn && !isSpent && (isLocked || result !== undefined || method === "turns");
  const own = !result && !isSpent && !mustJoin ? await answering(pass, group, reload) : undefined;
  const picking = method === "turns" && !result && (turn || !own) ? new Picking(pass, group) : undefined;
  const hasOtherLines = method !== "sealed" && group.asked.length < group.morsels.length;
  const gone = story(group);
  const others = h("div");
  const close = closing(pass, isOwn && group.form === "estate", reload);
  const explanation = result?.explanations?.[group.player ?? ""];
  fill(
    part("group"),
    card(h("bdi", {}, titleOf(group)), termsInWords(group), hasOtherLines && wholeList(group)),
    isSpent && spentCard(group),
    mustJoin && secretCard(pass, group, reload),
    result && isOwn && (method === "sealed" || explanation !== "") && ownPart(group, explanation),
    own && (picking ? folded(own) : own.card),
    picking?.card,
    method === "crossout" && gone.card,
    boardCard(pass, group, reload),
    proposalsCard(pass, group, reload),
    resultCard(pass, group),
    method === "turns" && gone.card,
    !result && card(method === "turns" ? say("picking_people") : say("group_who_answered"), others, ...close.parts),
    isOwn && ownLink(pass),
  );
  return (now) => {
    fill(others, progress(now));
    for (const shown of [close, own, picking, gone]) shown?.update(now);
  };
}
