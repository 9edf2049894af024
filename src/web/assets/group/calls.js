// The group routes.

import { json, parse, Problem, send } from "../api.js";
import { fill } from "../dom.js";
import { language, say } from "../say.js";

/** @typedef {{ id: string, token: string }} Pass */
/**
 * @typedef {object} Terms
 * @property {string} [money]
 * @property {string} [rent]
 * @property {string} [unit]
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
/** @typedef {{ what: string, how: string, id?: string, name?: string, fields: string[] }} Change */
/** @typedef {{ item: string, to: string, from?: string, price?: string }} Trade */
/** @typedef {{ number: string, player: string, trades?: Trade[], needs: string[], accepted: string[], state: string }} Proposal */
/** @typedef {{ turn: string, player: string, item: string }} Pick */
/**
 * @typedef {object} Turns
 * @property {string | string[]} order
 * @property {string} guarantee
 * @property {Record<string, string>} left
 * @property {string[]} next
 * @property {string[]} passed
 * @property {{ turn: string, player: string, missed: boolean }[]} empty
 * @property {string[]} board
 */
/**
 * @typedef {object} Result
 * @property {string} agreement
 * @property {Record<string, string>} [explanations]
 * @property {{ id: string, fate: string, to: Record<string, string> }[]} [items]
 */
/**
 * People and items go by their ids.
 * @typedef {object} Group
 * @property {string} [title]
 * @property {string} [language] The group's own, whichever it is read in.
 * @property {string} form
 * @property {string} method
 * @property {string | string[]} [order]
 * @property {string} [pick_seconds]
 * @property {{ number: string, player: string, until?: string }} [turn]
 * @property {Pick[]} [picks]
 * @property {Turns} [turns]
 * @property {Record<string, string>} photos
 * @property {string[]} players
 * @property {string[]} morsels
 * @property {string[]} asked
 * @property {import("../estate/request.js").Estate<string>} [estate]
 * @property {Terms} terms
 * @property {{ count: string, first: string, months?: string, rate?: string }} [instalments]
 * @property {string} [lot]
 * @property {string} [first]
 * @property {string} revision
 * @property {string} [deadline]
 * @property {string} [closes_from]
 * @property {string} disclosure
 * @property {string} role
 * @property {string} [player]
 * @property {boolean} [has_secret]
 * @property {boolean} [has_values]
 * @property {string[]} answered
 * @property {{ event: string, player?: string, at: string, changes?: Change[] }[]} history
 * @property {string} expires
 * @property {{ utilities: Record<string, string>, ranking?: string[], pass?: boolean, auto?: boolean, limit?: string, draft?: boolean }} [values]
 * @property {string} [values_revision]
 * @property {Change[]} [changes]
 * @property {Result} [result]
 * @property {Result[]} earlier_results
 * @property {Proposal[]} proposals
 */

/** @type {(group: Group, id: string) => string} */
export const personName = ({ estate }, id) => estate?.people.find((one) => (one.id ?? one.name) === id)?.name ?? id;

/** By an estate, its items' names by their ids. @type {WeakMap<object, Map<string, string>>} */
const itemNames = new WeakMap();

/**
 * As in the agreement, a name that stands twice has its id added.
 * @type {(group: Group, id: string) => string}
 */
export function itemName({ estate }, id) {
  if (estate && !itemNames.has(estate)) {
    const uses = new Map();
    for (const { name } of estate.items) uses.set(name, (uses.get(name) ?? 0) + 1);
    const shown = (/** @type {string} */ name, id = name) =>
      uses.get(name) > 1 && id !== name ? `${name} (${id})` : name;
    itemNames.set(estate, new Map(estate.items.map(({ name, id }) => [id ?? name, shown(name, id)])));
  }
  return (estate && itemNames.get(estate)?.get(id)) ?? id;
}

/**
 * Each person reads the group in her own language.
 * @type {(pass: Pass, route?: string, tag?: string) => string}
 */
export const addressOf = ({ id }, route = "", tag = language) => `groups/${id}${route}?language=${tag}`;

/** @type {(pass: Pass, method: string, route?: string, body?: object) => Promise<any>} */
export async function call(pass, method, route = "", body = undefined) {
  const answer = await send(addressOf(pass, route), {
    method,
    headers: { "group-token": pass.token },
    body: body && json(body),
  });
  return parse((await answer.text()) || "{}");
}

/**
 * Whether the same request may do better later. With no code, the service was not reached at all.
 * @param {Problem} problem
 */
export const mayPass = ({ code }) => ["", "overloaded", "database_unavailable", "request_timeout"].includes(code);

/** @param {Problem} problem */
export function inWords({ code, replaced, message }) {
  if (code !== "not_found") return message;
  return replaced ? say("group_link_replaced") : say("group_not_found");
}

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
    fill(message, inWords(error));
  }
}
