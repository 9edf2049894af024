// Taking a dinner elsewhere: as a link or a curl command. And keeping it on the device.

import { hasKey } from "../api.js";
import { find, part } from "../dom.js";
import { keep, kept } from "../keep.js";
import { parseSheet } from "./sheet.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

/** The fragment is never sent to a server, so it reaches no log. */
const PREFIX = "#dinner=";

/**
 * The sheet in the address, which is then taken out so that a reload keeps later edits.
 * @returns {Sheet | "broken" | undefined}
 */
export function takeLinkedSheet() {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const encoded = location.hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
  history.replaceState(null, "", location.pathname);
  try {
    return (
      parseSheet(new TextDecoder().decode(Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0)))) ?? "broken"
    );
  } catch {
    return "broken";
  }
}

/** @param {Sheet} sheet */
export function copyLink(sheet) {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(sheet)), (byte) => String.fromCharCode(byte));
  const encoded = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  copy("The link holds the whole dinner", new URL(PREFIX + encoded, location.href).href);
}

/** @param {{ route: string, body: string }} request */
export function copyCurl({ route, body }) {
  const quoted = (/** @type {string} */ text) => `'${text.replaceAll("'", "'\\''")}'`;
  const key = hasKey() ? ' -H "Authorization: Bearer $CROSSOUT_API_KEY"' : "";
  copy("The command needs only curl", `curl ${quoted(new URL(route, location.href).href)}${key} -d ${quoted(body)}`);
}

/**
 * The text is shown too, since a page served without TLS has no clipboard.
 * @type {(what: string, text: string) => Promise<void>}
 */
async function copy(what, text) {
  const box = find("copied-text", HTMLTextAreaElement);
  box.value = text;
  part("copied").hidden = false;
  try {
    await navigator.clipboard.writeText(text);
    part("copied-label").textContent = `${what}, and is on the clipboard.`;
  } catch {
    part("copied-label").textContent = `${what}. Copy it from here.`;
    box.select();
  }
}

/** @param {Sheet} sheet */
export const remember = (sheet) => keep("explore", JSON.stringify(sheet));

export const remembered = () => parseSheet(kept("explore") ?? "");
