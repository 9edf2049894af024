// A group's links, and what this device keeps under each.
//
// A link has the group's id and one token after the `#`, which a browser does not send.

import { erase, keepSecret, keptNames, keptSecret } from "../keep.js";
import { say } from "../say.js";

const VERSION = 1;
const PREFIX = "group ";

/**
 * @typedef {object} Typed
 * @property {string} way `utilities`, `ranking` or `pass`.
 * @property {Record<string, string>} values By an item's id.
 * @property {Record<string, string>} ranks
 * @property {string} limit
 * @property {string} [mark] The decimal mark that the figures were typed with. An earlier release kept none.
 * @property {boolean} [isAuto] Whether her wish list is to pick for her at once.
 * @property {string} [basis] The revision of her values that she began from.
 */
/**
 * @typedef {object} Kept
 * @property {string} [title] The group's, by which the first page lists it.
 * @property {string} [person] Her name, unless the link is the organiser's.
 * @property {string} [label] What the first page calls it if it has no title. With neither it is not listed.
 * @property {[string, string][]} [invitations] Of an organiser: each person's id and invitation.
 * @property {string} [token] Of an invitation: the token that it gave.
 * @property {Typed | { values: string[], limit: string }} [typed] Of a person: what she has typed, and not yet sent. An
 *   earlier release kept the values in the order of the list, which could not change.
 */

/** @type {(id: string, token: string) => string} */
export const linkOf = (id, token) => new URL(`group#${id}-${token}`, location.href).href;

/** The id and the token in the address, unless they are cut short. */
export function passInAddress() {
  const [, id, token] = /^#(\w{26})-(\w{26})/.exec(location.hash) ?? [];
  return id ? { id, token } : undefined;
}

/**
 * The start of a token tells the links of a group apart, and is of no use to whoever reads it.
 * @type {(id: string, token: string) => string}
 */
const nameOf = (id, token) => `${PREFIX}${id} ${token.slice(0, 6)}`;

/** @type {(name: string) => Promise<Kept & { link?: string }>} */
async function opened(name) {
  const kept = JSON.parse((await keptSecret(name)) ?? "{}");
  return kept.version === VERSION ? kept : {};
}

/** @type {(id: string, token: string) => Promise<Kept>} */
export const keptGroup = (id, token) => opened(nameOf(id, token));

/**
 * Where the browser cannot seal, the links are kept in clear, as its history has them, and the values are not kept.
 * @type {(id: string, token: string, kept: Kept) => Promise<boolean>}
 */
export function keepGroup(id, token, kept) {
  const all = { ...kept, version: VERSION, link: linkOf(id, token) };
  return keepSecret(nameOf(id, token), JSON.stringify(all), JSON.stringify({ ...all, typed: undefined }));
}

/** @param {string} id */
export function forgetGroup(id) {
  keptNames()
    .filter((name) => name.startsWith(PREFIX + id))
    .forEach(erase);
}

/** @param {Kept} kept */
function labelOf({ title, person, label }) {
  if (title === undefined) return label;
  return person === undefined
    ? say("group_kept_as_organiser", { title })
    : say("group_kept_as_member", { title, person });
}

export async function keptGroups() {
  const names = keptNames().filter((name) => name.startsWith(PREFIX));
  const all = await Promise.all(names.map(opened));
  return all.flatMap(({ link, ...kept }) => {
    const label = labelOf(kept);
    return link && label ? [{ link, label }] : [];
  });
}
