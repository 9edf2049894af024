// Calling the public API. Numbers come back as the strings of their digits, so none is rounded.

import { h } from "./dom.js";
import { isEnglish, say } from "./say.js";
import { randomText } from "./words.js";

/**
 * @template Value
 * @typedef {Record<string, Value>} ByPlayer
 */
/** @typedef {{ turn: string, player: string, morsel: string, utility: string }} Move */
/** @typedef {{ bundles: ByPlayer<string[]>, scores: ByPlayer<string> }} Outcome */
/** @typedef {Outcome & { moves: Move[], payoffs?: ByPlayer<string>, ties_broken?: boolean }} Game */
/** @typedef {Answer<"Fault">} Fault */

/** The service's own words for these are for programmers. */
const TECHNICAL = [
  "work_limit",
  "limit_exceeded",
  "body_too_large",
  "overloaded",
  "groups_unavailable",
  "database_unavailable",
];

/**
 * The service's errors are in English, so in any other language the page goes by their codes. One with no code is its own.
 * @type {(code: string, words: string) => string}
 */
const plain = (code, words) =>
  code === "" || (isEnglish && !TECHNICAL.includes(code)) ? words : say("problem", { code });

export class Problem extends Error {
  /** @param {{ code?: string, detail: string, errors?: Fault[], replaced?: boolean }} body */
  constructor({ code = "", detail, errors = [], replaced = false }) {
    super(plain(code, errors[0]?.message ?? detail));
    this.code = code;
    this.faults = errors.map((fault) => ({
      ...fault,
      message: isEnglish ? (fault.message ?? fault.detail) : this.message,
    }));
    this.replaced = replaced;
  }
}

/**
 * @param {string} text
 * @returns {any}
 */
export const parse = (text) => JSON.parse(quoted(text, ""));

/**
 * JSON with each number as a text, after this mark.
 * @type {(text: string, mark: string) => string}
 */
const quoted = (text, mark) =>
  text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) => (token[0] === '"' ? token : `"${mark}${token}"`));

/**
 * As `parse`, but numbers come as `Digits`, so that `json` writes them back as they were.
 * @type {(text: string) => any}
 */
export function parseDigits(text) {
  const mark = randomText();
  const isNumber = (/** @type {unknown} */ value) => typeof value === "string" && value.startsWith(mark);
  return JSON.parse(quoted(text, mark), (_, value) => (isNumber(value) ? new Digits(value.slice(mark.length)) : value));
}

/** The key lives as long as the page, and is never stored or put in a link. */
let key = "";
/** @type {Promise<void> | undefined} */
let keyGiven;

export const hasKey = () => key !== "";

/** All requests that need the key wait for one answer. */
function askForKey() {
  keyGiven ??= new Promise((resolve) => {
    const input = h("input", { type: "password", autocomplete: "off", required: "" });
    const form = h(
      "form",
      { class: "card notice" },
      h("label", {}, say("key_needed"), input),
      h("button", { class: "primary" }, say("key_use")),
      h("span", { id: "key-message", class: "error", role: "alert" }, key && say("key_refused")),
    );
    document.querySelector("main")?.prepend(form);
    input.focus();
    form.onsubmit = (event) => {
      event.preventDefault();
      // A header cannot carry other characters, and no key has them.
      key = input.value.trim().replace(/[^!-~]/g, "?");
      form.remove();
      keyGiven = undefined;
      resolve();
    };
  });
  return keyGiven;
}

/**
 * @typedef {object} Call
 * @property {string} [method] By default POST.
 * @property {BodyInit} [body]
 * @property {Record<string, string>} [headers]
 * @property {AbortSignal} [signal]
 */

/**
 * A route's answer. Throws a `Problem`, or the signal's reason.
 * @type {(route: string, call: Call) => Promise<Blob>}
 */
export const send = async (route, call) => (await exchange(route, call)).body;

/**
 * The same, with its status and headers.
 * @type {(route: string, call: Call) => Promise<{ response: Response, body: Blob }>}
 */
export async function exchange(route, call) {
  const sentKey = key;
  const headers = { ...call.headers, ...(key && { authorization: `Bearer ${key}` }) };
  let response, body;
  try {
    response = await fetch(route, { method: "POST", ...call, headers });
    body = await response.blob();
  } catch {
    call.signal?.throwIfAborted();
    throw new Problem({ detail: say("unreachable") });
  }
  call.signal?.throwIfAborted();
  if (response.ok || response.status === 304) return { response, body };
  if (response.status === 401) {
    if (sentKey === key) await askForKey();
    return exchange(route, call);
  }
  if (body.type === "application/problem+json") throw new Problem(parse(await body.text()));
  throw new Problem({ detail: say("odd_status", { status: response.status }) });
}

/** @type {(route: string, body: BodyInit, signal: AbortSignal, headers?: Record<string, string>) => Promise<string>} */
export async function post(route, body, signal, headers = {}) {
  const answer = await send(route, { body, signal, headers: { "content-type": "application/json", ...headers } });
  const text = await answer.text();
  signal.throwIfAborted();
  return text;
}

/** A number that goes into JSON with every digit. */
export class Digits {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/**
 * As `JSON.stringify`, but it knows `Digits`.
 * @param {unknown} value
 * @returns {string}
 */
export function json(value) {
  if (value instanceof Digits) return value.text;
  if (Array.isArray(value)) return `[${value.map(json)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${json(field)}`)}}`;
}

/** Hands out signals, each of which ends the one before: an old answer cannot replace a newer. */
export function latestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}

/**
 * Marks a part of the page busy while `work` runs, and passes a problem to `refused`.
 * @param {HTMLElement} element
 * @param {AbortSignal} signal
 * @param {() => Promise<void>} work
 * @param {(problem: Problem) => void} refused
 */
export async function busy(element, signal, work, refused) {
  element.ariaBusy = "true";
  signal.addEventListener("abort", () => (element.ariaBusy = "false"));
  try {
    await work();
  } catch (error) {
    if (error instanceof Problem) refused(error);
    else if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) element.ariaBusy = "false";
  }
}
