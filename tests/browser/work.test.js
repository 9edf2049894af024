// Work is never lost.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  choose,
  click,
  confirm,
  downloaded,
  kept,
  open,
  opened,
  paste,
  reopened,
  serve,
  shows,
  typeFrom,
} from "./harness.js";

const url = await serve();
const settle = `${url}/settle`;
const file = (text) => ({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("work and its reading outlast the tab, until they are erased", async (t) => {
  let page = await open(t, settle);
  await paste(page, "Item,Ann,Ben\nRug,$90,$40\nUrn,$20,$44\nTotal,$110,$84\n");
  await choose(page, "Row 4", "Thing");
  await shows(page, "#balance", "Total$110");
  page = await reopened(page);
  await confirm(page);
  await page.getByLabel("Rug to Ann").fill("100");
  page = await reopened(page);
  await shows(page, ".payments", "Ann pays Ben $83.");

  await click(page, "Erase all my work");
  await shows(page, "#lead", "What have you come for");
  assert.equal(await kept(page), "{}");
});

test("work that another sheet replaced can be brought back later", async (t) => {
  let page = await opened(t, settle, "divorce");
  await paste(page, "Item,Ann,Ben\nRug,90,40\nUrn,20,44\n");
  await click(page, "replace my list");
  page = await reopened(page);
  await click(page, "Bring back my earlier work");
  await shows(page, ".payments", "Maria pays David");
});

test("a second tab follows the first, and overwrites nothing", async (t) => {
  const page = await opened(t, settle, "divorce");
  const second = await page.context().newPage();
  await second.goto(settle);
  await shows(second, ".payments", "$136,450");
  await page.getByLabel("Title").fill("Ours");
  await shows(second, ".agreement", "Ours");
});

test("work is saved as a file and opened on another device", async (t) => {
  const page = await opened(t, settle, "mortgage");
  await page.getByLabel("Agreed value of Mortgage").fill("120,000");
  await page.getByLabel("Title").fill("Mill Lane");
  await shows(page, ".payments", "$95,000");
  const saved = readFileSync(await downloaded(page, "Save the work"), "utf8");

  const other = await open(t, settle);
  const refusals = [
    [saved.replace('"version":2', '"version":3'), "newer release"],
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

test("work of version 2 opens whole", async (t) => {
  const page = await open(t, settle);
  await page.setInputFiles("#file", fileURLToPath(new URL("../stored/work-2.json", import.meta.url)));
  await shows(page, ".agreement", /Mill Lane.*Mortgage balance \(owed on “House”\).*Maria pays David \$95,000/);
});

test("a device that cannot keep the work says so, and the page asks before it is closed", async (t) => {
  const page = await open(t, settle);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await typeFrom(page, "Name of person 1", ["Ann"]);
  await shows(page, "#table .error", "save the work as a file");
  assert.equal(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))), false);
});

test("removing a row, a person or everything can be undone, and what was typed since stays", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Ann,Ben,Cy\nRug,90,40,70\nUrn,20,43,30\nCar,5,3,4\nJug,1,1,2\n");
  await confirm(page);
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

test("a row is put back where it was, and what was typed before an undo can be brought back", async (t) => {
  const page = await opened(t, settle, "divorce");
  await click(page, "Remove House");
  await click(page, "Put it back");
  await shows(page, ".payments", "$136,450");
  assert.equal(await page.getByRole("button", { name: "Put it back" }).count(), 0);

  await click(page, "Start again");
  await page.getByLabel("Name of item 1").fill("Typed since");
  await click(page, "Undo");
  await shows(page, ".payments", "$136,450");
  await click(page, "Bring back my earlier work");
  await shows(page, "#result", "Give each person a name");
  assert.equal(await page.getByLabel("Name of item 1").inputValue(), "Typed since");
});

for (const route of ["settle", "rent"]) {
  test(`values that are entered in turn are never shown, kept in clear, saved or lost, in ${route}`, async (t) => {
    let page = await open(t, `${url}/${route}`);
    await page.getByLabel("in turn and unseen").check();
    if (route === "rent") await page.getByLabel("Rent of the whole home").fill("100,000");
    else await page.getByLabel("by our own values").check();
    await typeFrom(page, "Name of person 1", ["Ann", "Ben", "Big", "Small"]);
    const turn = async (person, values, mayShow = false) => {
      await page.getByRole("button", { name: new RegExp(`${person}(:| has)`) }).click();
      assert.equal(await page.locator("#turn .number").evaluateAll((all) => all.map((one) => one.value).join("")), "");
      await typeFrom(page, `Big to ${person}`, values);
      await page.getByLabel("The others may see").setChecked(mayShow);
      await click(page, "Hide my values");
    };
    await turn("Ann", ["90417", "lots"]);
    await shows(page, "#turn .error", "Type a number");
    await page.getByLabel("Small to Ann").fill("10");
    await click(page, "Hide my values");
    await turn("Ben", ["70519", "417"]);
    const result = route === "rent" ? "Ann has “Big”" : "Ann pays Ben 45,000";
    const assertUnseen = async () => {
      await shows(page, ".payments", result);
      const inFields = await page.locator("input").evaluateAll((all) => all.map((one) => one.value).join());
      assert.doesNotMatch((await page.content()) + inFields + (await kept(page)), /90,?417|70,?519/);
    };
    await assertUnseen();
    for (const file of ["Download as CSV", "Save the work"]) {
      assert.doesNotMatch(readFileSync(await downloaded(page, file), "utf8"), /90,?417|70,?519/);
    }
    await shows(page, "#table .error", "leaves out the values");

    // Somebody else takes her turn, and agrees in her name.
    await turn("Ann", [], true);
    page = await reopened(page);
    await page.getByLabel("in the open").check();
    await assertUnseen();
    await click(page, "Erase them");
    await shows(page, "#result", "Ann has no value");
    await click(page, "Undo");
    await assertUnseen();

    await page.getByLabel("in turn and unseen").check();
    await turn("Ann", ["90417", "10"], true);
    await turn("Ben", ["70519", "417"], true);
    await shows(page, ".agreement", "90,417");
  });
}

test("the template is offered for the people on the page", async (t) => {
  const page = await open(t, settle);
  await typeFrom(page, "Name of person 1", ["Ann", "Ben"]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("blank sheet").click()]);
  assert.deepEqual([...new URL(download.url()).searchParams], [["players", '"Ann","Ben"']]);
  assert.equal(readFileSync(await download.path(), "latin1").slice(0, 2), "PK");
});
