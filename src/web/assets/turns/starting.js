// From an order of turns on a page to really taking them: in a group, or on this device.

import { json, parse, post } from "../api.js";
import { button, buttons, h, nameOf, quiet } from "../dom.js";
import { attempt } from "../group/calls.js";
import { keepGroup, linkOf } from "../group/links.js";
import { language, say, saying } from "../say.js";
import { linkTo } from "./link.js";

/** @typedef {import("./dinner.js").Values} Values */

/** Turns that are spelt out. */
const MOST_TURNS = 40;

/**
 * Only the names are sent, since each person then picks for herself.
 * @type {(dinner: Values, turns: string[]) => Promise<void>}
 */
async function startGroup({ players, morsels }, turns) {
  const estate = { people: players.map((name) => ({ name })), items: morsels.map(({ name }) => ({ name })) };
  const body = json({ method: "turns", money: "none", order: turns, estate, language });
  const answer = await post("groups", body, new AbortController().signal).catch((problem) => {
    if (problem.code === "limit_exceeded") problem.message = say("turns_too_many_for_group");
    if (problem.code === "groups_unavailable") problem.message = say("turns_no_groups");
    throw problem;
  });
  const { id, organiser } = parse(answer);
  await keepGroup(id, organiser, { label: say("turns_group_label", { people: players.join(", ") }) });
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
  const starter = button({}, start, say("turns_start_group"));
  async function start() {
    starter.disabled = true;
    await attempt(message, () => startGroup(dinner, turns));
    starter.disabled = false;
  }
  const names = turns.slice(0, MOST_TURNS).flatMap((name, turn) => [turn > 0 && " ", nameOf(players, name)]);
  return h(
    "div",
    {},
    h("p", {}, ...saying("turns_spelt_out", { turns: h("span", {}, ...names) }), turns.length > MOST_TURNS && " …"),
    buttons(starter, button({}, play, say("turns_play_here"))),
    quiet(say("turns_of_group")),
    message,
  );
}
