// Keeping text on the device, by name. Storage may be full or forbidden, and the pages work without it.

import { forgetKey, seal, unseal } from "./vault.js";

const PREFIX = "crossout:";
const SEALED = "sealed:";
/** By name, what was last asked to be kept. Sealing takes time, and an older text must not win. */
const latest = new Map();
/** The names of what the device does not have whole. */
const unkept = new Set();

addEventListener("beforeunload", (event) => {
  if (unkept.size > 0) event.preventDefault();
});

/** @type {(name: string, text: string) => boolean} */
function store(name, text) {
  try {
    localStorage.setItem(PREFIX + name, text);
    unkept.delete(name);
    return true;
  } catch {
    unkept.add(name);
    return false;
  }
}

/**
 * Says whether it could be kept.
 * @type {(name: string, text: string) => boolean}
 */
export function keep(name, text) {
  latest.set(name, text);
  return store(name, text);
}

/**
 * Keeps it sealed, and says whether it could. Where the browser cannot seal, it keeps `lesser` in clear.
 * @type {(name: string, text: string, lesser: string) => Promise<boolean>}
 */
export async function keepSecret(name, text, lesser) {
  latest.set(name, text);
  const sealed = await seal(text).catch(() => undefined);
  if (latest.get(name) !== text) return true;
  if (sealed) return store(name, SEALED + sealed);
  const isKept = store(name, lesser) && lesser === text;
  if (!isKept) unkept.add(name);
  return isKept;
}

/** @param {string} name */
export function kept(name) {
  try {
    return localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * What was kept, whether sealed or not.
 * @param {string} name
 */
export async function keptSecret(name) {
  const text = kept(name);
  return text?.startsWith(SEALED) ? unseal(text.slice(SEALED.length)).catch(() => undefined) : text;
}

export function keptNames() {
  try {
    const ours = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return ours.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** @type {(name: string, act: () => void) => void} */
export function whenAnotherTabKeeps(name, act) {
  addEventListener("storage", (event) => {
    if (event.key === PREFIX + name) act();
  });
}

/** @param {string} name */
export function erase(name) {
  latest.delete(name);
  unkept.delete(name);
  if (kept(name) !== undefined) localStorage.removeItem(PREFIX + name);
}

export async function eraseAll() {
  [...keptNames(), ...unkept].forEach(erase);
  await forgetKey().catch(() => undefined);
}
