// Whole jobs, as people do them, on a laptop and on a phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { assertAccessible, assertLay, choose, click, DEVICES, kept, open, opened, reopened } from "./harness.js";
import { serve, shows, typeFrom } from "./harness.js";

const url = await serve();
const settle = `${url}/settle`;

async function assertSound(page) {
  await assertLay(page);
  await assertAccessible(page);
}

async function copied(page, who) {
  await click(page, `Copy link for ${who}`);
  return page.getByRole("textbox", { name: `Link for ${who}` }).inputValue();
}

async function scanned(page, who) {
  await click(page, `QR code for ${who}`);
  const pixels = await page.locator(".qr").evaluate(async (image) => {
    await image.decode();
    const canvas = new OffscreenCanvas(300, 300).getContext("2d");
    canvas.drawImage(image, 0, 0, 300, 300);
    return [...canvas.getImageData(0, 0, 300, 300).data];
  });
  return jsQR(new Uint8ClampedArray(pixels), 300, 300).data;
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
    await page.getByLabel("who wins a tie").selectOption({ label: "David" });
    await shows(page, ".agreement .warning", "If that debt is owed on that item");
    await click(page, "Yes: they go together");
    await shows(page, ".payments", "Maria pays David $92,500.");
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

  test(`three siblings apart, on a ${name}`, async (t) => {
    let organiser = await open(t, settle, device);
    await click(organiser, "Add a person");
    await organiser.getByLabel("Each on their own phone").check();
    await typeFrom(organiser, "Name of person 1", ["Ada", "Bram", "Cleo", "House", "Boat", "Loan"]);
    await organiser.getByLabel("by our own values").check();
    await choose(organiser, "What Loan is", "Debt");
    await organiser.getByLabel("Loan goes with").selectOption("with House");
    await organiser.getByLabel("Agreed value of Loan").fill("30,000");
    await click(organiser, "More about Boat");
    await organiser.getByLabel("Sale price of Boat").fill("12,000");
    await shows(organiser, "#result", "cannot be changed");
    await assertSound(organiser);
    await click(organiser, "Get a link for each person");
    await shows(organiser, "#group", "Waiting for Ada, Bram, Cleo.");
    const links = [await scanned(organiser, "Ada"), await copied(organiser, "Bram"), await copied(organiser, "Cleo")];

    async function answer(link, house, limit = "") {
      const page = await open(t, link, device);
      await typeFrom(page, /^House/, [house]);
      await click(page, "Send my values");
      await shows(page, "#group .error", "each one that is marked");
      await typeFrom(page, /^Boat/, ["$1,000", limit]);
      await shows(page, "#total", `Your total for the whole list: ${(house + 1000 - 30000).toLocaleString("en-US")}`);
      await page.keyboard.press("Enter");
      await shows(page, "#group", "Your values are in");
      return page;
    }
    let ada = await answer(links[0], 310000, "50,000");
    const lost = await answer(links[1], 111111);
    await shows(ada, "#group li", "Bram ✓ has answered");
    await assertSound(ada);
    assert.doesNotMatch(await kept(ada), /310.?000/);

    organiser = await reopened(organiser, url);
    await organiser.getByRole("link", { name: "you organise it" }).click();
    await click(organiser, "Make a new one for Bram");
    await shows(organiser, "#group h3", "link replaced");
    await shows(lost, "#group", "This link does not work");
    await answer(await copied(organiser, "Bram"), 300000);
    await answer(links[2], 240000);
    await shows(await open(t, links[0], device), "#group", "This link has been used");
    await assertSound(organiser);
    await click(organiser, "Close the group");

    // Ada values the house most, but cannot pay for it. Each has a third of 270,000 and the boat's 12,000.
    await shows(organiser, ".payments", "Bram pays Cleo");
    await shows(
      organiser,
      ".agreement",
      /Loan.*agreed at 30,000.*To be sold.*Boat.*Because of the cash limits.*replaced Bram's link/,
    );
    assert.doesNotMatch(await organiser.locator("main").innerText(), /310,000|240,000|50,000/);
    ada = await reopened(ada, links[0]);
    await shows(
      ada,
      "#group section",
      /What it comes to for you.*Ada can pay at most 50,000.*comes to 94,000.*House.*310,000/,
    );
    await assertSound(ada);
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
