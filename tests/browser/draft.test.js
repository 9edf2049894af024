import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { assertAccessible, assertLay, choose, confirm, DEVICES, jobFile, open, paste, SCREENS } from "./harness.js";
import { serve, shows } from "./harness.js";

const url = await serve();
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const tile = (page, item) => page.locator(".plate button", { hasText: item });
const take = (page, item) => tile(page, item).click();
const rosters = (page) =>
  page
    .locator(".share")
    .evaluateAll((all) => all.map((one) => [...one.querySelectorAll("bdi")].map((name) => name.textContent).join(" ")));
const stored = (name) => fileURLToPath(new URL(`../stored/${name}.json`, import.meta.url));
const FOUR = "Item,Ann,Ben\nHarp,10,45\nKite,20,15\nLoom,30,25\nMask,40,35";

async function pasted(t, text, options) {
  const page = await open(t, `${url}/draft`, options);
  await paste(page, text);
  await shows(page, "#prompt", "Pick 1 of");
  return page;
}

test("a draft is followed to its end, through undo, redo and a reload", async (t) => {
  const page = await open(t, `${url}/draft`);
  await page.setInputFiles("#file", jobFile("draft"));
  await shows(page, "#advice", "you end with");
  const promised = Number(/end with (\d+)/.exec(await page.textContent("#advice"))[1]);
  const places = () =>
    page.locator(".plate bdi").evaluateAll((all) => all.map((one) => one.textContent + one.offsetTop));
  const before = await places();
  await page.click("#best");
  await shows(page, "#prompt", "Tap what Blue takes");
  assert.deepEqual(await places(), before);
  await take(page, "Dee");
  await click(page, "Undo");
  await page.reload();
  await shows(page, "#prompt", "Pick 2 of 10");
  await click(page, "Redo");
  await shows(page, ".share:not(.mine)", "Dee");
  for (let round = 0; round < 4; round++) {
    await page.click("#best");
    await page.locator(".plate button:enabled").last().click();
  }
  await shows(page, "#prompt", "The draft is over");
  assert.ok(Number(await page.textContent(".mine .score")) > promised);
  await assertLay(page);
});

test("a sheet's own ranks are shown, and whoever has none can still be picked", async (t) => {
  const page = await pasted(t, "Rank,Name,Pos\n1,Ann Lee,QB\n2,Bo,RB\n,Cy,K\n10,Di,WR\n10,Ed,WR");
  const shown = await page.locator(".plate button").evaluateAll((all) => all.map((one) => one.innerText));
  assert.deepEqual(
    shown.map((text) => text.split("\n").slice(0, 2).join(": ")),
    ["Ann Lee: rank 1", "Bo: rank 2", "Di: rank 10", "Ed: rank 10", "Cy: 0 pts to you"],
  );
});

test("a change that gives earlier picks to others says so", async (t) => {
  const page = await pasted(t, FOUR);
  for (const item of ["Mask", "Harp"]) await take(page, item);
  await page.getByLabel("Who starts").selectOption("Ben");
  await shows(page, "#table", "has given 2 earlier picks to somebody else");
  await page.getByLabel("Who starts").selectOption("Ann");
  assert.equal(await page.getByText("to somebody else").count(), 0);
});

test("picks outlast new names, and a row that is removed", async (t) => {
  const page = await pasted(t, FOUR);
  for (const item of ["Mask", "Harp", "Loom"]) await take(page, item);
  await page.getByLabel("Name of item 4").fill("");
  await shows(page, "#result", "Give each item a name");
  await page.keyboard.type("Veil");
  await page.getByLabel("Name of person 2").fill("Bea");
  assert.deepEqual(await rosters(page), ["Ann Veil Loom", "Bea Harp"]);

  await click(page, "Remove Veil");
  assert.deepEqual(await rosters(page), ["Ann Pick 1, no longer listed Loom", "Bea Harp"]);
  await page.locator("#result").getByRole("button", { name: "Undo" }).click();
  await shows(page, "#best", "Loom");
  await click(page, "Put it back");
  assert.deepEqual(await rosters(page), ["Ann Veil", "Bea Harp"]);
});

test("who starts does not depend on how many items there are", async (t) => {
  const page = await pasted(t, FOUR);
  await take(page, "Mask");
  await page.getByLabel("Name of item 5").fill("Oboe");
  await page.getByLabel("Oboe to Ann").fill("1");
  await page.getByLabel("Oboe to Ben").fill("2");
  await shows(page, "#prompt", "Pick 2 of 5 Tap what Ben takes");
  assert.deepEqual(await rosters(page), ["Ann Mask", "Ben"]);
});

