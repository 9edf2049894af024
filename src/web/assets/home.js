// The first page.

import { fill, h, part } from "./dom.js";
import { keptGroups } from "./group/links.js";

/** Share links were made for this address, and open in Explore. */
function follow() {
  if (location.hash.startsWith("#dinner=")) location.replace(`explore${location.hash}`);
}

addEventListener("hashchange", follow);
follow();

const groups = await keptGroups();
part("groups").hidden = groups.length === 0;
fill(part("group-list"), ...groups.map(({ link, label }) => h("li", {}, h("a", { href: link }, label))));
