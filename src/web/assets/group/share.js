// Handing a link to somebody: by copying it, by the phone's share sheet, or as a QR code.

import { send } from "../api.js";
import { button, buttons, fill, h } from "../dom.js";
import { say } from "../say.js";
import { attempt } from "./calls.js";

/**
 * `whose` is `own`, `organiser`, or `person` with her name.
 * @type {(link: string, owner: { whose?: string, person?: string }, ...more: import("../dom.js").Child[]) => HTMLElement}
 */
export function sharing(link, { whose = "person", person = "" }, ...more) {
  const shown = h("div", { role: "status" });
  const message = h("p", { class: "error", role: "alert" });

  // The link is shown too, since a page that is served without TLS has no clipboard.
  async function copy() {
    const field = h("input", {
      readonly: "",
      value: link,
      "aria-label": say("group_link_for", { whose, person }),
      class: "link-text",
    });
    fill(shown, field);
    try {
      await navigator.clipboard.writeText(link);
      shown.append(h("small", {}, say("group_copied")));
    } catch {
      shown.append(h("small", {}, say("group_copy_by_hand")));
      field.select();
    }
  }

  async function showCode() {
    if (shown.querySelector("img")) return fill(shown);
    const code = await send("assets/qr.svg", { method: "GET", headers: { "group-link": link } });
    fill(
      shown,
      h("img", { class: "qr", src: URL.createObjectURL(code), alt: say("group_qr_picture", { whose, person }) }),
    );
  }

  // It is refused if the visitor closes the sheet.
  const share = () => navigator.share({ url: link }).catch(() => undefined);
  return h(
    "div",
    {},
    buttons(
      button({ "aria-label": say("group_copy_link_for", { whose, person }) }, copy, say("group_copy_link")),
      "share" in navigator &&
        button({ "aria-label": say("group_share_link_for", { whose, person }) }, share, say("group_share_link")),
      button(
        { "aria-label": say("group_qr_for", { whose, person }) },
        () => attempt(message, showCode),
        say("group_qr"),
      ),
      ...more,
    ),
    shown,
    message,
  );
}
