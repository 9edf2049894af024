// One person's page: her list to fill in, who has answered, and after the close what it comes to for her.

import { fill, h, part, quiet } from "../dom.js";
import { secretCard, valuesCard } from "./answering.js";
import { personName } from "./calls.js";
import { sentValues } from "./form.js";
import { linkOf } from "./links.js";
import { card, closing, progress, resultCard, termsInWords, titleOf } from "./parts.js";
import { proposalsCard } from "./proposals.js";
import { sharing } from "./share.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */

/** @param {Pass} pass */
const ownLink = (pass) =>
  card(
    "Your private link",
    quiet("This device remembers it. Keep a copy to yourself if you may come back on another: it shows your values."),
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
    h("details", {}, h("summary", {}, "The values that you gave"), ...sentValues(group)),
  );

/**
 * Returns a function that shows who has answered since.
 * @type {(pass: Pass, group: Group, reload: () => Promise<void>) => Promise<(group: Group) => void>}
 */
export async function showMember(pass, group, reload) {
  const id = group.player ?? "";
  const isOwn = group.role === "player";
  const isLocked = !isOwn && group.has_secret;
  const isSpent = !isOwn && !isLocked && group.has_values;
  const explanation = group.result?.explanations?.[id];
  const others = h("div");
  const close = closing(pass, isOwn && group.form === "estate", reload);

  const elsewhere = `Values for ${personName(group, id)} were saved with this link on another device or browser, with no secret word. Open it there, or use the private link that was shown there.`;
  const remedy = group.result
    ? "That shows what the agreement comes to by those values. If you gave none, do not sign."
    : "If you have lost both, or it was not you, ask the organiser for a new link.";
  const mayJoinLate = !isOwn && !isLocked && !isSpent && group.result;
  fill(
    part("group"),
    card(h("bdi", {}, titleOf(group)), termsInWords(group)),
    isSpent && card("This link has been used", h("p", {}, `${elsewhere} ${remedy}`)),
    (isLocked || mayJoinLate) && secretCard(pass, group, reload),
    group.result && isOwn && ownPart(group, explanation),
    proposalsCard(pass, group, reload),
    resultCard(pass, group),
    !group.result && !isSpent && !isLocked && (await valuesCard(pass, group, reload)),
    !group.result && card("Who has answered", others, ...close.parts),
    isOwn && ownLink(pass),
  );
  return (now) => {
    fill(others, progress(now));
    close.update(now);
  };
}
