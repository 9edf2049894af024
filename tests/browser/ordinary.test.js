// Sheets as people keep them, from the file to the agreement by menus alone.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { assertLay, choose, confirm, DEVICES, open, serve, shows } from "./harness.js";

const url = await serve();
const inCases = (name) => fileURLToPath(new URL(`../cases/ordinary/${name}`, import.meta.url));
const cases = JSON.parse(readFileSync(inCases("ordinary.cases"), "utf8"));

/** By file: the menus to change before it is confirmed and after, and what the agreement then says. */
const STEPS = {
  "marital-balance-sheet.csv": { says: "Husband pays Wife" },
  "flat-rooms.tsv": { says: "Josh has “Big front room (ensuite)”" },
  "divorce-assets-and-debts-tabs.xlsx": { says: /Amex.*\$3,900/ },
  "form-e-schedule.csv": { says: /Owed on 14 Elm Road.*£180,000/ },
  "rankings.csv": { says: /Kate.*Rocking chair/ },
  "separation-notes.csv": { before: [["Where it goes: Row 9", "as its cells say"]], says: "Owed to Sam's mum" },
  "two-row-header.xlsx": {
    before: [["Where one sum is needed, take", "That of whoever gets it"]],
    says: /Lexus RX \(as agreed\)\$?33,000/,
  },
  "estate-with-shares.csv": {
    before: [
      ["Where it goes: Row 7", "goes to Amara"],
      ["Row 8", "Money to split"],
      ["Row 9", "To be paid back to somebody"],
      ["Where it goes: Row 9", "is of Chidi"],
    ],
    says: /50% for Chidi.*Funeral costs \(due off the top.*Gold jewellery \(as agreed/,
  },
  "blanks-and-words.csv": {
    before: [
      ["“?” means", "A value of 0"],
      ["A blank value means", "0: not wanted"],
      ["Row 7", "Not used"],
    ],
    says: /Isla.*Piano/,
  },
  "own-assets.csv": {
    before: [
      ["Column B", "Husband: what they hold"],
      ["Column C", "Wife: what they hold"],
    ],
  },
  "advances.csv": { before: [["Row 2", "Money to split"]], says: /To Ann250,000.*To Ben250,000.*To Cy300,000/ },
  "stars.csv": {
    before: ["Ann", "Ben", "Cy"].map((name, index) => [`Column ${"CDE"[index]}`, `${name}: own values`]),
    says: /Ann.*Clock.*Ben.*Quilt.*Cy.*Desk/,
  },
  "dont-want.csv": { says: /Set aside.*Old sofa/i },
  "yen-estate.csv": { says: "Aoi pays Yui ¥13,733,333" },
  "yen-rent.csv": { says: /Aoi has “East”, and pays ¥37,33[34]\./ },
  "couple.csv": { after: [["Jo shares with", "Bea"]], says: "Jo shares “Double” with Bea, and pays 380." },
  "whole-room-bids.csv": { says: "Ann shares “Double” with Ben, and pays 616.67." },
  "promised-room.csv": { rent: "1,500", says: "Kev has “Single”" },
};

cases.forEach(({ file, payment, rent, whole, people }, index) => {
  const { before = [], after = [], says, rent: typedRent } = STEPS[file] ?? {};
  test(`${file} reaches its agreement`, async (t) => {
    const page = await open(t, `${url}/${rent || typedRent ? "rent" : "settle"}`, index % 2 ? DEVICES.phone : {});
    await page.setInputFiles("#file", inCases(file));
    for (const [menu, label] of before) {
      await page.locator("#confirm:enabled").waitFor();
      await page.getByRole("combobox", { name: menu, exact: true }).selectOption({ label });
    }
    await page.locator("#confirm:enabled").waitFor();
    assert.equal(await page.locator(".faults").count(), 0);
    await assertLay(page);
    await confirm(page);
    for (const [menu, label] of after) await page.getByRole("combobox", { name: menu }).selectOption({ label });
    if (typedRent) await page.getByLabel("Rent of the whole home").fill(typedRent);
    const paid = payment && new RegExp(`${payment[0]} pays ${payment[1]} \\D?${payment[2].toLocaleString("en-US")}\\.`);
    for (const words of [says, paid, ...people].filter(Boolean)) await shows(page, ".agreement", words);
    if (!whole) return;

    // By bids, what the people end with adds up to the whole.
    await page.getByLabel("by our own values").check();
    const [sent] = await Promise.all([
      page.waitForRequest((sent) => sent.postData()?.includes('"title":"All"')),
      page.getByLabel("Title").fill("All"),
    ]);
    const settled = await (await fetch(sent.url(), { method: "POST", body: sent.postData() })).json();
    const totals = settled.people.reduce((sum, person) => sum + person.total, 0);
    assert.ok(Math.abs(totals - whole) < 0.05, `${totals}`);
  });
});

test("a sheet that is read the wrong way is put right by its menus", async (t) => {
  const page = await open(t, `${url}/settle`);
  const file = { name: "bids.csv", mimeType: "text/csv", buffer: Buffer.from("Item,Rug,Urn\nAnn,90,20\nBen,40,44\n") };
  await page.setInputFiles("#file", file);
  await shows(page, "#balance", "Between Rug, Urn");
  await page.getByLabel("Each row is a person").check();
  await shows(page, "#balance", /Between Ann, Ben.*Rug9040/);
  await page.getByLabel("Cell B2").fill("lots");
  await shows(page, ".faults", "“lots” is no number");
  await page.getByLabel("Cell B2").fill("$100");
  await page.getByLabel("Person 1 in the sheet").fill("Anna");
  await page.keyboard.press("Tab");
  await shows(page, "#balance", /Between Anna, Ben.*Rug\$100/);
  await choose(page, "Column C", "Not used");
  await shows(page, "#unused", /Urn.*20.*44/);
  await confirm(page);
  await shows(page, ".payments", "Anna pays Ben $50.");
});
