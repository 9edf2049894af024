import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, assertLay, click, downloaded, jobFile, open, opened, paste } from "./harness.js";
import { choose, confirm, reading, SCREENS, serve, shows, typeFrom } from "./harness.js";

const url = await serve();
const settle = `${url}/settle`;
const csvOf = async (page) => readFileSync(await downloaded(page, "Download as CSV"), "utf8");

test("a divorce goes from a pasted sheet to a printed page in four actions", async (t) => {
  const page = await open(t, url);
  await page.getByRole("link", { name: "Divide an estate" }).click();
  await shows(page, "#result", "Paste or open");
  await paste(page, readFileSync(jobFile("divorce"), "utf8"));
  await shows(page, "#balance", "Things in all$372,000$359,700");
  await confirm(page);
  await shows(page, ".payments", "Maria pays David $136,450");
  await page.evaluate(() => (window.print = () => (document.title = "printed")));
  await click(page, "Print the agreement");
  assert.equal(await page.title(), "printed");
  assert.match(await csvOf(page), /\r\npayment,,"Maria","David",136450,\r\n/);
  await assertLay(page);

  await page.getByText("Compare with other ways").click();
  await shows(page, ".way", /would get part of House/);
  await assertLay(page);
  assert.deepEqual(await page.locator("#others button").allTextContents(), ["Start a group", "Play it on this device"]);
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
  assert.equal(await press(...Array(4).fill("ArrowRight")), "House to David");
  assert.equal(await press("ArrowDown", "ArrowUp", "End", "ArrowLeft"), "House to David");
  assert.equal(await press("Tab"), "money-1");
  assert.equal(await press("Shift+Tab"), "House to David");
});

test("a promised item takes one value that is in sight, and who picks first is chosen or drawn", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Tom,Sue\nHouse,420000,395000\nRug,80,10\nUrn,70,30\n");
  await confirm(page);
  await choose(page, "House goes to", "Sue");
  await shows(page, "#result", "the one value that everybody agrees on for “House”");
  await click(page, "Show me");
  await page.keyboard.type("400,150");
  await shows(page, ".payments", "Sue pays Tom 200,000.");

  await page.getByLabel("by the agreed values").check();
  for (const name of ["Rug", "Urn"]) await page.getByLabel(`Agreed value of ${name}`).fill("50");
  await page.getByLabel("who picks first").selectOption({ label: "Sue" });
  await shows(page, ".agreement", "Sue had the first turn");
  await page.getByLabel("who picks first").selectOption("Draw lots");
  await shows(page, ".agreement", "a lot drawn from");
});

test("a typed mortgage is offered its house, typed signs give the currency, and what must be sold is sold", async (t) => {
  const page = await open(t, settle);
  await typeFrom(page, "Name of person 1", [
    "Sam",
    "Tess",
    "Bike",
    "$350",
    200,
    "Mortgage",
    900,
    900,
    "Flat",
    5000,
    6000,
  ]);
  await page.getByLabel("by our own values").check();
  await click(page, "Owed on “Flat”");
  await choose(page, "Bike goes to", "To be sold");
  await click(page, "Show me");
  await page.keyboard.type("300");
  await shows(
    page,
    ".agreement",
    /Mortgage \(owed on “Flat”\)-\$900.*To be soldExpected to bringBike( \([^)]*\))?\$300/,
  );
  await assertLay(page);
});

test("every kind of line can be typed, and items swapped and paid for in instalments", async (t) => {
  const page = await open(t, settle);
  await page.getByLabel("by our own values").check();
  await typeFrom(page, "Name of person 1", ["Priya", "Mark", "House", "£400,000", "370k", "Car", 7000, 8000]);
  const lines = [
    ["Halifax", "Debt", "172,400"],
    ["Savings", "Money to split", "38,000"],
    ["Pension", "Money to split", "96,000"],
    ["Roof", "To be paid back to somebody", "4,000", "Priya"],
    ["Deposit", "Had already", "1,000", "Mark"],
    ["IOU", "Owes the others", "500", "Mark"],
  ];
  for (const [index, [name, kind, sum, whose]] of lines.entries()) {
    await page.getByLabel(`Name of item ${index + 3}`).fill(name);
    await choose(page, `What ${name} is`, kind);
    await page.getByLabel(`Agreed value of ${name}`).fill(sum);
    if (whose) await choose(page, `${name} is whose`, whose);
  }
  await choose(page, "Halifax goes with", "with House");
  await click(page, "More about Pension");
  await choose(page, "Pension is held by", "Mark");
  await page.getByLabel("Tax on Pension").fill("20%");
  // She has 400,000 - 172,400 - 4,000, and he has 8,000 + 38,000 + 76,800 + 1,500.
  await shows(page, ".payments", "Priya pays Mark £49,650.");

  await page.getByText("Swap an item").click();
  await page.getByLabel("Which item").selectOption({ label: "Car (Mark’s)" });
  await page.getByLabel("What they pay for it").fill("7,500");
  await click(page, "Make this swap");
  await shows(page, ".payments", /£7,500/);
  await click(page, "Take it back");
  await click(page, "Pay in instalments");
  await page.getByLabel("The first is due").fill("2027-03-01");
  await page.getByLabel("Priya can pay at most").fill("1,650");
  await shows(page, ".agreement", /Priya pays Mark £1,650.*£48,000 later, in 12 instalments.*1 March 2027£4,000/);
  await assertLay(page);
  await assertAccessible(page);
});

