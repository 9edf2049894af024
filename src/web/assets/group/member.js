// One person's page: her list to fill in, who has answered, and after the close what it comes to for her.

import { button, fill, h, part, quiet } from "../dom.js";
import { attempt, call } from "./calls.js";
import { formOf, sentValues, typedOf } from "./form.js";
import { keepGroup, keptGroup, linkOf } from "./links.js";
import { card, progress, resultCard, termsInWords, titleOf } from "./parts.js";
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

/** @type {(group: Group, explanation: string) => HTMLElement} */
const ownPart = (group, explanation) =>
  card(
    "What it comes to for you",
    h("p", {}, explanation),
    quiet("Only you see this part.", group.terms.sale && " What is sold counts at its price."),
    h("details", {}, h("summary", {}, "The values that you gave"), ...sentValues(group)),
  );

/**
 * She joins only as she sends, so that merely opening an invitation changes nothing. `pass` then gets her own token.
 * @type {(pass: Pass, group: Group, reload: () => Promise<void>) => Promise<HTMLElement>}
 */
async function valuesCard(pass, group, reload) {
  const typed = (await keptGroup(pass.id, pass.token)).typed ?? typedOf(group);
  const label = `${titleOf(group)} (as ${group.player})`;
  const state = h("p", { role: "status" });
  const message = h("p", { class: "error", role: "alert" });
  let isInvited = group.role === "invitation";

  function showState() {
    const isSent = group.values && JSON.stringify(typed) === JSON.stringify(typedOf(group));
    const unsent = group.values ? "Your changes are not sent yet." : "";
    fill(state, isSent ? "✓ Your values are in. You can change them until the group is closed." : unsent);
    state.className = isSent ? "good" : "";
  }
  const form = formOf(group, typed, () => {
    showState();
    keepGroup(pass.id, pass.token, { label, typed });
  });

  async function sendValues() {
    const values = form.values();
    if (!values) return fill(message, "Give a plain number for each one that is marked, such as 0 or 1,500.");
    if (isInvited) {
      const { token } = await call(pass, "POST", "/join");
      await keepGroup(pass.id, token, { label, typed });
      await keepGroup(pass.id, pass.token, { token });
      pass.token = token;
      isInvited = false;
      history.replaceState(null, "", linkOf(pass.id, token));
    }
    await call(pass, "PUT", "/values", values);
    await keepGroup(pass.id, pass.token, { label });
    await reload();
    part("send").focus();
  }

  const sender = button({ id: "send", class: "primary" }, send, "Send my values");
  async function send() {
    sender.disabled = true;
    await attempt(message, sendValues);
    sender.disabled = false;
  }
  showState();
  const heading = h("span", {}, h("bdi", {}, group.player), ", your values");
  const unseen = quiet(
    "Nobody else in the group sees them, not even the organiser. The payments will hint at them, and may show your limit.",
  );
  return card(heading, unseen, ...form.parts, h("div", { class: "buttons" }, sender), message, state);
}

/**
 * Returns a function that shows who has answered since.
 * @type {(pass: Pass, group: Group, reload: () => Promise<void>) => Promise<(group: Group) => void>}
 */
export async function showMember(pass, group, reload) {
  const name = group.player ?? "";
  const isOwn = group.role === "player";
  const isSpent = !isOwn && group.answered.includes(name);
  const explanation = group.result?.explanations?.[name];
  const others = h("div");

  const elsewhere = `Values for ${name} were sent with this link from another device or browser. Open it there, or use the private link that was shown there.`;
  const remedy = group.result
    ? "That shows what the agreement comes to by those values. If you gave none, do not sign."
    : "If you have lost both, or it was not you, ask the organiser for a new link.";
  fill(
    part("group"),
    card(h("bdi", {}, titleOf(group)), termsInWords(group)),
    isSpent && card("This link has been used", h("p", {}, `${elsewhere} ${remedy}`)),
    explanation && ownPart(group, explanation),
    resultCard(group),
    !group.result && !isSpent && (await valuesCard(pass, group, reload)),
    !group.result &&
      card("Who has answered", others, quiet("The agreement will be here once the organiser closes the group.")),
    isOwn && ownLink(pass),
  );
  return (now) => fill(others, progress(now));
}
