import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, assertLay, click, downloaded, jobFile, open, opened, paste } from "./harness.js";
import { SCREENS, serve, shows, typeFrom } from "./harness.js";

const url = await serve();
const settle = `${url}/settle`;
const csvOf = async (page) => readFileSync(await downloaded(page, "Download as CSV"), "utf8");

test("a divorce goes from a pasted sheet to a printed page in four actions", async (t) => {
  const page = await open(t, url);
  await page.getByRole("link", { name: "Divide an estate" }).click();
  await shows(page, "#result", "Paste or open");
  await paste(page, readFileSync(jobFile("divorce"), "utf8"));
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Maria pays David $136,450");
  await page.evaluate(() => (window.print = () => (document.title = "printed")));
  await click(page, "Print the agreement");
  assert.equal(await page.title(), "printed");
  assert.match(await csvOf(page), /\r\npayment,,"Maria","David",136450,\r\n/);
  await assertLay(page);

  await page.getByText("Compare with other ways").click();
  await shows(page, ".way", /would get part of House/);
  await assertLay(page);
  assert.equal(await page.locator("#others button").count(), 0);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("body").innerText(), await page.locator(".agreement").innerText());
});

test("the grid is one stop for Tab, and the arrow keys move in it", async (t) => {
  const page = await opened(t, settle, "divorce");
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return focused();
  };
  await page.getByLabel("in the open").focus();
  assert.equal(await press("Tab"), "Name of item 1");
  assert.equal(await press("ArrowRight", "ArrowRight", "ArrowRight"), "House to David");
  assert.equal(await press("ArrowDown", "ArrowUp", "End", "ArrowLeft"), "House to David");
  assert.equal(await press("Tab"), "hasPromises");
  assert.equal(await press("Shift+Tab"), "House to David");
});

test("a promised item takes one value, and who picks first is chosen or drawn", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Market value,Tom,Sue\nHouse,410000,420000,395000\nRug,90,80,10\nUrn,50,70,30\n");
  await page.getByLabel("by our own values").check();
  await page.getByLabel("already promised").check();
  await page.getByLabel("House is promised to").selectOption("Sue");
  assert.equal(await page.getByLabel("Agreed value of House").inputValue(), "410,000");
  await page.getByLabel("Agreed value of House").fill("400,150");
  await shows(page, ".payments", "Sue pays Tom 200,000.");

  await page.getByLabel("by market values").check();
  await shows(page, "#result", "Choose who picks first");
  await page.getByLabel("Who picks first").selectOption("Sue");
  await shows(page, ".agreement", "Sue had the first turn");
  await page.getByLabel("Who picks first").selectOption("Draw lots");
  await shows(page, ".agreement", "a lot drawn from");
});

test("a debt that is typed is asked about, and what must be sold is sold", async (t) => {
  const page = await open(t, settle);
  await typeFrom(page, "Name of person 1", [
    "Sam",
    "Tess",
    "Bike",
    350,
    200,
    "Credit card debt",
    900,
    900,
    "Sofa",
    500,
    1500,
  ]);
  await page.getByLabel("by our own values").check();
  await click(page, "Owed: count it against");
  await page.getByLabel("Bike is owned or owed").selectOption("To be sold");
  await click(page, "Show me");
  await page.keyboard.type("300");
  await shows(page, ".agreement", /Credit card debt \([^)]*\)-900.*To be soldExpected to bringBike( \([^)]*\))?300/);
});

test("a sheet of rooms is sent to the Rent page, which needs no more than the sheet", async (t) => {
  let page = await opened(t, settle, "rooms");
  await shows(page, "#reading a", "Rent page");
  page = await opened(t, `${url}/rent`, "rooms");
  await shows(page, ".payments", "Wei has “Attic”, and pays $587.50.");
});

test("shares in the sheet become the terms, which must make a whole", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Tom (75%),Sue (25%)\nHouse,400000,380000\nCar,9000,12000\n");
  await assertLay(page);
  await click(page, "Yes, those are the shares");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Tom pays Sue 91,000");
  await page.getByLabel("Share of Tom").fill("70%");
  await page.getByLabel("Share of Sue").fill("25%");
  await shows(page, "#result .error", "add up to 95%");
});

test("a mortgage is taken off its house, and a loan counts against whoever takes it on", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Owed,Maria,David\nHouse,280000,450000,430000\nCar,,18000,21000\nCar loan,,9000,8000\n");
  await click(page, "Yes, take it off");
  await click(page, "Owed: count it against");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Maria pays David 78,500");
  await assertLay(page);
});

test("a debt that no word gives away is asked about, beside savings that are none", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Maria,David\nHouse,320000,300000\nNationwide,120000,120000\nSavings,30000,30000\n");
  await shows(page, "#result", "First answer what is asked");
  await page.getByRole("checkbox", { name: "Nationwide" }).check();
  await assertAccessible(page);
  await click(page, "Go on with these ticked");
  await click(page, "Yes: whoever gets the item");
  await shows(page, "#understood", "Nationwide (with House)");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Maria pays David 85,000");
});

