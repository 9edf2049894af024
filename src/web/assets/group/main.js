// A group's page, for whoever's link is in the address.

import { Problem } from "../api.js";
import { button, fill, h, part } from "../dom.js";
import { say } from "../say.js";
import { call, inWords } from "./calls.js";
import { keptGroup, linkOf, passInAddress } from "./links.js";
import { showMember } from "./member.js";
import { showOrganiser } from "./organiser.js";
import { card, historyOf } from "./parts.js";
import { endPicking } from "./picking.js";
import { watch } from "./watching.js";

/** @typedef {import("./calls.js").Group} Group */

const LEADS = new Map([
  ["turns", say("picking_lead_turns")],
  ["crossout", say("picking_lead_crossout")],
]);
const pass = passInAddress();
const lead = part("lead").textContent ?? "";
const story = h("div");
const connection = h("p", { id: "connection", class: "error unprinted", role: "alert" });
let drawing = Promise.resolve();
/** What the page must be drawn anew for, as it was last drawn. */
let drawn = "";
/** Shows what has happened, and leaves alone what is being typed. @type {((group: Group) => void) | undefined} */
let update;

/** @param {unknown} error */
function showFailure(error) {
  if (!(error instanceof Problem)) throw error;
  update = undefined;
  const isDead = !pass || error.code === "not_found";
  const again = !isDead && button({}, load, say("group_try_again"));
  fill(part("group"), card(say("group_cannot_open"), h("p", {}, inWords(error)), again));
}

/**
 * An invitation that was used on this device stands for the token that it gave, as long as that works.
 * @type {(pass: import("./calls.js").Pass) => Promise<Group>}
 */
async function fetchGroup(pass) {
  const { token } = await keptGroup(pass.id, pass.token);
  const own = token && (await call({ ...pass, token }, "GET").catch(() => undefined));
  if (!token || !own) return call(pass, "GET");
  pass.token = token;
  history.replaceState(null, "", linkOf(pass.id, token));
  return own;
}

/** @param {Group} group */
function shapeOf({ role, revision, result, proposals, has_secret, has_values, photos, turn, turns }) {
  const place = role === "invitation" && [has_secret, has_values];
  return JSON.stringify([role, revision, !result, proposals, place, photos, !turn, turns?.board]);
}

/** @param {Group} group */
async function draw(group) {
  if (!pass) return;
  const [focused, top] = [document.activeElement?.id ?? "", scrollY];
  endPicking();
  const updateShown = await (group.role === "organiser" ? showOrganiser : showMember)(pass, group, load);
  part("group").prepend(connection);
  part("group").append(h("details", { class: "card unprinted" }, h("summary", {}, say("group_history")), story));
  drawn = shapeOf(group);
  update = (now) => {
    updateShown(now);
    if (story.querySelector("ul")?.children.length !== now.history.length) fill(story, ...historyOf(now));
  };
  update(group);
  fill(part("lead"), group.result ? say("group_lead_closed") : (LEADS.get(group.method) ?? lead));
  document.getElementById(focused)?.focus({ preventScroll: true });
  scrollTo(0, top);
}

/**
 * Each drawing waits for the one before, so that two never mix.
 * @type {(fetch: () => Promise<Group>) => Promise<void>}
 */
function redraw(fetch) {
  const next = drawing.then(async () => draw(await fetch()));
  drawing = next.catch(() => undefined);
  return next;
}

async function load() {
  if (!pass) return showFailure(new Problem({ detail: say("group_link_cut_short") }));
  await redraw(() => fetchGroup(pass)).catch(showFailure);
}

/** @param {Group} group */
async function show(group) {
  await drawing;
  // While her values are being sent, a new drawing would lose what is said of that.
  if (document.querySelector("#send:disabled")) return false;
  if (update && shapeOf(group) === drawn) update(group);
  // Another tab may have used the invitation, and kept her own token.
  else await redraw(async () => (pass && group.role === "invitation" ? fetchGroup(pass) : group));
  return true;
}

/** @param {Problem} [problem] */
function report(problem) {
  // Any other failure may pass, and what is being typed must stay.
  if (problem?.code === "not_found") showFailure(problem);
  else fill(connection, problem && say("group_out_of_date"));
}

addEventListener("hashchange", () => location.reload());
await load();
if (pass) void watch(pass, show, report);
