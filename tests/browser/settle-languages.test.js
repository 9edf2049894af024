// Settle and Rent in other languages than English.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFits } from "./fitting.js";
import { assertAllSaid, click, confirm, DEVICES, open, reading, serve, shows, typeFrom } from "./harness.js";

const url = await serve();
const MADE_UP = { ...DEVICES.phone, locale: "en-XA" };

const control = (page, row, key) => page.locator(`#grid tbody [data-key="${key}"]`).nth(row);
const value = (page, position) => page.locator("#grid input.value").nth(position);

/** Two people, and for each item its name and their values. */
async function typeList(page, rows) {
  await page.fill("#person-0", "Άννα");
  await page.fill("#person-1", "Βίων");
  for (const [row, [name, ...values]] of rows.entries()) {
    await control(page, row, "name").fill(name);
    for (const [column, text] of values.entries()) await value(page, 2 * row + column).fill(text);
  }
}

/** Checks the page once it has this part. */
async function assertSaidWith(page, selector) {
  await page.locator(selector).first().waitFor();
  await assertAllSaid(page);
}

test("Settle says everything from the catalogue", async (t) => {
  const page = await open(t, `${url}/settle`, MADE_UP);
  await assertSaidWith(page, "#result p");
  await typeList(page, [
    ["Σπίτι", "900", "?"],
    ["Πιάνο", "100", "300"],
    ["Πιάνο", "50", "20"],
  ]);
  await page.check("#money-1");
  await assertSaidWith(page, "#result button");
  await value(page, 1).fill("800");
  await page.click("#swap summary");
  await page.click("#others summary");
  await assertSaidWith(page, ".way:nth-child(7) .content p");
  await page.click("#swap button");
  await assertSaidWith(page, "#agreement");

  await page.click("#trades");
  await page.check("#instalments");
  await control(page, 0, "to").selectOption("split");
  await control(page, 0, "count").fill("2");
  await control(page, 1, "kind").selectOption("fund");
  await control(page, 1, "more").click();
  await control(page, 2, "remove").click();
  await assertSaidWith(page, "#undo button");
  await control(page, 0, "more").click();
  await assertSaidWith(page, ".further small");
});

test("so do unseen turns, and making a group", async (t) => {
  const page = await open(t, `${url}/settle`, MADE_UP);
  await typeList(page, [["Σπίτι"]]);
  await page.check("#money-1");
  await page.check("#way-1");
  await page.click("#turn-0");
  await page.click("#turn .primary");
  await assertAllSaid(page);
  await page.locator("#turn .entry input").fill("5");
  await page.click("#turn .primary");
  await assertSaidWith(page, "#turn-1");
  await page.check("#way-2");
  await page.check("#method-1");
  await page.check("#money-0");
  await assertSaidWith(page, "#deadline");
});

test("and so does Rent", async (t) => {
  const page = await open(t, `${url}/rent`, MADE_UP);
  await typeList(page, [
    ["Μεγάλο", "600", "700"],
    ["Μικρό", "400", "300"],
  ]);
  await assertSaidWith(page, "#result button");
  await page.fill("#rent", "1000");
  await assertSaidWith(page, "#agreement");
  await control(page, 0, "to").selectOption("split");
  await assertSaidWith(page, ".further .option");
});

const SHEET = {
  name: "estate.csv",
  mimeType: "text/csv",
  buffer: Buffer.from("Item,Market value,Annemarie,Benedikt\nHouse,410000,420000,400000\nPiano,4000,5000,3500"),
};
for (const locale of ["de-DE", "fr-FR", "es-ES"]) {
  test(`an estate fits a phone from its sheet to its agreement, in ${locale}`, async (t) => {
    const page = await reading(t, `${url}/settle`, SHEET, { ...DEVICES.phone, locale });
    await assertFits(page);
    await confirm(page);
    await page.check("#money-1");
    await page.locator("#agreement").waitFor();
    await control(page, 0, "more").click();
    await assertFits(page);
  });
}

test("German figures mean what a German means, and go on meaning it in English", async (t) => {
  const page = await open(t, `${url}/settle`, { locale: "de-DE" });
  await typeFrom(page, "Name von Person 1", ["Anna", "Ben", "Klavier", "1.250,50", "1.000", "Vase", "1,5", "x"]);
  await page.getByLabel("Ja, nach unseren eigenen Werten.").check();
  await shows(page, "#result", "Der Wert von „Vase“ für Ben ist keine Zahl. Geben Sie eine Zahl wie 1.250 ein.");
  await page.getByLabel("Wert von Vase für Ben").fill("2,500");
  await shows(page, "#totals", /Gegenstände insgesamt1\.2521\.002,5$/);
  await shows(page, ".payments", /Anna.*Ben/);
  assert.equal(await page.locator(".paper article").getAttribute("lang"), "de-DE");

  await page.goto(`${url}/settle?language=en`);
  await shows(page, "#totals", /Things in all1,2521,002\.5$/);
  // Anna has 1,250.50 and Ben 2.50.
  await shows(page, ".payments", "Anna pays Ben 624.");
  assert.equal(await page.getByLabel("Klavier to Anna").inputValue(), "1,250.5");
  await page.getByLabel("Vase to Ben").fill("1,252");
  await shows(page, "#totals", /Things in all1,2522,252$/);
});

test("a currency may be written in several ways, but a list has only one", async (t) => {
  const page = await open(t, `${url}/settle`, { locale: "es-MX" });
  await typeList(page, [["Piano", "$9,000 MXN", "MXN 7,000"]]);
  await page.check("#money-1");
  await shows(page, ".payments", "$4,500");
  await value(page, 1).fill("7,000 €");
  await shows(page, "#result", "«7,000 €» está en una moneda distinta de $.");
});

test("work with only whole figures takes the decimal mark of whoever opens it", async (t) => {
  const page = await open(t, `${url}/settle`);
  await typeFrom(page, "Name of person 1", ["Anna", "Ben", "Vase", "10", "20"]);
  await page.getByLabel("by our own values").check();
  await page.goto(`${url}/settle?language=de`);
  await page.getByLabel("Wert von Vase für Ben").fill("20,500");
  await shows(page, "#totals", /insgesamt1020,5$/);
});

test("a group is made once in its organiser's language, and keeps it", async (t) => {
  const page = await open(t, `${url}/settle`, { locale: "fr-FR" });
  await typeList(page, [["Piano"]]);
  await page.check("#money-0");
  await page.check("#way-2");
  const sent = async (name) =>
    (await Promise.all([page.waitForRequest((request) => request.method() !== "GET"), click(page, name)]))[0];
  await page.route("**/groups", (route) => route.abort(), { times: 1 });
  const lost = await sent("Obtenir un lien par personne");
  const again = await sent("Obtenir un lien par personne");
  assert.match(lost.headers()["idempotency-key"], /^.{22,}$/);
  assert.equal(again.headers()["idempotency-key"], lost.headers()["idempotency-key"]);
  assert.equal(again.postDataJSON().language, "fr-FR");

  await page.waitForURL(/\/group#/);
  await page.goto(`${url}/settle?language=es${new URL(page.url()).hash}`);
  assert.equal((await sent("Guardar los cambios")).postDataJSON().language, "fr-FR");
});
