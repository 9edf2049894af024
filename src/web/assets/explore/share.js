// Taking a dinner elsewhere: as a link or a curl command.

import { hasKey } from "../api.js";
import { find, part } from "../dom.js";

/** @param {string} link */
export const copyLink = (link) => copy("The link holds the whole list and its rules", link);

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
