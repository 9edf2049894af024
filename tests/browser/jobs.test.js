// Whole jobs, as people do them, on a laptop and on a phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, assertLay, choose, click, DEVICES, open, opened } from "./harness.js";
import { serve, shows, typeFrom } from "./harness.js";

const url = await serve();
const settle = `${url}/settle`;

async function assertSound(page) {
  await assertLay(page);
  await assertAccessible(page);
}

for (const [name, device] of Object.entries(DEVICES)) {
  test(`a divorce with a mortgage, on a ${name}`, async (t) => {
    const page = await opened(t, settle, "mortgage", device);
    await page.getByLabel("Agreed value of Mortgage").fill("120,000");
    // Maria holds 320,000 - 120,000 + 5,000, and David 15,000.
    await shows(page, ".payments", "Maria pays David $95,000.");

    await choose(page, "What Piano is", "Left out");
    await shows(page, ".agreement", "Left out of this agreement: “Piano”.");
    await page.getByLabel("Mortgage balance goes with").selectOption("on its own");
    // A debt that is nobody's goes to whoever has most.
    await page.getByLabel("Car to David").fill("415,000");
    await shows(page, ".agreement .warning", "If that debt is owed on that item");
    await click(page, "Yes: they go together");
    await shows(page, ".payments", "David pays Maria $107,500.");
    await assertSound(page);
  });

  test(`a lawyer's balance sheet, on a ${name}`, async (t) => {
    const page = await opened(t, settle, "balance-sheet", device);
    // She has 172,000 and he has 114,000.
    await shows(page, ".payments", "Wife pays Husband 29,000.");
    await shows(page, ".agreement", /Owed on House.*-250,000/);
    await assertSound(page);
  });

  test(`three flatmates, one with a budget, on a ${name}`, async (t) => {
    const page = await open(t, url, device);
    await page.getByRole("link", { name: "Share a home" }).click();
    await click(page, "Add a person");
    const rooms = ["Big", 1000, 950, 900, "Middle", 800, 850, 800, "Box", 600, 600, 700];
    await typeFrom(page, "Name of person 1", ["Ann", "Ben", "Cy", ...rooms]);
    await shows(page, "#result", "Type the rent");
    await page.getByLabel("Rent of the whole home").fill("2,400");
    await shows(page, ".payments", /Ann has “Big”, and pays 950.*pays 800.*pays 650/);
    await page.getByLabel("Ann can pay at most").fill("930");
    await shows(page, ".payments", /Ann has “Big”, and pays 930.*pays 810.*pays 660/);
    await assertSound(page);
  });

  test(`twelve items typed with no sheet, on a ${name}`, async (t) => {
    const page = await open(t, settle, device);
    assert.equal(await page.getByLabel("Name of person 1").inputValue(), "");
    const items = "Sofa Bed Desk Lamp Rug Telly Bike Mirror Clock Kettle Tent Vase".split(" ");
    await typeFrom(page, "Name of person 1", [
      "Ann",
      "Ben",
      ...items.flatMap((item, at) => [item, 10 * at + 5, 120 - 10 * at]),
    ]);
    await page.getByLabel("by our own values").check();
    // Ben's six come to 570, and Ann's to 540.
    await shows(page, ".payments", "Ben pays Ann 15.");
    assert.ok(await page.locator("#grid .wide").evaluate((box) => box.scrollHeight <= box.clientHeight));
    await assertSound(page);
  });

  test(`five heirs with unequal shares, on a ${name}`, async (t) => {
    const page = await opened(t, settle, "five-heirs", device);
    await page.getByLabel("by the agreed values").check();
    for (const heir of ["Amy", "Bill", "Cara", "Dan", "Eve"])
      await page.getByLabel(`Share of ${heir}`).fill(heir === "Amy" ? "2" : "1");
    await page.getByLabel("Agreed value of Piano").fill("500");
    await shows(page, ".agreement", /1\/3 for Amy.*Piano \([^)]*\)500/);
    await shows(page, ".agreement", "Ring (as agreed");
    assert.ok(await page.locator("#grid .wide").evaluate((box) => box.scrollWidth <= box.clientWidth));
    await shows(page, ".agreement", "Amy had the first turn");
    await assertSound(page);
  });
}
