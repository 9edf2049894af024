// What every page does: it offers to erase what this device keeps.

import { part } from "./dom.js";
import { eraseAll } from "./keep.js";

const WARNING =
  "Erase all your work from this device, and its links to groups? Files that you saved, and the groups themselves, stay.";

part("erase").addEventListener("click", async () => {
  if (!confirm(WARNING)) return;
  await eraseAll();
  location.replace(".");
});
