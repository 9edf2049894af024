// Hearing of a group's changes as they happen, by requests that the service holds until there is one.

import { exchange, parse, Problem } from "../api.js";
import { addressOf } from "./calls.js";

/** @typedef {import("./calls.js").Group} Group */

const WAIT_SECONDS = 25;
/** A request that takes longer has lost its connection, as when a phone changes networks. */
const PATIENCE_MILLISECONDS = 1000 * (WAIT_SECONDS + 10);
const PAUSE_MILLISECONDS = 700;
/** The service's time comes in whole seconds, so a smaller difference means nothing. */
const LEAST_SKEW_MILLISECONDS = 2000;

let skew = 0;
let request = new AbortController();

/** As `Date.now`, but by the service's clock. A phone's may be wrong. */
export const serviceTime = () => Date.now() + skew;

const pause = () => new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));

/**
 * The group, once it differs from the one that has this tag; or nothing, after a while.
 * @type {(pass: import("./calls.js").Pass, tag: string) => Promise<{ group: Group, tag: string } | undefined>}
 */
async function changed(pass, tag) {
  request = new AbortController();
  const { signal } = request;
  const timer = setTimeout(() => request.abort(), PATIENCE_MILLISECONDS);
  const headers = { "group-token": pass.token, ...(tag && { "if-none-match": tag, prefer: `wait=${WAIT_SECONDS}` }) };
  try {
    const { response, body } = await exchange(addressOf(pass), { method: "GET", headers, signal });
    const difference = Date.parse(response.headers.get("date") ?? "") - Date.now();
    skew = Math.abs(difference) > LEAST_SKEW_MILLISECONDS ? difference : 0;
    if (response.status === 304) return undefined;
    return { group: parse(await body.text()), tag: response.headers.get("etag") ?? "" };
  } catch (error) {
    if (!signal.aborted) throw error;
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * It ends only if the link is dead. `show` is given the group after each change, and now and then besides, and says whether it could show it.
 * `report` is given each failure, and nothing when all is well. A hidden page asks for nothing, since a browser has few
 * connections for all its tabs.
 * @type {(pass: import("./calls.js").Pass, show: (group: Group) => Promise<boolean>, report: (problem?: Problem) => void) => Promise<void>}
 */
export async function watch(pass, show, report) {
  document.addEventListener("visibilitychange", () => request.abort());
  addEventListener("online", () => request.abort());
  /** @type {{ group: Group, tag: string } | undefined} */
  let known;
  for (;;) {
    const { token } = pass;
    let news;
    try {
      if (!document.hidden) {
        news = await changed(pass, known?.tag ?? "");
        known = news ?? known;
        report();
        // She may have joined meanwhile.
        if (token !== pass.token || (known && !(await show(known.group)))) news = known = undefined;
      }
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      // The next request is then answered at once, which shows that the service is back.
      known = undefined;
      if (token !== pass.token) continue;
      report(error);
      if (error.code === "not_found") return;
    }
    // Behind a proxy that drops the tag, every answer comes at once.
    if (!news?.tag) await pause();
  }
}
