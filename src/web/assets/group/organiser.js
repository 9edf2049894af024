// The organiser's page: the links to send, who has answered, and the close.

import { button, fill, h, part, quiet } from "../dom.js";
import { say } from "../say.js";
import { attempt, call, personName } from "./calls.js";
import { wholeList } from "./form.js";
import { forgetGroup, keepGroup, keptGroup, linkOf } from "./links.js";
import { listingCard } from "./listing.js";
import { card, closing, progressOf, resultCard, sentences, termsInWords, titleOf } from "./parts.js";
import { Picking } from "./picking.js";
import { proposalsCard } from "./proposals.js";
import { sharing } from "./share.js";
import { story } from "./story.js";

/** @typedef {import("./calls.js").Group} Group */

const IS_LOCAL = /(^|\.)localhost$|^127\.|^\[::1?\]$|^0\.0\.0\.0$/.test(location.hostname);
const ONLY_HERE = say("group_only_here", { host: location.hostname });

/** @type {(pass: import("./calls.js").Pass, group: Group, reload: () => Promise<void>) => HTMLElement} */
function startCard(pass, { pick_seconds }, reload) {
  const message = h("p", { class: "error", role: "alert" });
  const fixed = say("picking_start_fixes");
  const start = async () => {
    if (!confirm(sentences(say("picking_start_warning"), fixed))) return;
    await call(pass, "POST", "/start");
    await reload();
    document.getElementById("now")?.scrollIntoView();
  };
  return card(
    say("picking_starting"),
    h("p", {}, sentences(say("picking_start_advice"), pick_seconds && say("picking_clock_starts"), fixed)),
    button({ class: "primary" }, () => attempt(message, start), say("picking_start")),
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
  await keepGroup(pass.id, pass.token, { title: titleOf(group), invitations: [...invitations] });
  const statuses = group.players.map(() => h("span", { class: "quiet" }));

  /** @type {(id: string, index: number) => HTMLElement} */
  function person(id, index) {
    const name = personName(group, id);
    const refusal = h("p", { class: "error", role: "alert" });
    const replace = async () => {
      if (!confirm(say("group_new_link_warning", { person: name }))) return;
      await call(pass, "POST", "/reset", { player: id });
      await reload();
    };
    const attributes = { class: "link", "aria-label": say("group_new_link_for", { person: name }) };
    const replacer = !group.result && button(attributes, () => attempt(refusal, replace), say("group_new_link"));
    const invitation = invitations.get(id);
    const link = invitation && linkOf(pass.id, invitation);
    const own =
      link &&
      h(
        "a",
        { href: link, target: "_blank", "aria-label": say("group_this_is_me_named", { person: name }) },
        say("group_this_is_me"),
      );
    return h(
      "li",
      {},
      h("h3", {}, h("bdi", {}, name), " ", statuses[index]),
      link ? sharing(link, { person: name }, own, replacer) : replacer,
      refusal,
    );
  }

  async function erase() {
    if (!confirm(say("group_erase_warning"))) return;
    await call(pass, "DELETE");
    forgetGroup(pass.id);
    fill(part("group"), card(say("group_erased"), h("a", { href: "." }, say("group_go_home"))));
  }

  const close = closing(pass, true, reload);
  const editor = `${group.terms.rent ? "rent" : "settle"}${location.hash}`;
  const changer = !group.result && group.estate && h("a", { class: "button", href: editor }, say("group_change"));
  const refusal = h("p", { class: "error", role: "alert" });
  const people = h("ul", { class: "members" }, ...group.players.map(person));
  const advice = say("group_send_links_advice", { method: group.method });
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
      ? card(say("group_tell_everyone"), quiet(say("group_tell_everyone_advice")), people)
      : card(say("group_send_links"), quiet(advice), IS_LOCAL && h("p", { class: "question" }, ONLY_HERE), people),
    group.method === "turns" && !group.turn && !group.result && startCard(pass, group, reload),
    !group.result && (group.method !== "turns" || group.turn) && card(say("group_closing"), ...close.parts),
    card(
      say("group_organiser_link"),
      quiet(say("group_organiser_link_advice")),
      sharing(
        linkOf(pass.id, pass.token),
        { whose: "organiser" },
        button({ class: "link" }, () => attempt(refusal, erase), say("group_erase")),
      ),
      refusal,
    ),
  );

  return (now) => {
    now.players.forEach((id, index) => fill(statuses[index], progressOf(now, id)));
    for (const shown of [close, picking, gone]) shown?.update(now);
  };
}
