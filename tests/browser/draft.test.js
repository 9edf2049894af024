import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, assertLay, jobFile, open, pasteInto, SCREENS, serve, shows } from "./harness.js";

const url = await serve();
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const take = (page, item) => page.locator(".plate button", { hasText: item }).click();
const api = async (route, body) =>
  (await fetch(`${url}/${route}`, { method: "POST", body: JSON.stringify(body) })).json();

async function pasted(t, text) {
  const page = await open(t, `${url}/draft`);
  await pasteInto(page, page.locator("#pasted"), text);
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
  await shows(page, "#prompt", "tap what Blue takes");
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

test("with an odd number of items it starts where the API does", async (t) => {
  const page = await pasted(t, "Item,Ann,Ben\nHouse,90,80\nCar,20,35\nRug,7,4");
  const { player } = await api("advice", {
    dinner: {
      players: ["Ann", "Ben"],
      morsels: [
        [90, 80],
        [20, 35],
        [7, 4],
      ],
    },
  });
  await shows(page, "#prompt", `tap what ${player} takes`);
  assert.equal(await page.locator("#first option:checked").textContent(), player);
  await page.getByLabel("Who starts").selectOption("Ann");
  await shows(page, "#best", "House");
});

test("among three, the advice is to pass over everyone's favourite", async (t) => {
  const page = await pasted(t, "Item,Ann,Ben,Cy\nHarp,15,19,15\nKite,1,14,7\nLoom,14,18,2\nMask,10,3,14");
  await shows(page, "#advice", "you end with 24");
  await shows(page, ".plate button", /Kite.*you end \d+ lower/);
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
  await shows(page, "#prompt", "tap what Opponent takes");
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
