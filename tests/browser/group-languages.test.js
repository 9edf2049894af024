// A group's page in other languages, each person in her own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { api, founded } from "./founding.js";
import { assertAllSaid, click, DEVICES, downloaded, open, serve, shows } from "./harness.js";

const url = await serve("--least-notice", "0");
const MADE_UP = { ...DEVICES.phone, locale: "en-XA" };
const [ANNA, VERA] = ["Άννα", "Βέρα"];

/** Once this has appeared, and with all that is folded opened. */
async function said(page, selector) {
  await page.locator(selector).first().waitFor();
  await page.locator("#group details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await assertAllSaid(page);
}

const ERROR = "#group .error:not(:empty)";
const SENT = "#group p.good:not(:empty)";
const CLOSER = "#group p[role=status] + button.primary:enabled";

test("sealed values, the close and a swap have no word outside the catalogue", async (t) => {
  const items = [
    { name: "Σπίτι", amount: 9000, holder: ANNA },
    { name: "Δάνειο", kind: "debt", amount: 1000, with: "Σπίτι" },
    { name: "Καρέκλα", count: 4, sale: 10 },
    { name: "Δώρο", kind: "advance", amount: 50, to: VERA },
    { name: "Ταμείο", kind: "fund", amount: 800, tax: 0.03125 },
  ];
  const instalments = { count: 12, first: "2040-03-01", rate: 0.04 };
  const terms = { money: "bids", instalments, deadline: "2040-01-01T12:00:00Z" };
  const group = await founded(
    url,
    [
      { name: ANNA, share: 2 },
      { name: VERA, share: 1 },
    ],
    items,
    terms,
  );
  const organiser = await open(t, group.link(), MADE_UP);
  await organiser.locator(".members button").first().click();
  await said(organiser, ".link-text + small");

  const [anna, vera] = [await open(t, group.link(ANNA), MADE_UP), await open(t, group.link(VERA), MADE_UP)];
  await anna.fill("#value-0", "12000");
  await anna.click("#send");
  await said(anna, ERROR);
  for (const page of [anna, vera]) {
    await page.fill("#value-2", "20");
    await page.click("#send");
    await said(page, SENT);
  }
  await vera.click(CLOSER);
  await said(vera, "#agreement");
  await vera.locator("details .fields + .buttons button").click();
  await said(anna, "#proposals button");
  await anna.click("#proposals .primary");
  await said(organiser, "#proposals li");
  await said(await open(t, group.link(ANNA), MADE_UP), "#agreement");
  await said(await open(t, group.link().slice(0, -3), MADE_UP), "#group h2");
});

test("nor have the turns, or the rankings and their board", async (t) => {
  const things = ["Ρολόι", { name: "Βάζο", count: 2 }];
  let group = await founded(url, [ANNA, VERA], things, {
    method: "turns",
    first: ANNA,
    pick_seconds: 7200,
    language: "fr",
  });
  const organiser = await open(t, group.link(), MADE_UP);
  await organiser.click("#adding .primary");
  await said(organiser, ERROR);
  await organiser.fill("#thing-name", "Χαλί");
  await organiser.click("#adding .primary");
  await said(organiser, SENT);
  const view = await (await api(url, group, "GET", "")).json();
  assert.equal(view.language, "fr");

  const anna = await open(t, group.link(ANNA), MADE_UP);
  await said(anna, "#secret");
  await anna.click("#group form .primary");
  await anna.locator("#ranking .thing").first().tap();
  await anna.click("#send");
  await said(anna, SENT);
  await organiser.click("#group section > button.primary");
  await anna.locator(".mine #left .thing").first().tap();
  await said(anna, "dialog");
  await anna.click("dialog .primary");
  await said(anna, "#story li");
  await said(organiser, "#story li");

  group = await founded(url, [ANNA, VERA], ["Ρολόι", "Βάζο"], { method: "crossout" });
  const both = [await open(t, group.link(ANNA), MADE_UP), await open(t, group.link(VERA), MADE_UP)];
  await both[0].click("#send");
  await said(both[0], ERROR);
  for (const page of both) {
    await page.click(".ranked + .buttons button");
    await page.click("#send");
    await page.locator(SENT).waitFor();
  }
  await both[1].click(CLOSER);
  await both[0].click("#board + .buttons button");
  await both[1].locator("#story li").first().waitFor();
  await both[1].click("#board + .buttons button");
  await said(both[0], "#board img");
});

test("two people read the same sums each in their own form, and one shows the agreement in French", async (t) => {
  const group = await founded(url, ["Reto", "Luz"], ["Piano"], { money: "bids" });
  const reto = await open(t, group.link("Reto"), { ...DEVICES.phone, locale: "de-CH" });
  const luz = await open(t, group.link("Luz"), { ...DEVICES.phone, locale: "es-MX" });
  await reto.fill("#value-0", "24’001.50");
  await shows(reto, "#total", /Ihre Werte ergeben zusammen 24['’]001\.5$/);
  await click(reto, "Meine Werte senden");
  await shows(reto, "#group", "Sie können sie ändern, bis die Gruppe geschlossen wird.");
  await luz.fill("#value-0", "18,000");
  await click(luz, "Enviar mis valoraciones");
  await click(luz, "Cerrar el grupo");
  await shows(reto, ".payments", /Reto zahlt.*12['’]000\.75/);
  await shows(luz, ".payments", /Reto paga.*12,000\.75/);

  await luz.getByLabel("Idioma del acuerdo").selectOption("fr");
  await shows(luz, ".payments[lang=fr]", /12\s000,75/);
  await shows(luz, ".paper", /12\s000,75/);
  assert.equal(await luz.locator("html").getAttribute("lang"), "es-MX");
  assert.match(readFileSync(await downloaded(luz, /^Descargar$/), "utf8"), /lang="fr"[^]*12\s000,75/);

  // A proposal draws the page anew.
  await reto.getByText("Eine Änderung vorschlagen").click();
  await click(reto, "Neubeginn vorschlagen");
  await shows(luz, "#proposals", "Reto propone que cada persona dé de nuevo sus valoraciones.");
  await shows(luz, ".payments[lang=fr]", /12\s000,75/);
  await shows(reto, ".payments", /12['’]000\.75/);
});

test("figures that are not sent yet keep their meaning in another language", async (t) => {
  const group = await founded(url, ["Ann", "Ben"], ["Haus", "Uhr"], { money: "bids" });
  const page = await open(t, group.link("Ann"), { locale: "de-DE" });
  const figures = () => page.locator("input.number").evaluateAll((all) => all.map(({ value }) => value));
  const keptAs = (typed) =>
    page.evaluate(async (typed) => {
      const { keepGroup, keptGroup, passInAddress } = await import("./assets/group/links.js");
      const { id, token } = passInAddress();
      if (typed) await keepGroup(id, token, { typed });
      return (await keptGroup(id, token)).typed;
    }, typed);
  await page.fill("#value-0", "250,000");
  await page.fill("#value-1", "7");
  await shows(page, "#total", /\D7\D/);
  assert.equal(await page.inputValue("#value-0"), "250,000");
  for (const [field, text] of Object.entries({ "#value-0": "250.000", "#value-1": "1,125", "#limit": "2.500" }))
    await page.fill(field, text);
  while ((await keptAs())?.limit !== "2.500");
  await page.selectOption("#language select", "en");
  await shows(page, "#total", "Your values add up to 250,001.125");
  assert.deepEqual(await figures(), ["250,000", "1.1250", "2,500"]);

  // As an earlier release kept them.
  await keptAs({ way: "utilities", values: { Haus: "250,000", Uhr: "1.2.3" }, ranks: {}, limit: "2,500" });
  await page.selectOption("#language select", "de");
  await shows(page, "#total", "Ihre Werte ergeben zusammen 250.000");
  assert.deepEqual(await figures(), ["250.000", "1.2.3", "2.500"]);
});

test("a figure that is refused counts for nothing, and no currency is taken for another", async (t) => {
  const items = [{ name: "Auto", amount: 9800 }, "Uhr"];
  const group = await founded(url, ["Reto", "Luz"], items, { money: "bids", currency: "EUR" });
  const page = await open(t, group.link("Reto"), { locale: "de-CH" });
  await page.fill("#value-1", "200 €");
  await shows(page, "#total", /10['’]000$/);
  for (const refused of ["8.500", "CHF 200", "Fr. 200", "$200"]) {
    await page.fill("#value-0", refused);
    await click(page, "Meine Werte senden");
    await shows(page, ERROR, /etwa 0 oder .+1['’]500\.50/);
    await shows(page, "#total", /\s200 \(/);
    assert.equal(await page.inputValue("#value-0"), refused);
  }
  await page.fill("#value-0", "EUR 300");
  await shows(page, "#total", /\s500$/);

  await page.fill("#value-0", "CHF 200.50");
  const keptFigure = async () => {
    const { keptGroup, passInAddress } = await import("./assets/group/links.js");
    const { id, token } = passInAddress();
    return (await keptGroup(id, token)).typed?.values.Auto;
  };
  while ((await page.evaluate(keptFigure)) !== "CHF 200.50");
  await page.selectOption("#language select", "fr");
  await shows(page, "#send", "Envoyer");
  assert.equal(await page.inputValue("#value-0"), "CHF 200.50");
});
