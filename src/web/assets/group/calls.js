// The group routes.

import { json, parse, Problem, send } from "../api.js";
import { fill } from "../dom.js";
import { language, say } from "../say.js";

/** @typedef {{ id: string, token: string }} Pass */
/** @typedef {Answer<"GroupTerms">} Terms */
/** @typedef {Answer<"GroupChange">} Change */
/** @typedef {Answer<"AgreedTrade">} Trade */
/** @typedef {Answer<"GroupProposal">} Proposal */
/** @typedef {Answer<"GroupPick">} Pick */
/** @typedef {Answer<"GroupResult">} Result */
/** @typedef {"id" | "form" | "method" | "photos" | "asked" | "disclosure" | "revision" | "earlier_results" | "proposals"} Newer */
/**
 * People and items go by their ids. The spec has the newer fields as optional for the sake of older clients.
 * @typedef {Answer<"Group"> & { [Field in Newer]: NonNullable<Answer<"Group">[Field]> }} Group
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
