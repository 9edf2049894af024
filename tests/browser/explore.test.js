import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { assertAccessible, open, pasteInto, serve, settled, shows } from "./harness.js";

const service = await serve();
const url = `${service}/explore`;
const scores = (page) => page.locator(".score").allTextContents();
const cell = (page, morsel, player) => page.getByLabel(`Worth of ${morsel} to ${player}`, { exact: true });

/** The paper's opening example, in which Alice scores 5 and Bob 2. */
async function threeMorsels(t, options) {
  const page = await open(t, url, options);
  await page.selectOption("#example", "Paper: three morsels");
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

  await page.selectOption("#example", "Paper: the dinner of 14");
  await shows(page, ".score", "71");
  await page.selectOption("#example", "Paper: inefficient, D₁");
  await shows(page, "#fairness", "One could gain");
  await page.selectOption("#example", "A draft of three");
  await shows(page, "#fairness", "1/3 of the total");
  assert.equal(await page.locator("#procedures .card:visible").count(), 2);
  await page.selectOption("#example", "An empty table");
  await shows(page, "#outcome", "Nothing yet");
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
  await page.getByRole("button", { name: "Play The fairest" }).click();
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
  for (const input of await page.locator("#sheet tbody tr:first-child input").all()) await input.fill("");
  const bad = cell(page, "Misir", "Alice");
  await bad.fill("8ooo");
  await shows(page, "#sheet tr:last-child .error", '"8ooo"');
  assert.equal(await bad.getAttribute("aria-invalid"), "true");
  await shows(page, "#status", "Nothing until");
  assert.equal(await page.locator(".score:visible").count(), 0);

  await page.selectOption("#example", "An estate");
  await page.getByRole("button", { name: "Undo" }).click();
  await page.reload();
  assert.equal(await bad.inputValue(), "8ooo");
  await bad.fill("$8,000");
  await shows(page, ".score", "8,000");
  assert.equal(await page.locator("[aria-invalid]").count(), 0);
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
  await shows(page, "#notes", "Left out row 5");
  await shows(page, ".score", "3,200.5");
});

test("a file is opened, and its doubt is settled on the page", async (t) => {
  const page = await open(t, url);
  const file = (name) => fileURLToPath(new URL(`../cases/tables/${name}.csv`, import.meta.url));
  await page.getByText("Paste from a spreadsheet").click();
  await page.setInputFiles("#file", file("thousands-or-decimals"));
  await shows(page, "#import-questions", "3.200");
  await page.getByRole("button", { name: "The comma marks decimals" }).click();
  await shows(page, ".score", "3,200");
  await page.setInputFiles("#file", file("german-excel"));
  await shows(page, "#notes", "windows-1252");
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

test("names full of markup stay text, in the page, a link, curl and a download", async (t) => {
  const page = await threeMorsels(t);
  const name = `<img src=x onerror="alert(1)"> '$(exit 1)' & 李`;
  await page.getByLabel("Name of morsel 2").fill(name);
  await page.getByLabel("Name of player 1").fill("__proto__");
  await page.getByLabel("Name of player 2").fill("<b>Bob</b>");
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
  await shows(await open(t, link.href.slice(0, -9)), "#notes", "damaged");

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
    await page.getByText("Paste from a spreadsheet").click();
    await cell(page, "Striker", "Owls").fill("many");
    await shows(page, "#sheet .error", "many");
    await check();
  });
}

test("/docs runs a request", async (t) => {
  const page = await open(t, `${service}/docs`);
  await page.getByText("Divide a dinner by crossout").click();
  await page.getByRole("button", { name: "Execute" }).click();
  await shows(page, ".live-responses-table", '"Alice": 5');
});
