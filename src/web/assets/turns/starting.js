// From an order of turns on a page to really taking them: in a group, or on this device.

import { json, parse, post } from "../api.js";
import { button, buttons, h, nameOf, quiet } from "../dom.js";
import { attempt } from "../group/calls.js";
import { keepGroup, linkOf } from "../group/links.js";
import { linkTo } from "./link.js";

/** @typedef {import("./dinner.js").Values} Values */

/** Turns that are spelt out. */
const MOST_TURNS = 40;
const TOO_MANY = "A group cannot have so many items. Play it on this device instead.";

/**
 * Only the names are sent, since each person then picks for herself.
 * @type {(dinner: Values, turns: string[]) => Promise<void>}
 */
async function startGroup({ players, morsels }, turns) {
  const estate = { people: players.map((name) => ({ name })), items: morsels.map(({ name }) => ({ name })) };
  const body = json({ method: "turns", money: "none", order: turns, estate });
  const answer = await post("groups", body, new AbortController().signal).catch((problem) => {
    if (problem.code === "limit_exceeded") problem.message = TOO_MANY;
    if (problem.code === "groups_unavailable")
      problem.message = "This service keeps no groups. Play it on this device instead.";
    throw problem;
  });
  const { id, organiser } = parse(answer);
  await keepGroup(id, organiser, { label: `${players.join(", ")} (you organise it)` });
  location.assign(linkOf(id, organiser));
}

/**
 * The turns in words, and the two ways to take them.
 * @type {(dinner: Values, turns: string[]) => HTMLElement}
 */
export function offerTurns(dinner, turns) {
  const { players } = dinner;
  const message = h("p", { class: "error", role: "alert" });
  const play = () => location.assign(linkTo("draft", dinner, { turns: turns.map((name) => players.indexOf(name)) }));
  const starter = button({}, start, "Start a group");
  async function start() {
    starter.disabled = true;
    await attempt(message, () => startGroup(dinner, turns));
    starter.disabled = false;
  }
  const names = turns.slice(0, MOST_TURNS).flatMap((name) => [" ", nameOf(players, name)]);
  return h(
    "div",
    {},
    h("p", {}, "Its turns:", ...names, turns.length > MOST_TURNS && " …"),
    buttons(starter, button({}, play, "Play it on this device")),
    quiet("In a group each person picks on their own phone. It gets the names and this order, and no values."),
    message,
  );
}
