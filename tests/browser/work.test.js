// Work is never lost.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { click, downloaded, kept, open, opened, paste, reopened, serve, shows, typeFrom } from "./harness.js";

const url = await serve();
const settle = `${url}/settle`;
const file = (text) => ({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("work and its reading outlast the tab, until they are erased", async (t) => {
  let page = await open(t, settle);
  await paste(page, "Item,Ann,Ben\nRug,90,40\nUrn,20,44\nTotal,110,84\n");
  await page.getByLabel("by our own values").check();
  await page.getByLabel("Rug to Ann").fill("100");
  await shows(page, ".payments", "Ann pays Ben 28.");
  page = await reopened(page);
  await shows(page, ".payments", "Ann pays Ben 28.");
  await click(page, "Count row 4");
  await shows(page, ".payments", "Ann pays Ben 83.");

  await click(page, "Erase all my work");
  await shows(page, "#lead", "What have you come for");
  assert.equal(await kept(page), "{}");
});

test("work that another sheet replaced can be brought back later", async (t) => {
  let page = await opened(t, settle, "divorce");
  await paste(page, "Item,Ann,Ben\nRug,90,40\nUrn,20,44\n");
  await shows(page, "#reading", "Ann, Ben");
  page = await reopened(page);
  await click(page, "Bring back my earlier work");
  await shows(page, "#reading", "Maria, David");
});

test("a second tab follows the first, and overwrites nothing", async (t) => {
  const page = await opened(t, settle, "divorce");
  const second = await page.context().newPage();
  await second.goto(settle);
  await shows(second, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await shows(second, ".payments", "$136,450");
});

test("work is saved as a file and opened on another device", async (t) => {
  const page = await opened(t, settle, "mortgage");
  await click(page, "Owed, and it goes with");
  await page.getByLabel("by our own values").check();
  await page.getByLabel("Title").fill("Mill Lane");
  await shows(page, ".payments", "$95,000");
  const saved = readFileSync(await downloaded(page, "Save the work"), "utf8");

  const other = await open(t, settle);
  const refusals = [
    [saved.replace('"version":1', '"version":2'), "newer release"],
    [saved.replace('"settle"', '"rent"'), "the page “rent”"],
    [saved.replace('"name":"House"', '"name":7'), "damaged"],
  ];
  for (const [text, words] of refusals) {
    await other.setInputFiles("#file", file(text));
    await shows(other, "#table .error", words);
  }
  await other.setInputFiles("#file", file(saved));
  await shows(other, ".agreement", /Mill Lane.*\$95,000/);
});

test("work of version 1 opens whole", async (t) => {
  const page = await open(t, settle);
  await page.setInputFiles("#file", fileURLToPath(new URL("../stored/work-1.json", import.meta.url)));
  await shows(page, ".agreement", /Mill Lane.*“House” and “Mortgage balance”.*Maria pays David \$95,000/);
});

test("removing a row, a person or everything can be undone, and what was typed since stays", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Ann,Ben,Cy\nRug,90,40,70\nUrn,20,43,30\nCar,5,3,4\nJug,1,1,2\n");
  await page.getByLabel("by our own values").check();
  await click(page, "Remove Rug");
  await click(page, "Remove person 3");
  await page.getByLabel("Urn to Ben").fill("60");
  await click(page, "Start again");
  await shows(page, "#result", "Paste or open");
  for (const done of ["Cleared", "Removed Cy", "Removed “Rug”"]) {
    await shows(page, "#undo", done);
    await click(page, "Undo");
  }
  await shows(page, ".agreement", /AnnOwn valueRug \([^)]*\)90.*Urn \([^)]*\)60.*Jug \([^)]*\)2/);
});

test("values that are entered in turn are never shown, kept in clear or saved", async (t) => {
  let page = await open(t, settle);
  await page.getByLabel("in turn and unseen").check();
  await page.getByLabel("by our own values").check();
  await typeFrom(page, "Name of person 1", ["Ann", "Ben", "Car", "Cat"]);
  const typed = () => page.locator("#grid .number").evaluateAll((inputs) => inputs.map((input) => input.value));
  for (const [person, car, cat] of [
    ["Ann", "90417", "10"],
    ["Ben", "70519", "417"],
  ]) {
    await click(page, `${person}: enter my values`);
    assert.deepEqual(await typed(), ["", ""]);
    await typeFrom(page, `Car to ${person}`, [car, "lots"]);
    await click(page, "Hide my values");
    await shows(page, "#grid .error", '"lots"');
    await page.getByLabel(`Cat to ${person}`).fill(cat);
    await click(page, "Hide my values");
    await shows(page, "#table", `${person} has finished`);
    assert.deepEqual(await typed(), []);
  }
  await shows(page, ".payments", "Ann pays Ben 45,000");
  const saved = readFileSync(await downloaded(page, "Save the work"), "utf8");
  assert.doesNotMatch(saved + (await kept(page)), /90417|70519/);
  page = await reopened(page);
  await shows(page, ".payments", "Ann pays Ben 45,000");
  await page.getByLabel("in the open").check();
  assert.deepEqual(await typed(), Array(6).fill(""));
});

test("the template is offered for the people on the page", async (t) => {
  const page = await open(t, settle);
  await typeFrom(page, "Name of person 1", ["Ann", "Ben"]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("blank sheet").click()]);
  assert.deepEqual([...new URL(download.url()).searchParams], [["players", '"Ann","Ben"']]);
  assert.equal(readFileSync(await download.path(), "latin1").slice(0, 2), "PK");
});
