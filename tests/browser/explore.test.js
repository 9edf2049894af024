import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { assertAccessible, assertLay, click, confirm, DEVICES, open, paste, pasteInto } from "./harness.js";
import { reopened, serve, settled, shows } from "./harness.js";

const service = await serve();
const url = `${service}/explore`;
const scores = (page) => page.locator(".score").allTextContents();
const cell = (page, morsel, player) => page.getByLabel(`${morsel} to ${player}`, { exact: true });

/** The paper's opening example, in which Alice scores 5 and Bob 2. */
async function threeMorsels(t, options) {
  const page = await open(t, url, options);
  await settled(page);
  await page.selectOption("#example", "Paper: three items");
  await shows(page, ".share", "Misir");
  await settled(page);
  return page;
}

test("it opens on a solved example, and every example is solved", async (t) => {
  const page = await open(t, url);
  await settled(page);
  assert.equal((await scores(page)).length, 2);
  assert.equal(await page.locator("#procedures details").count(), 6);
  assert.match(await page.locator("#board img").getAttribute("alt"), /Alice eats "/);
  await page.waitForFunction(() => [...document.images].every((image) => image.naturalWidth > 0));

  await page.selectOption("#example", "Paper: the meal of 14");
  await shows(page, ".score", "71");
  await page.selectOption("#example", "Paper: inefficient, D₁");
  await shows(page, "#fairness", "One could gain");
  await page.selectOption("#example", "A draft of three");
  await shows(page, "#fairness", "1/3 of the total");
  assert.equal(await page.locator("#procedures .card:visible").count(), 2);
  await page.selectOption("#example", "An empty table");
  await shows(page, "#problem", "type the people and the items");
});

test("edits and rules change the answer, which keeps every digit", async (t) => {
  const page = await threeMorsels(t);
  assert.deepEqual(await scores(page), ["5", "2"]);
  await cell(page, "Misir", "Alice").fill("9007199254740993.1");
  await shows(page, ".score", "9,007,199,254,740,995.1");
  await page.getByLabel("Who starts").selectOption("Bob");
  await shows(page, ".moves li", "1. Bob");
  await page.selectOption("#order", "snake");
  await shows(page, ".moves li", "3. Alice");
  await page.getByLabel("Altruism: Alice").fill("0.5");
  await shows(page, ".share", "with the weights");
  await cell(page, "Shiro", "Bob").fill("3");
  await page.getByLabel("Altruism: Alice").fill("0");
  await shows(page, "#ties", "broken");
});

test("the orders of turns stand side by side, and the fairest can be played", async (t) => {
  const page = await open(t, url);
  await settled(page);
  await shows(page, "#comparison tr", "Alternate, Alice first23 63.9%22 61.1%");
  const fairest = await page
    .locator("#comparison .fairest td")
    .evaluateAll((all) => all.map((one) => one.firstChild.textContent));
  await page.getByRole("button", { name: "Show The fairest" }).click();
  await shows(page, ".score", fairest[0]);
  await shows(page, ".score", fairest[1]);
  await settled(page);
  assert.deepEqual(await scores(page), fairest.slice(0, 2));
  await page.getByRole("button", { name: "Copy a link" }).click();
  const other = await open(t, await page.inputValue("#copied-text"));
  await settled(other);
  assert.deepEqual(await scores(other), fairest.slice(0, 2));
});

test("strategies and all four weights count, and are kept in a link", async (t) => {
  const page = await threeMorsels(t);
  await page.getByLabel("Strategy of Alice").selectOption("greedy");
  await shows(page, ".score", "4");
  await page.getByLabel("Self: Bob").fill("0.5");
  await shows(page, ".share", "with the weights: 1.5");
  await page.getByLabel("Who starts").selectOption("As in the paper");
  await shows(page, "#outcome", "Bob starts");
  await page.getByRole("button", { name: "Copy a link" }).click();
  const other = await open(t, await page.inputValue("#copied-text"));
  await shows(other, "#outcome", "Bob starts");
  assert.equal(await other.getByLabel("Strategy of Alice").inputValue(), "greedy");
  assert.equal(await other.getByLabel("Self: Bob").inputValue(), "0.5");
});

test("a bad cell is marked, and nothing typed is lost", async (t) => {
  const page = await threeMorsels(t);
  // A row left blank is not sent, and must not shift the error.
  for (const input of await page.locator("#grid tbody tr:first-child input").all()) await input.fill("");
  const bad = cell(page, "Misir", "Alice");
  await bad.fill("8ooo");
  await shows(page, "#problem", "The value of “Misir” to Alice is no number");
  assert.equal(await bad.getAttribute("aria-invalid"), "true");
  assert.equal(await page.locator(".score:visible").count(), 0);

  await page.selectOption("#example", "An estate");
  await page.getByRole("button", { name: "Undo" }).click();
  await page.reload();
  assert.equal(await bad.inputValue(), "8ooo");
  await bad.fill("$8,000");
  await shows(page, ".score", "8,000");
  assert.equal(await page.locator('[aria-invalid="true"]').count(), 0);
});

test("a spreadsheet is pasted, whole or in part", async (t) => {
  const page = await threeMorsels(t);
  await pasteInto(page, cell(page, "Gomen", "Alice"), "20\t30\r\n40\t10\r\n");
  await shows(page, ".score", "41");
  await pasteInto(
    page,
    cell(page, "Gomen", "Alice"),
    "Estate\nItem\tAnn\tBen\nPiano\t3.200,50 €\t1 €\nRug\t2 €\t9 €\nTotal\t3.202,50 €\t10 €",
  );
  await shows(page, ".score", "3,200.5");
});

test("a file is opened, and its doubt is settled on the page", async (t) => {
  const page = await open(t, url);
  const file = (name) => fileURLToPath(new URL(`../cases/tables/${name}.csv`, import.meta.url));
  await page.setInputFiles("#file", file("thousands-or-decimals"));
  await shows(page, "#remarks-on-sheet", "3.200");
  await page.selectOption("#decimal", "comma");
  await confirm(page);
  await shows(page, ".score", "3,200");
  await page.setInputFiles("#file", file("german-excel"));
  await shows(page, ".share", "Café table");
});

test("a whole game is played by keyboard, and each pick is priced", async (t) => {
  const page = await threeMorsels(t);
  await page.locator("#plate button", { hasText: "Misir" }).press("Enter");
  await shows(page, "#prompt", "Turn 3 is yours");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await shows(page, "#prompt", "You scored 4, and Bob 3. Perfect play would have given you 5.");
  assert.deepEqual(await page.locator("#picks li").allTextContents(), [
    "Alice took Misir. That cost you 1; Gomen was best.",
    "Bob took Gomen. ",
    "Alice took Shiro. No pick was better.",
  ]);
  await page.getByLabel("You are").selectOption("Bob");
  await shows(page, "#prompt", "Turn 2 is yours");
});

test("Bob's strategy is his in the game, the orders and the pictures", async (t) => {
  const page = await threeMorsels(t);
  await page.getByLabel("Strategy of Bob").selectOption("masochistic");
  await shows(page, "#board", "Bob takes their own least favourite");
  await settled(page);
  const [hers, his] = await scores(page);
  await shows(page, "#plot-caption", `ends at ${hers} for Alice and ${his} for Bob`);
  await shows(page, "#comparison tr", new RegExp(`^Alternate, Alice first${hers} .*%${his} `));
  // He would take Misir, which he likes least, so she must take it first.
  await page.locator("#plate button", { hasText: "Gomen" }).click();
  await shows(page, "#picks", "Alice took Gomen. That cost you 2; Misir was best.Bob took Misir.");
  await page.locator("#plate button", { hasText: "Shiro" }).click();
  await shows(page, "#prompt", "You scored 3, and Bob 1. Perfect play would have given you 5.");
  await assertLay(page);
});

test("the service plays each strategy just as the result has it", async (t) => {
  const page = await open(t, url);
  await page.getByLabel("Strategy of Alice").selectOption("greedy");
  await page.getByLabel("Altruism: Alice").fill("-0.25");
  for (const strategy of ["greedy", "spiteful", "competitive", "cooperative", "masochistic"]) {
    const asked = page.waitForRequest((request) => request.postData()?.includes(`"Bob":"${strategy}"`));
    await page.getByLabel("Strategy of Bob").selectOption(strategy);
    const { moves } = await (await fetch(`${service}/play`, { method: "POST", body: (await asked).postData() })).json();
    await shows(page, ".moves", new RegExp(moves.map(({ morsel }) => morsel).join(".*")));
    await settled(page);
    for (const { morsel } of moves.filter(({ player }) => player === "Alice"))
      await page.locator("#plate button", { hasText: morsel }).press("Enter");
    await shows(page, "#picks", new RegExp(moves.map(({ morsel }) => `took ${morsel}`).join(".*")));
  }
});

test("the offer to undo lies over no cell, on a phone", async (t) => {
  const page = await threeMorsels(t, DEVICES.phone);
  await page.selectOption("#example", "An estate");
  await click(page, "Remove Library");
  for (const top of [0, 400, 800]) {
    await page.evaluate((top) => scrollTo(0, top), top);
    const [offer, grid] = await Promise.all(["#undo", "#grid"].map((part) => page.locator(part).boundingBox()));
    assert.ok(offer.y + offer.height <= grid.y);
  }
  await click(page, "Put it back");
  await shows(page, ".share", "Library");
});

test("the work in hand outlasts shared links and examples, however many", async (t) => {
  const released = (release) => readFileSync(new URL(`../released/${release}/share-link.txt`, import.meta.url), "utf8");
  const link = (release) => new URL(released(release).trim(), url).href;
  let page = await threeMorsels(t);
  await page.getByLabel("Name of item 1").fill("My own");
  await page.goto(link("8d4607a"));
  await shows(page, ".share", "Harpsichord");
  await click(page, "Undo");
  await shows(page, ".share", "My own");

  for (const release of ["8d4607a", "a039aba"]) {
    page = await reopened(page, link(release));
    await shows(page, ".share", "Harpsichord");
  }
  await page.selectOption("#example", "An estate");
  page = await reopened(page);
  await click(page, "Bring back my earlier work");
  await shows(page, ".share", "My own");
});

test("what the device kept opens whole, of each version", async (t) => {
  for (const version of ["explore-0", "explore-2"]) {
    const page = await open(t, service);
    const text = readFileSync(new URL(`../stored/${version}.json`, import.meta.url), "utf8");
    await page.evaluate((text) => localStorage.setItem("crossout:explore", text), text);
    await page.goto(url);
    await shows(page, ".moves", "1. Ben Harp2. Ann Mask3. Ann Loom4. Ben Kite");
    await shows(page, ".share", "70.125with the weights: 100.125");
    assert.equal(await page.getByLabel("Strategy of Ben").inputValue(), "greedy");
  }
});

test("each refusal says what is really wrong, in the page's words", async (t) => {
  const page = await threeMorsels(t);
  await page.getByLabel("Self: Bob").fill("0");
  await shows(page, "#problem", "Bob now cares about nobody’s share");
  await page.getByLabel("Self: Bob").fill("1");
  await cell(page, "Misir", "Bob").fill("-5");
  await shows(page, "#undercut", "no values below 0, and “Misir” is a burden to Bob");
  await shows(page, "#comparison", "the values of Bob add up to 0");
  await page.selectOption("#order", "fairest");
  await shows(page, "#problem", /fairest order was not found.*Bob add up to 0/);
  await assertLay(page);

  const list = (count, people) =>
    Array.from({ length: count }, (_, item) => [`Lot no ${item}`, ...people.map((step) => ((item * step) % 991) + 9)]);
  const modest = await open(t, `${await serve("--work-limit", "2000000")}/explore`);
  await settled(modest);
  await paste(modest, ["Item,Ann,Ben,Cy", ...list(60, [37, 53, 71])].join("\n"));
  await shows(modest, "#problem", "With 3 people, 60 items can be picked in too many ways");
  await paste(modest, ["Item,Ann,Ben", ...list(201, [37, 53])].join("\n"));
  await shows(modest, "#board", "drawn for up to 200 items");
  await settled(modest);
  await assertLay(modest);
  await paste(modest, ["Item,Ann,Ben", ...list(501, [37, 53])].join("\n"));
  await shows(modest, "#problem", "takes up to 500 items, and this is 501");
});

test("the fairest order is played on this device, and Draft's own work can be had back", async (t) => {
  let page = await open(t, `${service}/draft`, DEVICES.phone);
  await paste(page, "Item,Red,Blue\nUrn,90,80\nRug,20,35\nJug,7,4");
  await page.locator("#best", { hasText: "Urn" }).click();
  await page.goto(url);
  await settled(page);
  const turns = await page.locator("#comparison p bdi").allTextContents();
  await click(page, "Play it on this device");
  await shows(page, "#undo", "in place of your draft");
  for (const [turn, name] of turns.entries()) {
    await shows(page, "#prompt", `Pick ${turn + 1} of 8 ${name === "Alice" ? "It is your turn" : "Tap what Bob"}`);
    if (name === "Alice") await page.locator("#best").press("Enter");
    else await page.locator(".plate button:enabled").last().press("Enter");
  }
  await shows(page, "#prompt", "The draft is over");
  page = await reopened(page);
  await page.locator("#setup > summary").click();
  await click(page, "Bring back my earlier work");
  await shows(page, ".mine", "Urn");
});

test("the fairest order starts a group, which is sent no values", async (t) => {
  const page = await threeMorsels(t);
  const order = await page.locator("#comparison p bdi").allTextContents();
  const [request] = await Promise.all([page.waitForRequest("**/groups"), click(page, "Start a group")]);
  const named = (...names) => names.map((name) => ({ name }));
  const estate = { people: named("Alice", "Bob"), items: named("Shiro", "Gomen", "Misir") };
  assert.deepEqual(request.postDataJSON(), { method: "turns", language: "en", money: "none", order, estate });
  await page.waitForURL(/\/group#/);
  await shows(page, "main", /Alice.*Bob/);
  await page.goto(service);
  await shows(page, "#group-list", "Alice, Bob (you organise it)");
});

test("Settle offers the fairest order too", async (t) => {
  const page = await open(t, `${service}/settle`);
  await paste(page, "Item,Ann,Ben\nHouse,100,100\nRug,20,35\nJug,30,24\nUrn,25,20");
  await confirm(page);
  await page.getByText("Compare with other ways").click();
  await click(page, "Play it on this device");
  await shows(page, "#prompt", "Pick 1 of 4");
  await shows(page, "#rules", /The turns: (Ann, Ben, Ben, Ben|Ben, Ann, Ann, Ann)/);
});

test("names full of markup stay text, in the page, a link, curl and a download", async (t) => {
  const page = await threeMorsels(t);
  const name = `<img src=x onerror="alert(1)"> '$(exit 1)' & 李`;
  await page.getByLabel("Name of item 2").fill(name);
  await page.getByLabel("Name of person 1").fill("__proto__");
  await page.getByLabel("Name of person 2").fill("<b>Bob</b>");
  await shows(page, ".share h3", "<b>Bob</b>");
  await settled(page);
  await shows(page, "#plate button", name);
  assert.deepEqual(await scores(page), ["5", "2"]);
  assert.equal(await page.locator('main b, img[src="x"]').count(), 0);

  const copied = async (what) => {
    await page.getByRole("button", { name: what }).click();
    await shows(page, "#copied-label", "clipboard");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const link = new URL(await copied("Copy a link"));
  assert.equal(link.pathname + link.search, "/explore");
  const other = await open(t, link.href);
  await shows(other, ".share li", name);
  await shows(await open(t, link.href.slice(0, -9)), "#table .error", "damaged");

  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download the result").click()]);
  const saved = readFileSync(await download.path(), "utf8");
  assert.equal(JSON.parse(saved).moves[0].morsel, name);
  assert.equal(execSync(await copied("Copy as curl"), { stdio: "pipe" }).toString(), saved);
});

test("a slow answer shows that it is coming, and never replaces a newer one", async (t) => {
  const page = await threeMorsels(t);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/crossout", (route) => held.then(() => route.continue()), { times: 1 });
  await cell(page, "Misir", "Alice").fill("100");
  await shows(page, "#status", "Working");
  await cell(page, "Misir", "Alice").fill("200");
  await shows(page, ".score", "202");
  release();
  await page.waitForTimeout(300);
  assert.deepEqual(await scores(page), ["202", "2"]);
});

test("it asks for the key when one is needed", async (t) => {
  const page = await open(t, `${await serve("--api-key", "sesame")}/explore`);
  await page.getByLabel("needs an API key").fill("barley");
  await page.keyboard.press("Enter");
  await shows(page, "#key-message", "refused");
  await page.getByLabel("needs an API key").fill("sesame");
  await page.keyboard.press("Enter");
  await settled(page);
  assert.equal((await scores(page)).length, 2);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 340],
  ["dark", 340],
]) {
  test(`it is accessible and fits, in ${colorScheme} at ${width} px`, async (t) => {
    const page = await open(t, url, { colorScheme, viewport: { width, height: 800 } });
    const check = async () => {
      await settled(page);
      await assertAccessible(page);
    };
    await check();
    await page.selectOption("#example", "A draft of three");
    await shows(page, "#fairness", "1/3");
    await cell(page, "Striker", "Owls").fill("many");
    await shows(page, "#problem", "no number");
    await check();
  });
}

test("/docs runs a request", async (t) => {
  const page = await open(t, `${service}/docs`);
  await page.getByText("Divide a dinner by crossout").click();
  await page.getByRole("button", { name: "Execute" }).click();
  await shows(page, ".live-responses-table", '"Alice": 5');
});
