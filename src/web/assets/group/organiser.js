// The organiser's page: the links to send, who has answered, and the close.

import { button, fill, h, listed, part, quiet } from "../dom.js";
import { attempt, call } from "./calls.js";
import { forgetGroup, keepGroup, keptGroup, linkOf } from "./links.js";
import { card, progressOf, resultCard, termsInWords, titleOf } from "./parts.js";
import { sharing } from "./share.js";

/** @typedef {import("./calls.js").Group} Group */

/**
 * Returns a function that shows who has answered since.
 * @type {(pass: import("./calls.js").Pass, group: Group, reload: () => Promise<void>) => Promise<(group: Group) => void>}
 */
export async function showOrganiser(pass, group, reload) {
  const invitations = new Map((await keptGroup(pass.id, pass.token)).invitations);
  const label = `${titleOf(group)} (you organise it)`;
  const keep = () => keepGroup(pass.id, pass.token, { label, invitations: [...invitations] });
  await keep();
  const statuses = group.players.map(() => h("span", { class: "quiet" }));
  const message = h("p", { class: "error", role: "alert" });

  /** @type {(name: string, index: number) => HTMLElement} */
  function person(name, index) {
    const refusal = h("p", { class: "error", role: "alert" });
    const replace = async () => {
      const warning = `Make a new link for ${name}? The old one will stop working, and any values that ${name} gave will be wiped. Everyone will see that you did this.`;
      if (!confirm(warning)) return;
      invitations.set(name, (await call(pass, "POST", "/reset", { player: name })).invitation);
      await keep();
      await reload();
    };
    const attributes = { class: "link", "aria-label": `Lost link? Make a new one for ${name}` };
    const replacer = !group.result && button(attributes, () => attempt(refusal, replace), "Lost link? Make a new one");
    const invitation = invitations.get(name);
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

  async function close() {
    if (!confirm("Work out the agreement now? This happens only once, and nobody can change their values after it."))
      return;
    await call(pass, "POST", "/close");
    await reload();
  }

  async function erase() {
    if (!confirm("Erase this group, with everyone’s values and any agreement? This cannot be undone.")) return;
    await call(pass, "DELETE");
    forgetGroup(pass.id);
    fill(part("group"), card("The group is erased", h("a", { href: "." }, "Go to the first page")));
  }

  const closer = button({ class: "primary" }, () => attempt(message, close), "Close the group, and get the agreement");
  const waiting = h("p", { role: "status" });
  const refusal = h("p", { class: "error", role: "alert" });
  const people = h("ul", { class: "members" }, ...group.players.map(person));
  const advice = "Send each person their own link, and nobody else’s. You will never see their values.";
  fill(
    part("group"),
    card(h("bdi", {}, titleOf(group)), termsInWords(group), quiet("The list: ", ...listed(group.morsels), ".")),
    resultCard(group),
    group.result
      ? card("Tell everyone", quiet("Each person now sees the agreement through their own link."), people)
      : card("Send the links", quiet(advice), people),
    !group.result && card("When all have answered", waiting, closer, message),
    card(
      "Your link, as the organiser",
      quiet("This device remembers it. Keep a copy to yourself too: only this link can close the group."),
      sharing(
        linkOf(pass.id, pass.token),
        "the organiser",
        button({ class: "link" }, () => attempt(refusal, erase), "Erase the group"),
      ),
      refusal,
    ),
  );

  return (now) => {
    const late = now.players.filter((name) => !now.answered.includes(name));
    now.players.forEach((name, index) => fill(statuses[index], progressOf(now, name)));
    fill(waiting, ...(late.length > 0 ? ["Waiting for ", ...listed(late), "."] : ["Everyone has answered."]));
    closer.disabled = late.length > 0;
  };
}
