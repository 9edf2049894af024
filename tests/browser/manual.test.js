// The steps of docs/pages.md. With $DRAW_MANUAL set, it also makes that page's pictures anew.

import { test } from "node:test";
import { fileURLToPath } from "node:url";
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
  const named = (name) => ({ name });
  const estate = { people: ["Ada", "Bram", "Cleo"].map(named), items: things.map(named) };
  const post = async (route, body, token = "") => {
    const options = { method: "POST", headers: { "group-token": token }, body: JSON.stringify(body) };
    return (await fetch(url + route, options)).json();
  };
  const group = await post("/groups", { title: "Mother’s things", method: "turns", first: "Ada", estate });
  const path = `/groups/${group.id}`;
  const ada = await post(`${path}/join`, {}, group.invitations.Ada);
  await post(`${path}/start`, {}, group.organiser);
  await post(`${path}/picks`, { turn: 1, item: "Piano" }, ada.token);

  const page = await open(t, `${url}/group#${group.id}-${group.invitations.Bram}`, DEVICES.phone);
  await click(page, "Open my place");
  await shows(page, "#now", "Turn 2: It is your turn");
  await shows(page, "#story", "Ada took Piano.");
  await draw(page, "turns", "section:has(> #now)", 700);
});
