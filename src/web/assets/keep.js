// Keeping work over a reload, and saving it as a file.

import { h } from "./dom.js";

/**
 * It lasts as long as the tab, since values are private.
 * @type {(name: string, value: unknown) => void}
 */
export function keep(name, value) {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
  } catch {
    // Storage may be full or forbidden, and the page works without it.
  }
}

/** @param {string} name */
export function keptText(name) {
  try {
    return sessionStorage.getItem(name) ?? "null";
  } catch {
    return "null";
  }
}

/**
 * What was kept, if it is of the version of `fresh`; or else `fresh`.
 * @template {{ version: number }} State
 * @param {string} name
 * @param {State} fresh
 * @returns {State}
 */
export function kept(name, fresh) {
  const state = JSON.parse(keptText(name));
  return state?.version === fresh.version ? state : fresh;
}

/** @type {(name: string, type: string, text: string) => void} */
export function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
