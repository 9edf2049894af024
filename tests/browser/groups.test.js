// Whole families, each person in a browser of her own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import jsQR from "jsqr";
import { assertAccessible, assertLay, choose, click, DEVICES, downloaded, kept, open, paste } from "./harness.js";
import { confirm, reopened, serve, shows, typeFrom } from "./harness.js";

const url = await serve("--least-notice", "0");
const settle = `${url}/settle`;
const [laptop, phone] = Object.values(DEVICES);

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

async function made(t, address, sheet, prepare) {
  const organiser = await open(t, address, laptop);
  await paste(organiser, sheet);
  await confirm(organiser);
  await organiser.getByLabel("Each on their own phone").check();
  await prepare(organiser);
  await click(organiser, "Get a link for each person");
  await shows(organiser, "#group", "open only on this computer");
  return organiser;
}

async function sent(page, values) {
  for (const [item, value] of Object.entries(values)) await page.getByLabel(new RegExp(`^${item}`)).fill(value);
  await click(page, "Send my values");
  await shows(page, "#group", "Your values are in");
  return page;
}

for (const [name, device] of Object.entries(DEVICES)) {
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
    await shows(organiser, "#result", "You can change the list");
    await assertSound(organiser);
    await click(organiser, "Get a link for each person");
    await shows(organiser, "#group", "Waiting for Ada, Bram and Cleo.");
    const links = [await scanned(organiser, "Ada"), await copied(organiser, "Bram"), await copied(organiser, "Cleo")];

    async function answer(link, house, limit = "") {
      const page = await open(t, link, device);
      await typeFrom(page, /^House/, [house]);
      await click(page, "Send my values");
      await shows(page, "#group .error", "each one that is marked");
      await typeFrom(page, /^Boat/, ["$1,000", limit]);
      await shows(page, "#total", `Your values add up to ${(house + 1000).toLocaleString("en-US")}`);
      await click(page, "Send my values");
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
    await shows(lost, "#group", "This link has been replaced");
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
      /Loan.*30,000.*To be sold.*Boat.*Because of the cash limits.*replaced Bram's link/,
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
}

test("a family's list changes, one of them stays silent, and two swap afterwards", async (t) => {
  const sheet = "Item,Value,Mortgage owed,Ada,Bram,Cleo\nHouse,300000,60000,1,2,3\nPiano,3000,,1,2,3";
  let organiser = await made(t, settle, sheet, async (page) => {
    await page.getByLabel("by our own values").check();
    await shows(page, "#result", "Each person gives their own");
  });
  organiser = await open(t, organiser.url(), laptop);
  const [forAda, forBram] = [await copied(organiser, "Ada"), await copied(organiser, "Bram")];

  // Ada begins on her phone, and ends on her laptop.
  const small = await open(t, forAda, phone);
  assert.equal(await small.getByLabel(/^Owed on House/).count(), 0);
  await small.getByLabel(/^House/).fill("330.000,50");
  await small.getByLabel("A secret word").fill("Marmalade");
  await click(small, "Save, and finish later");
  await shows(small, "#group", "to be finished later");
  await assertSound(small);
  const ada = await open(t, forAda, laptop);
  await ada.getByLabel("Your secret word").fill("marmalade");
  await click(ada, "Open my place");
  assert.equal(await ada.getByLabel(/^House/).inputValue(), "330,000.5");
  await sent(ada, { House: "330,000", Piano: "600" });
  await small.getByLabel(/^Piano/).fill("1");
  await click(small, "Send my values");
  await shows(small, "#group .error", "on another device");
  await click(small, "Show those");
  await shows(small, "#group", "Your values are in");
  assert.equal(await small.getByLabel(/^Piano/).inputValue(), "600");

  const bram = await open(t, forBram, phone);
  await bram.getByLabel(/^Piano/).fill("4,500");
  await bram.context().setOffline(true);
  await click(bram, "Send my values");
  await shows(bram, "#group .error", "Not saved yet");
  await bram.context().setOffline(false);
  await shows(bram, "#group", "Your values are in");

  await organiser.getByRole("link", { name: "Change the list" }).click();
  await organiser.getByLabel("Name of person 2").fill("Abraham");
  await organiser.locator("#grid tr [data-key=name]").last().fill("Clock");
  await organiser.getByLabel("A deadline").fill("2020-01-01T12:00");
  await assertSound(organiser);
  await click(organiser, "Save the changes");
  await shows(organiser, "#group h3", "Abraham has yet to answer again");
  await shows(
    ada,
    "#changes",
    /^Changed since you answeredAbraham: a change of name.Clock was added.The terms: a change of deadline.$/,
  );
  await sent(ada, { Clock: "300" });
  await shows(bram, "#changes", "Clock was added");
  await sent(bram, { Clock: "0" });

  // Each has a third of 270,000, 4,500 and 300.
  await click(bram, "Close the group");
  await shows(bram, ".payments", "Ada pays Cleo 91,600");
  await shows(ada, ".agreement", "no answer from Cleo");
  await ada.getByText("Propose a change").click();
  await ada.getByLabel("Which item").selectOption({ label: "Piano (Abraham)" });
  await ada.getByLabel("What they pay for it").fill("4,000");
  await click(ada, "Propose this swap");
  await shows(bram, "#proposals", "Piano passes from Abraham to Ada, who pays 4,000 for it. Waiting for Abraham.");
  await assertSound(bram);
  await click(bram, "Accept");
  await shows(organiser, ".agreement", "Abraham agreed to pass “Piano” to Ada");
  assert.match(
    readFileSync(await downloaded(organiser, "Download as CSV"), "utf8"),
    /payment,"Piano","Ada","Bram",4000,/,
  );
  await click(organiser, "Erase the group");
  await shows(organiser, "#group .error", "not been seen by Cleo");
  await shows(await open(t, forAda.slice(0, -3), phone), "#group", "cut short");
});

test("ranks are ranks, and a flatmate's budget holds", async (t) => {
  let organiser = await made(t, settle, "Item,Ann,Ben\nRing,1,3\nRug,2,2\nVase,3,1", () => undefined);
  for (const [name, best] of [
    ["Ann", "Ring"],
    ["Ben", "Vase"],
  ]) {
    const page = await open(t, await copied(organiser, name), phone);
    await page.getByLabel("I put the things in order").check();
    await sent(page, { [best]: "1", Rug: "2" });
  }
  await click(organiser, "Close the group");
  await shows(organiser, ".agreement", /Ann[^]*Ring[^]*Ben[^]*Vase/);

  organiser = await made(t, `${url}/rent`, "Room,Ann,Ben\nBig,1,1\nSmall,2,1", (page) =>
    page.getByLabel("Rent of the whole home").fill("1000"),
  );
  await sent(await open(t, await copied(organiser, "Ann"), phone), {
    Big: "700",
    Small: "300",
    "The most rent": "620",
  });
  await sent(await open(t, await copied(organiser, "Ben"), phone), { Big: "600", Small: "400" });
  await click(organiser, "Close the group");
  await shows(organiser, ".agreement", /Ann[^]*620[^]*Ben[^]*380/);
});

test("a group that was sent as a dinner is filled in, and changed, on the pages", async (t) => {
  const terms = { money: "bids", burdens: ["Loan"], appraisals: { Loan: -50 }, together: [["Car", "Loan"]] };
  const body = JSON.stringify({ players: ["Ann", "Ben"], morsels: ["Car", "Loan"], terms });
  const group = await (await fetch(`${url}/groups`, { method: "POST", body })).json();
  const link = (token) => `${url}/group#${group.id}-${token}`;
  await sent(await open(t, link(group.invitations.Ann), phone), { Car: "250" });
  await sent(await open(t, link(group.invitations.Ben), phone), { Car: "100" });
  const organiser = await open(t, link(group.organiser), laptop);
  await organiser.getByRole("link", { name: "Change the list" }).click();
  await organiser.getByLabel("Name of person 1").fill("Anna");
  await click(organiser, "Save the changes");
  await click(organiser, "Close the group");
  await shows(organiser, ".payments", "Anna pays Ben 100");
});
