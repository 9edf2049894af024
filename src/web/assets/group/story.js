// Who took what, turn by turn; and after crossout, the paper's board.

import { send } from "../api.js";
import { button, buttons, fill, h, quiet } from "../dom.js";
import { say, saying } from "../say.js";
import { addressOf, attempt, call, itemName, personName } from "./calls.js";
import { card } from "./parts.js";
import { photoOf } from "./photos.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */

/** @typedef {{ turn: string, player: string, item?: string, missed?: boolean }} Turn */

/** @type {(group: Group) => Turn[]} */
export const turnsSoFar = ({ picks = [], turns }) =>
  [...picks, ...(turns?.empty ?? [])].sort((one, other) => Number(one.turn) - Number(other.turn));

/** @type {(group: Group, turn: Turn) => string} */
export function turnInWords(group, { player, item, missed }) {
  const person = personName(group, player);
  if (item !== undefined) return say("picking_took", { person, item: itemName(group, item) });
  return missed ? say("picking_missed", { person }) : say("picking_takes_no_more", { person });
}

/** @type {(group: Group, player: string, id: string) => (Node | string)[]} */
function pickInWords(group, player, id) {
  const [person, item] = [personName(group, player), itemName(group, id)].map((name) => h("bdi", {}, name));
  const wasMade = group.method === "turns";
  if (group.role === "player" && player === group.player)
    return [
      h("strong", {}, ...(wasMade ? saying("picking_you_took", { item }) : saying("picking_you_take", { item }))),
    ];
  return wasMade ? saying("picking_took", { person, item }) : saying("picking_takes", { person, item });
}

/** @type {(group: Group, turn: Turn) => HTMLElement} */
function told(group, { turn, player, item, missed }) {
  if (item === undefined) return h("li", { value: turn, class: "quiet" }, turnInWords(group, { turn, player, missed }));
  const rank = group.method === "crossout" ? (group.values?.ranking ?? []).indexOf(item) + 1 : 0;
  const words = h(
    "span",
    {},
    ...pickInWords(group, player, item),
    rank > 0 && h("small", {}, " ", say("picking_your_choice", { rank: String(rank) })),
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
    result ? say("picking_story") : say("picking_story_so_far"),
    method === "crossout" && quiet(say("picking_as_if")),
    list,
    proposals.some(({ trades, state }) => trades && state === "accepted") && quiet(say("picking_swaps_after")),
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
    const picture = await send(addressOf(pass, "/board"), { method: "GET", headers: { "group-token": pass.token } });
    const alt = say("picking_board_picture");
    fill(
      frame,
      h("div", { class: "picture wide", tabindex: "0" }, h("img", { src: URL.createObjectURL(picture), alt })),
      quiet(say("picking_board_key")),
    );
  };
  if (agreed.length === 2) void attempt(message, draw);
  const answer = (/** @type {string} */ verb) => attempt(message, () => call(pass, verb, "/board").then(reload));
  return card(
    say("picking_board"),
    h(
      "p",
      {},
      say("picking_board_advice"),
      " ",
      ...saying("picking_board_other", {
        agreed: agreed.includes(other),
        person: h("bdi", {}, personName(group, other)),
      }),
    ),
    frame,
    buttons(
      agreed.includes(player)
        ? button({}, () => answer("DELETE"), say("picking_board_withdraw"))
        : button({}, () => answer("PUT"), say("picking_board_agree")),
    ),
    message,
  );
}
