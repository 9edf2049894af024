// The steps of docs/settle.md. With $DRAW_MANUAL set, it also makes that page's pictures anew.

import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { click, open, serve, shows } from "./harness.js";

const url = await serve();
const inManual = (name) => fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));

async function draw(page, name, selector, mostHeight) {
  if (!process.env.DRAW_MANUAL) return;
  await page.evaluate(() => scrollTo(0, 0));
  const box = await page.locator(selector).boundingBox();
  const clip = { ...box, height: Math.min(box.height, mostHeight) };
  await page.screenshot({ path: inManual(`estate-${name}.png`), fullPage: true, clip });
}

test("the manual's estate is settled as it says", async (t) => {
  const page = await open(t, `${url}/settle`, { viewport: { width: 1160, height: 800 } });
  await page.setInputFiles("#file", inManual("estate.csv"));
  await shows(page, "#reading", "go with");
  await click(page, "what each item would sell for");
  await shows(page, "#reading", "Read 7 items");
  await draw(page, "questions", "#reading", 400);
  await click(page, "Yes, hand out each piece");
  await click(page, "Yes: whoever gets the item");
  await shows(page, "#understood", "sold if");
  await draw(page, "items", "#grid", 600);

  await page.getByLabel("by our own values").check();
  await page.getByLabel("The shares are unequal").check();
  await page.getByLabel("Share of Ada").fill("2");
  await page.getByLabel("Ada can pay at most").fill("90,000");
  await shows(page, ".agreement", "Ada can pay at most $90,000");
  await shows(page, ".payments", /\$4,000 from the sale.*\$43,975.*\$40,475/);
  await draw(page, "agreement", ".beside", 900);
});
