// What every page does: it offers other languages, and to erase what this device keeps.

import { fill, labelled, part, select } from "./dom.js";
import { eraseAll } from "./keep.js";
import { language, OF_BROWSER, OFFERED, say, switchTo } from "./say.js";

/**
 * In that language itself.
 * @param {string} tag
 */
function nameOfLanguage(tag) {
  const name = new Intl.DisplayNames(tag, { type: "language", languageDisplay: "standard" }).of(tag) ?? tag;
  return name[0].toLocaleUpperCase(tag) + name.slice(1);
}

/** @type {(chosen: string, change: (tag: string) => void) => HTMLSelectElement} */
export function languageMenu(chosen, change) {
  const tags = [...new Set([...OFFERED, ...OF_BROWSER, chosen])].sort();
  const menu = select(
    tags.map((tag) => [tag, nameOfLanguage(tag)]),
    chosen,
    change,
  );
  for (const option of menu.options) option.lang = option.value;
  return menu;
}

if (OFFERED.length > 0) fill(part("language"), labelled(say("language"), languageMenu(language, switchTo)));

part("erase").addEventListener("click", async () => {
  if (!confirm(say("erase_warning"))) return;
  await eraseAll();
  location.replace(".");
});
