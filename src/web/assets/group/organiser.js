// The organiser's page: the links to send, who has answered, and the close.

import { button, fill, h, part, quiet } from "../dom.js";
import { attempt, call, personName } from "./calls.js";
import { wholeList } from "./form.js";
import { forgetGroup, keepGroup, keptGroup, linkOf } from "./links.js";
import { listingCard } from "./listing.js";
import { card, closing, progressOf, resultCard, termsInWords, titleOf } from "./parts.js";
import { Picking } from "./picking.js";
import { proposalsCard } from "./proposals.js";
import { sharing } from "./share.js";
import { story } from "./story.js";

/** @typedef {import("./calls.js").Group} Group */

const IS_LOCAL = /(^|\.)localhost$|^127\.|^\[::1?\]$|^0\.0\.0\.0$/.test(location.hostname);
const ONLY_HERE = `These links lead to “${location.hostname}”, so they open only on this computer. For other people, the service must be at an address that they can reach. Open this page at that address, and give out the links that it shows.`;

/** @type {(pass: import("./calls.js").Pass, group: Group, reload: () => Promise<void>) => HTMLElement} */
function startCard(pass, { pick_seconds }, reload) {
  const message = h("p", { class: "error", role: "alert" });
  const fixed = "After the start you can still add things, but the people, their shares and the order are fixed.";
  const start = async () => {
    if (!confirm(`Start the turns now? ${fixed}`)) return;
    await call(pass, "POST", "/start");
    await reload();
    document.getElementById("now")?.scrollIntoView();
  };
  return card(
    "Starting the turns",
    h("p", {}, "Start once everyone has their link. ", pick_seconds && "The clock runs from then on. ", fixed),
    button({ class: "primary" }, () => attempt(message, start), "Start the turns"),
    message,
  );
}

/**
 * Returns a function that shows what has happened since.
 * @type {(pass: import("./calls.js").Pass, group: Group, reload: () => Promise<void>) => Promise<(group: Group) => void>}
 */
export async function showOrganiser(pass, group, reload) {
  // Those that an earlier release gave out are only on the device that made the group.
  const known = Object.entries((await call(pass, "GET", "/invitations")).invitations);
  const invitations = new Map([...((await keptGroup(pass.id, pass.token)).invitations ?? []), ...known]);
  const label = `${titleOf(group)} (you organise it)`;
  await keepGroup(pass.id, pass.token, { label, invitations: [...invitations] });
  const statuses = group.players.map(() => h("span", { class: "quiet" }));

  /** @type {(id: string, index: number) => HTMLElement} */
  function person(id, index) {
    const name = personName(group, id);
    const refusal = h("p", { class: "error", role: "alert" });
    const replace = async () => {
      const warning = `Make a new link for ${name}? The old one will stop working, and any values that ${name} gave will be wiped. Everyone will see that you did this.`;
      if (!confirm(warning)) return;
      await call(pass, "POST", "/reset", { player: id });
      await reload();
    };
    const attributes = { class: "link", "aria-label": `Lost link? Make a new one for ${name}` };
    const replacer = !group.result && button(attributes, () => attempt(refusal, replace), "Lost link? Make a new one");
    const invitation = invitations.get(id);
    const link = invitation && linkOf(pass.id, invitation);
    const own = link && h("a", { href: link, target: "_blank", "aria-label": `This is me: ${name}` }, "This is me");
    return h(
      "li",
      {},
      h("h3", {}, h("bdi", {}, name), " ", statuses[index]),
      link ? sharing(link, name, own, replacer) : replacer,
      refusal,
    );
  }

  async function erase() {
    if (!confirm("Erase this group, with everyone’s values and any agreement? This cannot be undone.")) return;
    await call(pass, "DELETE");
    forgetGroup(pass.id);
    fill(part("group"), card("The group is erased", h("a", { href: "." }, "Go to the first page")));
  }

  const close = closing(pass, true, reload);
  const editor = `${group.terms.rent ? "rent" : "settle"}${location.hash}`;
  const changer =
    !group.result &&
    group.estate &&
    h("a", { class: "button", href: editor }, "Change the list, the terms or the deadline");
  const refusal = h("p", { class: "error", role: "alert" });
  const people = h("ul", { class: "members" }, ...group.players.map(person));
  const secrets = group.method === "turns" ? "wish lists" : group.method === "crossout" ? "orders" : "values";
  const advice = `Send each person their own link, and nobody else’s. You will never see their ${secrets}. If you take part too, use “This is me” beside your name.`;
  const picking = group.turn && new Picking(pass, group);
  const gone = story(group);
  fill(
    part("group"),
    card(h("bdi", {}, titleOf(group)), termsInWords(group), wholeList(group), changer),
    picking?.card,
    !group.result && group.form === "estate" && listingCard(pass, group, reload),
    proposalsCard(pass, group, reload),
    resultCard(pass, group),
    gone.card,
    group.result
      ? card("Tell everyone", quiet("Each person now sees the agreement through their own link."), people)
      : card("Send the links", quiet(advice), IS_LOCAL && h("p", { class: "question" }, ONLY_HERE), people),
    group.method === "turns" && !group.turn && !group.result && startCard(pass, group, reload),
    !group.result && (group.method !== "turns" || group.turn) && card("Closing the group", ...close.parts),
    card(
      "Your link, as the organiser",
      quiet("This device remembers it. Keep a copy to yourself too: only this link can change the list."),
      sharing(
        linkOf(pass.id, pass.token),
        "the organiser",
        button({ class: "link" }, () => attempt(refusal, erase), "Erase the group"),
      ),
      refusal,
    ),
  );

  return (now) => {
    now.players.forEach((id, index) => fill(statuses[index], progressOf(now, id)));
    for (const shown of [close, picking, gone]) shown?.update(now);
  };
}
