// A group's page, for whoever's link is in the address.

import { Problem } from "../api.js";
import { button, fill, h, part } from "../dom.js";
import { call, LINK_IS_DEAD } from "./calls.js";
import { keptGroup, linkOf, passInAddress } from "./links.js";
import { showMember } from "./member.js";
import { showOrganiser } from "./organiser.js";
import { card } from "./parts.js";

/** @typedef {import("./calls.js").Group} Group */

const LOOK_MILLISECONDS = 3000;
const pass = passInAddress();
/** While the group is open: shows who has answered, and leaves alone what is being typed. @type {((group: Group) => void) | undefined} */
let update;

/** @param {unknown} error */
function showFailure(error) {
  if (!(error instanceof Problem)) throw error;
  update = undefined;
  const isDead = error.code === "not_found";
  const again = !isDead && button({}, load, "Try again");
  fill(part("group"), card("The group cannot be opened", h("p", {}, isDead ? LINK_IS_DEAD : error.message), again));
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

async function load() {
  if (!pass) return showFailure(new Problem({ code: "not_found", detail: "" }));
  try {
    const group = await fetchGroup(pass);
    const show = group.role === "organiser" ? showOrganiser : showMember;
    const updateShown = await show(pass, group, load);
    updateShown(group);
    update = group.result ? undefined : updateShown;
    if (group.result) fill(part("lead"), "The group is closed, and this is its agreement.");
  } catch (error) {
    showFailure(error);
  }
}

async function look() {
  if (!pass || !update || document.hidden) return;
  try {
    /** @type {Group} */
    const group = await call(pass, "GET");
    if (group.result) await load();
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
