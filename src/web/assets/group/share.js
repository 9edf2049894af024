// Handing a link to somebody: by copying it, by the phone's share sheet, or as a QR code.

import { send } from "../api.js";
import { button, buttons, fill, h } from "../dom.js";
import { attempt } from "./calls.js";

/**
 * `who` ends the controls' labels, as in "Copy link for Ann".
 * @type {(link: string, who: string, ...more: import("../dom.js").Child[]) => HTMLElement}
 */
export function sharing(link, who, ...more) {
  const shown = h("div", { role: "status" });
  const message = h("p", { class: "error", role: "alert" });

  // The link is shown too, since a page that is served without TLS has no clipboard.
  async function copy() {
    const field = h("input", { readonly: "", value: link, "aria-label": `Link for ${who}`, class: "link-text" });
    fill(shown, field);
    try {
      await navigator.clipboard.writeText(link);
      shown.append(h("small", {}, "Copied."));
    } catch {
      shown.append(h("small", {}, "Copy it from here."));
      field.select();
    }
  }

  async function showCode() {
    if (shown.querySelector("img")) return fill(shown);
    const code = await send("assets/qr.svg", { method: "GET", headers: { "group-link": link } });
    fill(shown, h("img", { class: "qr", src: URL.createObjectURL(code), alt: `QR code of the link for ${who}` }));
  }

  // It is refused if the visitor closes the sheet.
  const share = () => navigator.share({ url: link }).catch(() => undefined);
  return h(
    "div",
    {},
    buttons(
      button({ "aria-label": `Copy link for ${who}` }, copy, "Copy link"),
      "share" in navigator && button({ "aria-label": `Share the link for ${who}` }, share, "Share"),
      button({ "aria-label": `QR code for ${who}` }, () => attempt(message, showCode), "QR code"),
      ...more,
    ),
    shown,
    message,
  );
}