test("a paste keeps the rules, and the picks if it is the same draft", async (t) => {
  const page = await pasted(t, FOUR);
  await choose(page, /^You are/, "Ben");
  await choose(page, /^Who starts/, "Ben");
  await page.selectOption("#order", "snake");
  for (const item of ["Harp", "Mask"]) await take(page, item);
  await paste(page, "Item,Ben,Ann\nOboe,70,7\nMask,35,40\nHarp,45,10\nKite,15,20\nLoom,25,30");
  await shows(page, "#prompt", "Round 2 · Pick 3 of 5 Tap what Ann takes");
  assert.deepEqual(await rosters(page), ["Ben Harp", "Ann Mask"]);
  await shows(page, ".mine", "Ben (you)");

  await paste(page, "Item,Red,Blue\nUrn,90,80\nRug,20,35\nJug,7,4");
  await shows(page, "#prompt", "Pick 1 of 3 It is your turn");
  await shows(page, ".mine", "Red (you)");
  assert.equal(await page.inputValue("#order"), "snake");
  await page.locator("#undo").getByRole("button", { name: "Undo" }).click();
  await shows(page, "#prompt", "Pick 3 of 5");
});

for (const [name, device] of Object.entries(DEVICES)) {
  test(`a double tap is one pick, on a ${name}`, async (t) => {
    const page = await open(t, `${url}/draft`, device);
    await page.setInputFiles("#file", jobFile("one-ranking"));
    await shows(page, "#best", "Abara");
    // The next tile moves into its place.
    await tile(page, "Abara").scrollIntoViewIfNeeded();
    const { x, y } = await tile(page, "Abara").boundingBox();
    // The page's clock stands still, so that a slow machine cannot part the two.
    await page.evaluate(() => Object.defineProperty(Event.prototype, "timeStamp", { value: 0 }));
    if (device.hasTouch) for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(x + 20, y + 20);
    else await page.mouse.dblclick(x + 20, y + 20);
    await shows(page, "#prompt", "Pick 2 of 30");
    assert.deepEqual(await rosters(page), ["person 1 Abara", "person 2"]);
  });
}

test("a cheat sheet is one ranking for a snake of four, whose seats are moved, on a phone", async (t) => {
  const page = await open(t, `${url}/draft`, DEVICES.phone);
  await page.setInputFiles("#file", jobFile("one-ranking"));
  await shows(page, "#best", "Abara");
  await shows(page, ".plate button", "Brandtrank 2");
  for (let more = 0; more < 2; more++) await click(page, "Add a person");
  for (const [index, name] of ["Me", "Bo", "Cy", "Di"].entries())
    await page.getByLabel(`Name of person ${index + 1}`).fill(name);
  await choose(page, /^Order of turns/, "Snake: 1 2 3, 3 2 1");
  await click(page, "Move Me down");
  await page.keyboard.press("Enter");
  await click(page, "Move Di up");
  assert.deepEqual(await page.locator("#seats bdi").allTextContents(), ["Bo", "Cy", "Di", "Me"]);
  await shows(page, "#advice", "Your turn comes after 3 more picks");

  for (const item of ["Abara", "Costa", "Eze"]) await tile(page, item).press("Enter");
  await page.locator("#best", { hasText: "Brandt" }).press("Enter");
  await shows(page, "#prompt", "Round 2 · Pick 5 of 30 It is your turn");
  await shows(page, "#best", "Dunn");
  // Wherever she is in the list, the advice is in sight, and not over the tile that she has gone to.
  await tile(page, "Engel").focus();
  const [advice, last] = await Promise.all([page.locator("#best").boundingBox(), tile(page, "Engel").boundingBox()]);
  assert.ok(advice.y >= 0 && advice.y < last.y && last.y < page.viewportSize().height);
  assert.deepEqual(await rosters(page), ["Bo Abara", "Cy Costa", "Di Eze", "Me Brandt"]);
  await assertLay(page);
  await assertAccessible(page);
});

test("one list for everybody is taken in each of its usual shapes", async (t) => {
  const page = await open(t, `${url}/draft`);
  const shapes = [
    ["Ito\nKaur\nMoss", "Ito"],
    ["Rank,Player\n2,Lund\n1,Nagy\n3,Park", "Nagy"],
    ["1\tSilva\n2\tToth\n3\tUeda\n4\tVance", "Silva"],
    ["Player,Team,ADP\nAdler,NOR,12.5\nBose,EAS,1.4\nCruz,NOR,3.9\nDiaz,EAS,", "Bose"],
    ["Name,Pos,Points\nDunn,QB,120.5\nEze,RB,250\nFalk,QB,90\nGallo,RB,240", "Eze"],
    ["Rank,Player,Pos,Bye,Proj\n1,Haas,QB,7,200\n2,Bill Loan,RB,9,250\n3,Quist,WR,5,260", "Haas"],
  ];
  for (const [text, best] of shapes) {
    await paste(page, text);
    await shows(page, "#best", best);
  }
  await choose(page, /^The numbers are/, "Each person’s own ranks");
  await page.getByLabel("Quist to person 1").fill("0.5");
  await shows(page, ".plate button", "Quistrank 0.5");
  assert.equal(await page.getByLabel("Quist to person 2").inputValue(), "3");
});

