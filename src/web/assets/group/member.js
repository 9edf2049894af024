// One person's page: her list to fill in, who has answered, and after the close what it comes to for her.

import { fill, h, part, quiet } from "../dom.js";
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
    "Your private link",
    quiet("This device remembers it. Keep a copy to yourself if you may come back on another: it opens your place."),
    sharing(linkOf(pass.id, pass.token), "me"),
  );

/** @type {(group: Group, explanation?: string) => HTMLElement} */
const ownPart = (group, explanation) =>
  card(
    "What it comes to for you",
    h(
      "p",
      {},
      explanation ??
        "You gave no value for some items of the list as it was closed, so there is no total by your own values. The agreement says what you get and pay.",
    ),
    quiet("Only you see this part.", group.terms.sale && " What is sold counts at its price."),
    group.method === "sealed" && h("details", {}, h("summary", {}, "The values that you gave"), ...sentValues(group)),
  );

/** @param {Group} group */
function spentCard(group) {
  const elsewhere = `This link of ${personName(group, group.player ?? "")}’s was used on another device or browser, with no secret word. Open it there, or use the private link that was shown there.`;
  const remedy = group.result
    ? "That shows what the agreement comes to for you. If it was not you, do not sign."
    : "If you have lost both, or it was not you, ask the organiser for a new link.";
  return card("This link has been used", h("p", {}, `${elsewhere} ${remedy}`));
}

/** Whether she has opened her wish list while the turns are being taken. It outlives a redrawing. */
let isWishListOpen = false;

/** @param {{ card: HTMLElement, isUnsent: boolean }} wishList */
function folded({ card: wishList, isUnsent }) {
  const details = h("details", { id: "wishes", class: "card" }, h("summary", {}, "My wish list, for when I am away"));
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
    !result && card(method === "turns" ? "The people" : "Who has answered", others, ...close.parts),
    isOwn && ownLink(pass),
  );
  return (now) => {
    fill(others, progress(now));
    for (const shown of [close, own, picking, gone]) shown?.update(now);
  };
}
