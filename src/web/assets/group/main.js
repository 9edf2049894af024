// A group's page, for whoever's link is in the address.

import { Problem } from "../api.js";
import { button, fill, h, part } from "../dom.js";
import { call, inWords } from "./calls.js";
import { keptGroup, linkOf, passInAddress } from "./links.js";
import { showMember } from "./member.js";
import { showOrganiser } from "./organiser.js";
import { card, historyOf } from "./parts.js";

/** @typedef {import("./calls.js").Group} Group */

const LOOK_MILLISECONDS = 3000;
const pass = passInAddress();
const lead = part("lead").textContent ?? "";
const CUT_SHORT = "This link is cut short. Copy all of it from the message that it came in, or ask for it again.";
const story = h("div");
/** What the page must be drawn anew for, as it was last drawn. */
let drawn = "";
/** Shows who has answered, and leaves alone what is being typed. @type {((group: Group) => void) | undefined} */
let update;

/** @param {unknown} error */
function showFailure(error) {
  if (!(error instanceof Problem)) throw error;
  update = undefined;
  const isDead = ["not_found", "cut_short"].includes(error.code);
  const again = !isDead && button({}, load, "Try again");
  fill(part("group"), card("The group cannot be opened", h("p", {}, inWords(error)), again));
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
const shapeOf = ({ role, revision, result, proposals, has_secret, has_values }) =>
  JSON.stringify([revision, result !== undefined, proposals, role === "invitation" && [has_secret, has_values]]);

async function load() {
  if (!pass) return showFailure(new Problem({ code: "cut_short", detail: CUT_SHORT }));
  try {
    const group = await fetchGroup(pass);
    const show = group.role === "organiser" ? showOrganiser : showMember;
    const updateShown = await show(pass, group, load);
    part("group").append(h("details", { class: "card unprinted" }, h("summary", {}, "What has happened"), story));
    drawn = shapeOf(group);
    update = (now) => {
      updateShown(now);
      if (story.querySelector("ul")?.children.length !== now.history.length) fill(story, ...historyOf(now));
    };
    update(group);
    fill(part("lead"), group.result ? "The group is closed, and this is its agreement." : lead);
  } catch (error) {
    showFailure(error);
  }
}

async function look() {
  if (
    !pass ||
    !update ||
    document.hidden ||
    !part("group").querySelector("details") ||
    document.querySelector("#send:disabled")
  )
    return;
  const { token } = pass;
  try {
    /** @type {Group} */
    const group = await call(pass, "GET");
    // She may have joined or sent her values meanwhile.
    if (token !== pass.token) return;
    if (shapeOf(group) !== drawn) await load();
    else update?.(group);
  } catch (error) {
    // Any other failure may pass, and what is being typed must stay.
    if (error instanceof Problem && error.code === "not_found") showFailure(error);
  }
}

addEventListener("hashchange", () => location.reload());
document.addEventListener("visibilitychange", look);
setInterval(look, LOOK_MILLISECONDS);
await load();