test("a pasted list adds to what was typed, and can be taken back", async (t) => {
  const page = await open(t, settle);
  await page.getByLabel("by our own values").check();
  await typeFrom(page, "Name of person 1", ["Ann", "Ben", "House", 100, 80]);
  await paste(page, "Clock\nRug");
  await click(page, "Add it to my list");
  await shows(page, "#result", "Ann has no value for “Clock”");
  assert.equal(await page.getByLabel("House to Ben").inputValue(), "80");
  await click(page, "Undo");
  await click(page, "Leave this sheet");
  await shows(page, ".payments", "Ann pays Ben 50.");
});

test("a sheet of rooms is sent to the Rent page, which needs no more than the sheet", async (t) => {
  let page = await reading(t, settle, jobFile("rooms"));
  await shows(page, "#reading a", "Rent page");
  page = await opened(t, `${url}/rent`, "rooms");
  await shows(page, ".payments", "Wei has “Attic”, and pays $587.50.");
});

test("shares in the sheet become the terms, which must make a whole", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Tom (75%),Sue (25%)\nHouse,400000,380000\nCar,9000,12000\n");
  await confirm(page);
  await shows(page, ".payments", "Tom pays Sue 91,000");
  await page.getByLabel("Share of Tom").fill("70%");
  await page.getByLabel("Share of Sue").fill("1/4");
  await shows(page, "#result", "add up to 95%");
  await page.getByLabel("Share of Tom").fill("75%");
  await shows(page, ".payments", "Tom pays Sue 91,000");
});

test("a debt that no word gives away is pointed out, and the reading can be changed afterwards", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Item,Maria,David\nHouse,320000,300000\nNationwide,120000,120000\nSavings,30000,30000\n");
  await shows(page, ".doubts", "“Nationwide” and “Savings”");
  await assertAccessible(page);
  await confirm(page);
  await page.getByLabel("Title").fill("Ours");
  await click(page, "Change how my sheet is read");
  await choose(page, "Row 3", "Debt");
  await choose(page, "Where it goes: Row 3", "with House");
  await confirm(page);
  await shows(page, ".agreement", /Ours.*Maria pays David 85,000/);
});

test("chores need no further word", async (t) => {
  const page = await opened(t, settle, "chores");
  await shows(page, "#agreement", "Nobody carries more");
  assert.equal(await page.getByLabel("Dishes to Jo").inputValue(), "4");
});

test("a sheet with decimal commas is shown in the visitor's form, and a comma can still be typed", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Gegenstand;Anna;Bernd\nKlavier;3.200,50 €;4.000 €\nUhr;40 €;90 €");
  await confirm(page);
  assert.equal(await page.getByLabel("Klavier to Anna").inputValue(), "3,200.5");
  await page.getByLabel("Uhr to Anna").fill("1.250,50 €");
  await shows(page, ".payments", "Bernd pays Anna €1,374.75");
  await page.getByLabel("Share of Anna").fill("0");
  await shows(page, "#result", "a share above 0");
});

test("numbers are read as people type them, or not at all", async (t) => {
  const page = await open(t, settle);
  const read = (...texts) =>
    page.evaluate(async (texts) => (await import("./assets/words.js")).numberOf(...texts) ?? "none", texts);
  const numbers = {
    "$50,000": "50000",
    "1.200,50 €": "1200.5",
    "1.500,– €": "1500",
    "Fr. 2'250.-": "2250",
    "-£3.5": "-3.5",
    "£-3": "-3",
    "(1,000)": "-1000",
    "2.5k": "2500",
  };
  Object.assign(numbers, {
    "1 234 567": "1234567",
    "12,34,567": "1234567",
    0.125: "0.125",
    "1e-2": "0.01",
    "CHF 1'000": "1000",
  });
  for (const text of ["", "1o", "1,2,3", "--1", "1 2", "1.2.3", ".", "5%"]) numbers[text] = "none";
  for (const [text, digits] of Object.entries(numbers)) assert.equal(await read(text), digits, text);
  assert.deepEqual(
    [await read("3.125"), await read("3.125", "point"), await read("3,125", "comma")],
    ["3125", "3.125", "3.125"],
  );
});

