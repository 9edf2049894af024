// Makes and steers a group through the API, for tests that begin at its links.

import assert from "node:assert/strict";

/** Calls one of the group's routes, as its organiser unless another token is given. */
export const api = (address, group, method, route, body, token = group.organiser) =>
  fetch(`${address}/groups/${group.id}${route}`, { method, headers: { "group-token": token }, body });

export async function founded(address, people, items, terms) {
  const named = (name) => (typeof name === "string" ? { name } : name);
  const body = JSON.stringify({ ...terms, estate: { people: people.map(named), items: items.map(named) } });
  const group = await (await fetch(`${address}/groups`, { method: "POST", body })).json();
  assert.ok(group.id, JSON.stringify(group));
  return { ...group, link: (who) => `${address}/group#${group.id}-${group.invitations[who] ?? group.organiser}` };
}
