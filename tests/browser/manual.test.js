// The steps of docs/pages.md. With $DRAW_MANUAL set, it also makes that page's pictures anew.

import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { api, founded } from "./founding.js";
import { choose, click, confirm, DEVICES, open, serve, shows } from "./harness.js";

const url = await serve();
const inManual = (name) => fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));

async function draw(page, name, selector, mostHeight) {
  if (!process.env.DRAW_MANUAL) return;
  await page.evaluate(() => scrollTo(0, 0));
  const box = await page.locator(selector).boundingBox();
  const clip = { ...box, height: Math.min(box.height, mostHeight) };
  await page.screenshot({ path: inManual(`${name}.png`), fullPage: true, clip });
}

test("the manual's estate is settled as it says", async (t) => {
  const page = await open(t, `${url}/settle`, { viewport: { width: 1600, height: 1100 } });
  await page.setInputFiles("#file", inManual("estate.csv"));
  await choose(page, "Column C", "Would sell for");
  await shows(page, "#balance", "would sell for 4,000");
  await draw(page, "estate-sheet", "#reading", 900);
  await confirm(page);
  await draw(page, "estate-items", "#grid", 600);

  for (const [heir, share] of Object.entries({ Ada: "1/2", Bram: "1/4", Cleo: "1/4" }))
    await page.getByLabel(`Share of ${heir}`).fill(share);
  await page.getByLabel("Ada can pay at most").fill("90,000");
  await shows(page, ".agreement", "Ada can pay at most $90,000");
  await shows(page, ".payments", /\$4,000 from the sale.*\$43,975.*\$40,475/);
  await draw(page, "estate-agreement", ".beside", 900);
});

test("whoever has the turn sees what is left, and what has gone", async (t) => {
  const things = ["Clock", "Piano", "Quilt", "Writing desk", "Letters", "Teapot", "Garden bench"];
  const terms = { title: "Mother’s things", method: "turns", first: "Ada" };
  const group = await founded(url, ["Ada", "Bram", "Cleo"], things, terms);
  const ada = await (await api(url, group, "POST", "/join", "{}", group.invitations.Ada)).json();
  await api(url, group, "POST", "/start");
  await api(url, group, "POST", "/picks", JSON.stringify({ turn: 1, item: "Piano" }), ada.token);

  const page = await open(t, group.link("Bram"), DEVICES.phone);
  await click(page, "Open my place");
  await shows(page, "#now", "Turn 2: It is your turn");
  await shows(page, "#story", "Ada took Piano.");
  await draw(page, "turns", "section:has(> #now)", 700);
});