test("a browser that cannot read the styles is told that it is too old", async (t) => {
  const page = await open(t, settle);
  assert.equal(await page.getByText("too old").isVisible(), false);
  await page.route("**/style.css", async (route) => {
    const styles = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/css", body: styles.replace(/^ {2}p\.outdated \{[^}]*\}/m, "") });
  });
  await page.reload();
  assert.equal(await page.getByText("too old").isVisible(), true);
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
  await shows(page, "#balance", "Things in all");
});

test("a faulty sheet or cell is no dead end, and names stay text", async (t) => {
  const page = await open(t, settle);
  await paste(page, 'Item,"Lee, J: ""Jo""",דנה\n=1+1,50,\n<b>Rug</b>,20,70\nLamp,31,12\nTotal recall,8,9');
  await shows(page, ".faults", "blank");
  await choose(page, "Row 5", "Thing");
  await confirm(page);
  await shows(page, "#result", "דנה has no value for “=1+1”");
  await page.getByLabel("=1+1 to דנה").fill("0");
  await page.getByLabel("by our own values").check();
  await page.getByLabel("Lamp to דנה").fill("1o");
  await shows(page, "#result", "value for “Lamp” is no number");
  await assertLay(page);
  await page.getByLabel("Lamp to דנה").fill("3,200.50");
  await shows(page, ".agreement", /Lamp \([^)]*\)3,200\.50/);
  assert.equal(await page.locator("main b").count(), 0);
  assert.match(await csvOf(page), /thing,"'=1\+1",,"Lee, J: ""Jo""",50/);
});

test("2,000 items are shown a page at a time, and all are divided", async (t) => {
  const page = await open(t, settle);
  const rows = Array.from(
    { length: 2000 },
    (_, item) => `Lot no ${item},${((item * 37) % 991) + 9},${((item * 53) % 977) + 9}`,
  );
  await paste(page, ["Item,Ann,Ben", ...rows].join("\n"));
  await confirm(page);
  await page.getByLabel("shared out as evenly").check();
  await click(page, "Later");
  assert.equal(await page.getByLabel("Name of item 51").inputValue(), "Lot no 50");
  await shows(page, "#agreement", "Lot no 1999");
  assert.equal(await page.locator(".agreement th", { hasText: "Lot no" }).count(), 2000);
});

for (const screen of SCREENS) {
  test(`it is accessible and fits, in ${screen.colorScheme} at ${screen.viewport.width} px`, async (t) => {
    await assertAccessible(await open(t, url, screen));
    const page = await reading(t, settle, jobFile("five-heirs"), screen);
    await assertAccessible(page);
    await page.setInputFiles("#file", jobFile("chores"));
    await shows(page, "#balance", "Chores in all");
    await confirm(page);
    await shows(page, "#agreement", "Nobody carries");
    await page.getByLabel("Dishes to Jo").fill("320,000");
    await shows(page, "#agreement", "How it was divided");
    await assertAccessible(page);
    const cells = await page
      .locator("#grid tbody tr:first-child .value .number")
      .evaluateAll((inputs) => inputs.map((input) => [input.scrollWidth <= input.clientWidth, input.inputMode]));
    assert.deepEqual(cells, Array(4).fill([true, "decimal"]));
  });
}

test("a pasted list keeps its first line and its sums, and a new name wins over what the word meant", async (t) => {
  const page = await open(t, settle);
  await paste(page, "Sofa 800\nTV 400\nKayak $1,650");
  await shows(page, "#balance", "Things in all$2,850");

  await paste(page, "Item,Value,Owner\nHouse,900,Anna\nCar,12,Ben\nVan,9,Ben\nBoat,10,Carl\nRug,3,Carl");
  await shows(page, "main", "“Anna” is read as “Ben” and “Carl” together");
  await click(page, "Add somebody");
  await page.getByLabel("Person 3 in the sheet").fill("Anna");
  await page.keyboard.press("Tab");
  await shows(page, "#balance", /House[^]*Anna/);
  assert.doesNotMatch(await page.locator("main").innerText(), /“Person” means/);
});
