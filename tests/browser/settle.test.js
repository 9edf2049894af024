import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, assertLay, jobFile, open, pasteInto, SCREENS, serve, shows } from "./harness.js";

const url = await serve();
const click = (page, name) => page.getByRole("button", { name }).click();
const paste = (page, text) => pasteInto(page, page.locator("#pasted"), text);
const pagesOf = async (page) => (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length;

async function opened(t, job, options) {
  const page = await open(t, `${url}/settle`, options);
  await page.setInputFiles("#file", jobFile(job));
  await shows(page, "#reading", "Read ");
  return page;
}

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download as CSV")]);
  return readFileSync(await download.path(), "utf8");
}

test("a divorce goes from a pasted sheet to a printed page in four actions", async (t) => {
  const page = await open(t, url);
  await page.getByRole("link", { name: "Divide an estate" }).click();
  await shows(page, "#result", "Paste or open");
  await paste(page, readFileSync(jobFile("divorce"), "utf8"));
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Maria pays David $136,450");
  await page.evaluate(() => (window.print = () => (document.title = "printed")));
  await click(page, "Print");
  assert.equal(await page.title(), "printed");
  assert.equal(await pagesOf(page), 1);
  assert.match(await downloaded(page), /\r\npayment,,"Maria","David",136450\r\n/);
  await assertLay(page);
  await page.reload();
  await shows(page, ".payments", "$136,450");
});

test("shares in the sheet become the terms, which must make a whole", async (t) => {
  const page = await open(t, `${url}/settle`);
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
  const page = await open(t, `${url}/settle`);
  await paste(page, "Item,Owed,Maria,David\nHouse,280000,450000,430000\nCar,,18000,21000\nCar loan,,9000,8000\n");
  await click(page, "Yes, take it off");
  await click(page, "Owed: count it against");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Maria pays David 78,500");
  await assertLay(page);
});

test("a debt that no word gives away is asked about, beside savings that are none", async (t) => {
  const page = await open(t, `${url}/settle`);
  await paste(page, "Item,Maria,David\nHouse,320000,300000\nNationwide,120000,120000\nSavings,30000,30000\n");
  await shows(page, "#result", "First finish reading");
  await page.getByRole("checkbox", { name: "Nationwide" }).check();
  await assertAccessible(page);
  await click(page, "Go on with these ticked");
  await shows(page, "#reading .notes", 'row 3 ("Nationwide") as owed');
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Maria pays David 85,000");
});

test("a balance sheet that is filled in gives the payment that evens it out", async (t) => {
  const page = await open(t, `${url}/settle`);
  await page.setInputFiles("#file", jobFile("balance-sheet"));
  await click(page, "find the payment");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by market values").check();
  await shows(page, ".payments", "Wife pays Husband 29,000");
  await assertLay(page);
});

test("the column of promises comes into sight when it is asked for", async (t) => {
  const page = await open(t, `${url}/settle`);
  await paste(
    page,
    "Item,Market value,Tom,Sue,Raj,Eva\nHouse,410000,420000,395000,400000,380000\nRug,90,80,10,30,70\n",
  );
  await shows(page, "#result", "whether money");
  await page.getByLabel("already promised").check();
  const [select, frame] = await Promise.all(
    ["#grid select", "#grid .scroll"].map((selector) => page.locator(selector).first().boundingBox()),
  );
  assert.ok(select.x + select.width <= frame.x + frame.width + 1);
});

test("the terms outlast a change in what a column means", async (t) => {
  const page = await open(t, `${url}/settle`);
  await paste(page, "Item,Ann,Ben,Cy\nRug,90,40,70\nUrn,20,43,30\nCar,5,3,4\n");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await page.getByText("Change what a column means").click();
  await page.getByLabel("Column “Cy”").selectOption("skipped");
  await shows(page, ".payments", /^Ann pays Ben 26$/);
  await page.getByLabel("Car to Ann").fill("6");
  await shows(page, ".payments", "Ann pays Ben 26.50");
});

test("another way can be compared, and chosen", async (t) => {
  const page = await opened(t, "divorce");
  await page.getByLabel("No", { exact: true }).check();
  await shows(page, "#agreement .question", "House is most of the whole");
  await page.getByText("Compare other ways").click();
  await shows(page, ".way", /(Maria|David) starts/);
  await click(page, "Choose Adjusted winner");
  await shows(page, "#agreement li", "% of House");
  await assertLay(page);
  await click(page, "Choose the recommended way");
  await shows(page, "#agreement", "Of all ways");
});

test("three heirs get a division without envy, and lose it when another sheet comes", async (t) => {
  const page = await opened(t, "three-heirs");
  await page.getByLabel("No", { exact: true }).check();
  await shows(page, "#agreement", "nobody would rather");
  assert.equal(await page.locator("#agreement .share li").count(), 25);
  await page.getByLabel("Piano to Amy").fill("$9,999");
  assert.equal(await page.locator("#agreement").count(), 0);
  await page.setInputFiles("#file", jobFile("three-heirs"));
  await shows(page, "#result", "whether money");
  assert.equal(await page.getByLabel("Piano to Amy").inputValue(), "440");
});