test("a guess about a column that turns do not use is not asked about", async (t) => {
  const page = await open(t, `${url}/draft`);
  const sheets = [
    ["Item,Value,Heir\nHarp,300,Ann\nKite,900,Ben\nLoom,500,Ann", "Kite"],
    ["Item,Value,Fees,Net\nMask,900,100,800\nOven,500,50,450\nQuilt,300,20,280", "Mask"],
  ];
  for (const [text, best] of sheets) {
    await paste(page, text);
    await shows(page, "#best", best);
  }
});

test("a sheet that leaves a doubt is shown first, with no word of promises", async (t) => {
  const page = await open(t, `${url}/draft`);
  await paste(page, "Item,Ann,Ben\nHarp,1,2\nKite,2,3\nLoom,3,1");
  await shows(page, "#reading", "read as ranks");
  assert.doesNotMatch(await page.textContent("#reading"), /debt|promise|who gets|goes/i);
  await assertAccessible(page);
  await confirm(page);
  await shows(page, "#best", "Harp");
});

test("what is wrong is said in the page's words, and shown", async (t) => {
  const page = await pasted(t, FOUR, DEVICES.phone);
  await page.locator("#items summary").click();
  await page.getByLabel("Kite to Ben").fill("1e200");
  await page.locator("#items summary").click();
  await shows(page, "#result", "The value of “Kite” to Ben has more than 40 digits");
  await click(page, "Show me");
  await page.keyboard.type("5");
  await shows(page, "#best", "Take");
  await page.getByLabel("Name of person 2").fill("B".repeat(300));
  await shows(page, "#result", "The name of person 2 is too long");

  const small = await open(t, `${await serve("--max-morsels", "3")}/draft`);
  await small.setInputFiles("#file", stored("draft-2"));
  await shows(small, "#advice", "set to take fewer items");
  await assertLay(small);
});

test("work of version 1 opens with its picks, its guesses and whoever started", async (t) => {
  const page = await open(t, `${url}/draft`);
  await page.setInputFiles("#file", stored("draft-1"));
  // Of seven pieces, the service had the opponent start.
  await shows(page, "#prompt", "Pick 4 of 7 It is your turn");
  assert.deepEqual(await rosters(page), ["Opponent Harp Chair #2", "Ben Mask"]);
  await shows(page, ".plate button", "Fine-$8 to you");
  await shows(page, "#advice", /Ann \d+%, Cy \d+%/);
  assert.equal(await page.getByLabel("The guess “Cy” is").inputValue(), "8");
  await click(page, "Redo");
  await shows(page, ".mine", "Kite");
});

test("work of version 2 opens with its seats and its picks", async (t) => {
  const page = await open(t, `${url}/draft`);
  await page.setInputFiles("#file", stored("draft-2"));
  await shows(page, "#prompt", "Round 2 · Pick 4 of 6 It is your turn");
  assert.deepEqual(await rosters(page), ["Cy Ito", "Ann Moss", "Ben Kaur"]);
  await shows(page, "#best", "Lund");
});

test("among three, the advice is to pass over everyone's favourite", async (t) => {
  const page = await pasted(t, "Item,Ann,Ben,Cy\nHarp,15,19,15\nKite,1,14,7\nLoom,14,18,2\nMask,10,3,14");
  await shows(page, "#advice", "you end with 24");
  await shows(page, ".plate button", /Kite.*costs you \d+/);
  await page.getByLabel("The others pick").selectOption("equilibrium");
  await shows(page, "#best", "Mask");
  await page.click("#best");
  await take(page, "Loom");
  await take(page, "Kite");
  await shows(page, "#advice", "you end with 25");
});

test("several guesses at one opponent are weighed, and his pick tells which is right", async (t) => {
  const page = await pasted(t, "Item,Ann,Ben,Cy\nHarp,10,45,12\nKite,20,15,47\nLoom,30,25,33\nMask,40,35,21");
  await page.getByLabel("The other columns are").selectOption("guesses");
  await page.getByLabel("The others pick").selectOption("greedy");
  await page.getByLabel("The guess “Ben” is").selectOption("Very likely");
  await shows(page, "#advice", "Ben 80%, Cy 20%");
  await take(page, "Mask");
  await shows(page, "#prompt", "Tap what Opponent takes");
  await take(page, "Kite");
  await shows(page, "#advice", "Ben 0%, Cy 100%");
  await assertLay(page);
});

test("one of 2,000 items is found by name", async (t) => {
  const rows = Array.from(
    { length: 2000 },
    (_, item) => `Lot no ${item},${((item * 37) % 991) + 9},${((item * 53) % 977) + 9}`,
  );
  const page = await pasted(t, ["Item,Ann,Ben", ...rows].join("\n"));
  await page.getByLabel("Find an item").fill("no 1234");
  await take(page, "Lot no 1234");
  await shows(page, ".share.mine", "Lot no 1234");
});

for (const screen of SCREENS) {
  test(`it is accessible and fits, in ${screen.colorScheme} at ${screen.viewport.width} px`, async (t) => {
    const page = await open(t, `${url}/draft`, screen);
    await assertAccessible(page);
    await page.setInputFiles("#file", jobFile("draft"));
    await shows(page, "#best", "Take");
    await assertAccessible(page);
  });
}
