// Who took what, turn by turn; and after crossout, the paper's board.

import { send } from "../api.js";
import { button, buttons, fill, h, quiet } from "../dom.js";
import { attempt, call, itemName, personName } from "./calls.js";
import { card } from "./parts.js";
import { photoOf } from "./photos.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */

const AS_IF =
  "These are the turns that you would both take if each knew the other’s order and picked as well as possible. They are planned from the last to the first: a thing that only one of you wants can safely wait.";

/** @typedef {{ turn: string, player: string, item?: string, missed?: boolean }} Turn */

/** @type {(group: Group) => Turn[]} */
export const turnsSoFar = ({ picks = [], turns }) =>
  [...picks, ...(turns?.empty ?? [])].sort((one, other) => Number(one.turn) - Number(other.turn));

/** @type {(group: Group, turn: Turn) => string} */
export function turnInWords(group, { player, item, missed }) {
  const person = personName(group, player);
  if (item !== undefined) return `${person} took ${itemName(group, item)}.`;
  return missed ? `The time ran out for ${person}.` : `${person} takes no more.`;
}

/** @type {(group: Group, turn: Turn) => HTMLElement} */
function told(group, { turn, player, item, missed }) {
  if (item === undefined) return h("li", { value: turn, class: "quiet" }, turnInWords(group, { turn, player, missed }));
  const isMine = group.role === "player" && player === group.player;
  const rank = group.method === "crossout" ? (group.values?.ranking ?? []).indexOf(item) + 1 : 0;
  const words = h(
    "span",
    {},
    isMine ? h("strong", {}, "You") : h("bdi", {}, personName(group, player)),
    group.method === "turns" ? " took " : isMine ? " take " : " takes ",
    h("bdi", {}, itemName(group, item)),
    ".",
    rank > 0 && h("small", {}, ` It is your choice number ${rank}.`),
  );
  return h("li", { value: turn }, h("div", {}, photoOf(group, item), words));
}

/**
 * `update` adds the picks that have been made since.
 * @type {(group: Group) => { card: HTMLElement, update: (group: Group) => void }}
 */
export function story({ method, result, proposals }) {
  const list = h("ol", { id: "story" });
  const element = card(
    result ? "How the turns went" : "What has gone",
    method === "crossout" && quiet(AS_IF),
    list,
    proposals.some(({ trades, state }) => trades && state === "accepted") && quiet("Any swaps came after these."),
  );
  const update = (/** @type {Group} */ group) => {
    const picks = turnsSoFar(group);
    list.append(...picks.slice(list.children.length).map((pick) => told(group, pick)));
    element.hidden = picks.length === 0;
  };
  return { card: element, update };
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => HTMLElement | false} */
export function boardCard(pass, group, reload) {
  const { method, role, player = "", players, picks = [], turns } = group;
  const haveBothPicked = new Set(picks.map((pick) => pick.player)).size === 2;
  if (method !== "crossout" || role !== "player" || !haveBothPicked) return false;
  const agreed = turns?.board ?? [];
  const other = players.find((id) => id !== player) ?? "";
  const [frame, message] = [h("div", { id: "board" }), h("p", { class: "error", role: "alert" })];
  const draw = async () => {
    const picture = await send(`groups/${pass.id}/board`, { method: "GET", headers: { "group-token": pass.token } });
    const alt = "The crossout board: each thing is placed by how much each of you wants it.";
    fill(
      frame,
      h("div", { class: "picture wide", tabindex: "0" }, h("img", { src: URL.createObjectURL(picture), alt })),
      quiet(
        "The further right or up a thing is, the more it is wanted. Each in turn crosses out what they want least, and the other gets it.",
      ),
    );
  };
  if (agreed.length === 2) void attempt(message, draw);
  const answer = (/** @type {string} */ verb) => attempt(message, () => call(pass, verb, "/board").then(reload));
  return card(
    "The board",
    h(
      "p",
      {},
      "The board is a picture of both your orders, whole. It is shown to the two of you, and only if both agree. ",
      h("bdi", {}, personName(group, other)),
      agreed.includes(other) ? " has agreed." : " has not agreed so far.",
    ),
    frame,
    buttons(
      agreed.includes(player)
        ? button({}, () => answer("DELETE"), "I no longer agree")
        : button({}, () => answer("PUT"), "I agree to show the board"),
    ),
    message,
  );
}