test("five heirs have counts, market values, a promise and a double share", async (t) => {
  const page = await opened(t, "five-heirs");
  await shows(page, "#result", "First finish reading");
  await assertLay(page);
  await click(page, "Yes, hand out each piece");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by market values").check();
  await page.getByLabel("Unequal").check();
  await page.getByLabel("Share of Amy").fill("2");
  await shows(page, "#agreement .player-0", "33.3% of the market value; due 33.3%");
  await shows(page, "#agreement .player-1", "Ring (promised)");
  assert.equal(await page.locator("#agreement .share li").count(), 29);
  assert.ok((await pagesOf(page)) <= 2);
  await assertLay(page);

  await page.getByText("Change what a column means").click();
  await page.getByLabel("Column “Eve”").selectOption("Leave out");
  await shows(page, "#reading", "for Amy, Bill, Cara, Dan.");
});

test("chores need no further word", async (t) => {
  const page = await opened(t, "chores");
  await shows(page, "#agreement", "Nobody carries more");
  assert.equal(await page.getByLabel("Dishes to Jo").inputValue(), "4");
});

test("a sheet with decimal commas is edited with decimal commas", async (t) => {
  const page = await open(t, `${url}/settle`);
  await paste(page, "Gegenstand;Anna;Bernd\nKlavier;3.200,50 €;4.000 €\nUhr;40 €;90 €");
  await shows(page, "#result", "whether money");
  assert.equal(await page.getByLabel("Klavier to Anna").inputValue(), "€3.200,50");
  await page.getByLabel("Uhr to Anna").fill("1.250,50 €");
  await page.getByLabel("by our own values").check();
  await shows(page, ".payments", "Bernd pays Anna €1,374.75");
  await page.getByLabel("Unequal").check();
  await page.getByLabel("Share of Anna").fill("0");
  await shows(page, "#result", "a share above 0");
});

test("one item is enough", async (t) => {
  const page = await open(t, `${url}/settle`);
  await page.getByLabel("by our own values").check();
  await page.getByLabel("Name of item 1").fill("House");
  for (const person of [1, 2]) await page.getByLabel(`House to Person ${person}`).fill("100");
  await shows(page, ".payments", "Person 1 pays Person 2 50");
});

test("a workbook is dropped", async (t) => {
  const page = await open(t, `${url}/settle`);
  const bytes = [...readFileSync(new URL("../cases/tables/saved.xlsx", import.meta.url))];
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "estate.xlsx"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes);
  await shows(page, "#reading", /Read \d+ items/);
});

test("a faulty sheet or cell is no dead end, and names stay text", async (t) => {
  const page = await open(t, `${url}/settle`);
  await paste(page, 'Item,"Lee, J: ""Jo""",דנה\n=1+1,50,\n<b>Rug</b>,20,70\nLamp,31,12\nTotal recall,8,9');
  await click(page, "Count every blank as 0");
  await shows(page, "#reading", "Read ");
  if (await page.locator("#reading .question").count()) await click(page, "Keep it");
  await shows(page, "#result", "whether money");
  await page.getByLabel("by our own values").check();
  await page.getByLabel("Unequal").check();
  await page.getByLabel("Lamp to דנה").fill("1o");
  await shows(page, "#grid tr:nth-child(3) td:nth-child(3) .error", '"1o"');
  await assertLay(page);
  await page.getByLabel("Lamp to דנה").fill("3,200.50");
  await shows(page, "#agreement .player-1", "3,200.5");
  assert.equal(await page.locator("main b").count(), 0);
  assert.match(await downloaded(page), /item,"'=1\+1",,"Lee, J: ""Jo""",50/);
});

test("people enter their values in turn, unseen", async (t) => {
  const page = await open(t, `${url}/settle`);
  await page.getByLabel("unseen by each other").check();
  await page.getByLabel("by our own values").check();
  await page.getByLabel("Name of item 1").fill("Car");
  await page.getByLabel("Name of item 2").fill("Cat");
  const typed = () => page.locator("#grid .number").evaluateAll((inputs) => inputs.map((input) => input.value));
  for (const [person, car, cat] of [
    [1, "$900", "$10"],
    [2, "$700", "$300"],
  ]) {
    await click(page, `Enter the values of person ${person}`);
    assert.deepEqual(await typed(), ["", ""]);
    await page.getByLabel(`Car to Person ${person}`).fill(car);
    await page.getByLabel(`Cat to Person ${person}`).fill("lots");
    await click(page, "Done: hide");
    await shows(page, "#secrecy .error", '"lots"');
    await page.getByLabel(`Cat to Person ${person}`).fill(cat);
    await click(page, "Done: hide");
    await shows(page, "#secrecy", "Enter afresh");
    assert.deepEqual(await typed(), []);
  }
  await shows(page, ".payments", "Person 1 pays Person 2 $300");
});

test("2,000 items are shown a page at a time, and all are divided", async (t) => {
  const page = await open(t, `${url}/settle`);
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
  assert.equal(await page.locator("#agreement .share li").count(), 2000);
});

for (const screen of SCREENS) {
  test(`it is accessible and fits, in ${screen.colorScheme} at ${screen.viewport.width} px`, async (t) => {
    await assertAccessible(await open(t, url, screen));
    const page = await opened(t, "five-heirs", screen);
    await assertAccessible(page);
    await page.setInputFiles("#file", jobFile("chores"));
    await shows(page, "#agreement", "Nobody carries");
    await page.getByLabel("Dishes to Jo").fill("$320,000");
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
