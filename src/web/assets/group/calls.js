// The group routes.

import { json, parse, Problem, send } from "../api.js";
import { fill } from "../dom.js";

/** @typedef {{ id: string, token: string }} Pass */
/**
 * @typedef {object} Terms
 * @property {string} [money]
 * @property {string} [rent]
 * @property {string} [currency]
 * @property {string} [due]
 * @property {string} [remarks]
 * @property {string[]} [burdens]
 * @property {Record<string, string>} [entitlements]
 * @property {Record<string, string>} [copies]
 * @property {Record<string, string>} [appraisals]
 * @property {Record<string, string>} [sale]
 * @property {Record<string, string[]>} [kept]
 * @property {string[][]} [together]
 */
/**
 * @typedef {object} Group
 * @property {string} [title]
 * @property {string[]} players
 * @property {string[]} morsels
 * @property {Terms} terms
 * @property {string} role
 * @property {string} [player]
 * @property {string[]} answered
 * @property {{ event: string, player?: string }[]} history
 * @property {string} expires
 * @property {{ utilities: Record<string, string>, limit?: string }} [values]
 * @property {{ agreement: string, explanations?: Record<string, string> }} [result]
 */

/** @type {(pass: Pass, method: string, route?: string, body?: object) => Promise<any>} */
export async function call({ id, token }, method, route = "", body = undefined) {
  const answer = await send(`groups/${id}${route}`, {
    method,
    headers: { "group-token": token },
    body: body && json(body),
  });
  return parse((await answer.text()) || "{}");
}

export const LINK_IS_DEAD =
  "This link does not work. It may be cut short, or the organiser may have replaced it or erased the group. Ask the organiser for a new link.";

/**
 * Does something that the visitor asked for, and puts any refusal in `message`.
 * @type {(message: HTMLElement, act: () => Promise<void>) => Promise<void>}
 */
export async function attempt(message, act) {
  fill(message);
  try {
    await act();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    fill(message, error.code === "not_found" ? LINK_IS_DEAD : error.message);
  }
}