test("the terms outlast a change in what a column means", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Ann,Ben,Cy\nRug,90,40,70\nUrn,20,43,30\nCar,5,3,4\n");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await page.getByText("Change what a column means").click();
  await page.getByLabel("Column “Cy”").selectOption("skipped");
  await shows(page, ".payments", "Ann pays Ben 26.");
  await page.getByLabel("Car to Ann").fill("6");
  await shows(page, ".payments", "Ann pays Ben 26.50");
});

test("three heirs get a division without envy, and lose it when another sheet comes", async (t) => {
  const page = await opened(t, settle, "three-heirs");
  await page.getByLabel("No", { exact: true }).check();
  await shows(page, "#agreement", "nobody would rather");
  await page.getByLabel("Piano to Amy").fill("$9,999");
  assert.equal(await page.locator("#agreement").count(), 0);
  await page.setInputFiles("#file", jobFile("three-heirs"));
  await shows(page, "#result", "whether money");
  assert.equal(await page.getByLabel("Piano to Amy").inputValue(), "440");
});

test("chores need no further word", async (t) => {
  const page = await opened(t, settle, "chores");
  await shows(page, "#agreement", "Nobody carries more");
  assert.equal(await page.getByLabel("Dishes to Jo").inputValue(), "4");
});

test("a sheet with decimal commas is edited with decimal commas", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Gegenstand;Anna;Bernd\nKlavier;3.200,50 €;4.000 €\nUhr;40 €;90 €");
  await shows(page, "#result", "whether money");
  assert.equal(await page.getByLabel("Klavier to Anna").inputValue(), "3.200,5");
  await page.getByLabel("Uhr to Anna").fill("1.250,50 €");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Bernd pays Anna €1,374.75");
  await page.getByLabel("The shares are unequal").check();
  await page.getByLabel("Share of Anna").fill("0");
  await shows(page, "#result", "a share above 0");
});

test("one item is enough", async (t) => {
  const page = await open(t, settle);
  await page.getByLabel("by our own values").check();
  await typeFrom(page, "Name of person 1", ["Ann", "Ben", "House", 100, 100]);
  await shows(page, ".payments", "Ann pays Ben 50");
});

test("a workbook is dropped", async (t) => {
  const page = await open(t, settle);
  const bytes = [...readFileSync(new URL("../cases/tables/saved.xlsx", import.meta.url))];
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "estate.xlsx"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes);
  await shows(page, "#reading", /Read \d+ items/);
});

test("a faulty sheet or cell is no dead end, and names stay text", async (t) => {
  const page = await open(t, settle);
  await paste(page, 'Item,"Lee, J: ""Jo""",דנה\n=1+1,50,\n<b>Rug</b>,20,70\nLamp,31,12\nTotal recall,8,9');
  await click(page, "Count every blank as 0");
  await shows(page, "#reading", "Read ");
  if (await page.locator("#reading .question").count()) await click(page, "Keep it");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await page.getByLabel("The shares are unequal").check();
  await page.getByLabel("Lamp to דנה").fill("1o");
  await shows(page, "#grid tr:nth-child(3) td:nth-child(4) .error", '"1o"');
  await assertLay(page);
  await page.getByLabel("Lamp to דנה").fill("3,200.50");
  await shows(page, ".agreement", /Lamp \([^)]*\)3,200\.50/);
  assert.equal(await page.locator("main b").count(), 0);
  assert.match(await csvOf(page), /item,"'=1\+1",,"Lee, J: ""Jo""",50/);
});

test("2,000 items are shown a page at a time, and all are divided", async (t) => {
  const page = await open(t, settle);
  const rows = Array.from(
    { length: 2000 },
    (_, item) => `Lot no ${item},${((item * 37) % 991) + 9},${((item * 53) % 977) + 9}`,
  );
  await paste(page, ["Item,Ann,Ben", ...rows].join("\n"));
  await shows(page, "#result", "whether money");
  await page.getByLabel("No", { exact: true }).check();
  await click(page, "Later");
  assert.equal(await page.getByLabel("Name of item 51").inputValue(), "Lot no 50");
  await shows(page, "#agreement", "Lot no 1999");
  assert.equal(await page.locator(".agreement th", { hasText: "Lot no" }).count(), 2000);
});

for (const screen of SCREENS) {
  test(`it is accessible and fits, in ${screen.colorScheme} at ${screen.viewport.width} px`, async (t) => {
    await assertAccessible(await open(t, url, screen));
    const page = await opened(t, settle, "five-heirs", screen);
    await assertAccessible(page);
    await page.setInputFiles("#file", jobFile("chores"));
    await shows(page, "#agreement", "Nobody carries");
    await page.getByLabel("Dishes to Jo").fill("320,000");
    await shows(page, "#agreement", "How it was divided");
    await assertAccessible(page);
    const cells = await page
      .locator("#grid tbody tr:first-child .number")
      .evaluateAll((inputs) =>
        inputs.map((input) => [
          input.getBoundingClientRect().top,
          input.scrollWidth <= input.clientWidth,
          input.inputMode,
        ]),
      );
    assert.deepEqual(cells, Array(4).fill([cells[0][0], true, "decimal"]));
  });
}
