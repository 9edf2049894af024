// Draft and the sheet reader in other languages. Names are in Greek, so that any English word is the page's own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAllSaid, confirm, DEVICES, open, paste, serve, shows } from "./harness.js";

const url = await serve();
const MADE_UP = { ...DEVICES.phone, locale: "en-XA" };
const csv = (text) => ({ name: "α.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
const linkOf = (sheet) => `${url}/draft#dinner=${Buffer.from(JSON.stringify(sheet)).toString("base64url")}`;
/** The field of the list that holds this text. */
async function fieldWith(page, text) {
  const fields = page.locator("#grid input");
  const texts = await fields.evaluateAll((all) => all.map((one) => one.value));
  assert.ok(texts.includes(text), `${texts}`);
  return fields.nth(texts.indexOf(text));
}

test("every word of Draft is in the catalogue", async (t) => {
  const page = await open(t, `${url}/draft`, MADE_UP);
  const saidOnce = async (selector) => {
    await page.locator(selector).first().waitFor();
    await assertAllSaid(page);
  };
  await saidOnce("#result p");
  await paste(page, "Είδος\tΆννα\tΒίκυ");
  await saidOnce("#table .error:not(:empty)");
  const rows = [..."αβγδεζηθικλμν"].map((name, row) => [name.repeat(4), 20 + row, 90 - 3 * row, 40 + ((7 * row) % 13)]);
  await page.setInputFiles("#file", csv(["Item,Άννα,Βίκυ,Γιώτα", ...rows].join("\n")));
  await saidOnce("#best");
  await page.click("#best");
  await page.selectOption("#first", { index: 1 });
  await saidOnce("#table .question[role=status]");
  await page.selectOption("#first", { label: "Άννα" });
  await page.selectOption("#meaning", "guesses");
  await page.locator(".plate button:enabled").first().click();
  await saidOnce("#best");
  await page.click("#items summary");
  await page.selectOption("#numbers", "together ranks");
  await saidOnce("#best");
  await (await fieldWith(page, "90")).fill("ω");
  await saidOnce("#result > button");

  await page.goto(linkOf({ players: ["Άννα", "Βίκυ"], rows: [["Λύρα", "1", "2"]], turns: [0, 1] }));
  await saidOnce("#best");
  await page.click("#best");
  await saidOnce(".mine li");
});

test("every word of the sheet reader is in the catalogue", async (t) => {
  for (const [name, text] of [
    ["settle", "Item,Άννα,Βίκυ,Σχόλιο\nΛύρα,100,ίσως,παλιά\nΧαλί,,250,\nΒάζο,70,30,\nΡολόι,15,45,"],
    ["rent", "Room,Άννα,Βίκυ\nΜεγάλο,600,700\nΜικρό,400,300"],
    ["draft", "Είδος,Άννα,Βίκυ"],
  ]) {
    const page = await open(t, `${url}/${name}`, MADE_UP);
    await page.setInputFiles("#file", csv(text));
    await page.locator("#confirm, #reading .error").waitFor();
    await assertAllSaid(page);
  }
});

test("a German cheat sheet is one ranking, whose ranks keep their commas", async (t) => {
  const page = await open(t, `${url}/draft`, { locale: "de-DE" });
  await paste(page, "Platz;Name;Team\n12,5;Adler;Nord\n1,25;Bose;Ost\n3;Cruz;Nord");
  await shows(page, "#best", "Bose nehmen");
  await shows(page, ".plate button", "BoseRang 1,25");
  await shows(page, "#advice", "haben Sie am Ende 4 Punkte");
});

test("a column of where each one plays is no ranking", async (t) => {
  const page = await open(t, `${url}/draft`, { locale: "es-ES" });
  await paste(page, "Jugador;Posición;Puesto\nRuiz;Portero;3\nSoto;Defensa;1\nVega;Delantero;2");
  await shows(page, "#best", "Elegir Soto");
});

test("a sheet with no decimal mark, and a link, take the visitor's", async (t) => {
  const page = await open(t, `${url}/draft`, { locale: "de-DE" });
  await paste(page, "Item;Anna;Bernd\nHarfe;1000;4500\nDrachen;2000;1500\nMaske;4000;3500");
  await page.locator("#best").waitFor();
  await (await fieldWith(page, "2.000")).fill("12.250");
  await shows(page, ".plate button", "Drachen12.250 für Sie");
  await shows(page, "#advice", "haben Sie am Ende 16.250,");

  await page.goto(linkOf({ players: ["Anna", "Bernd"], rows: [["Laute", "1.125", "1250"]] }));
  await shows(page, ".plate button", "Laute1,125 für Sie");
  await fieldWith(page, "1.250");
});

test("a guess that waits is said again in a new language", async (t) => {
  const page = await open(t, `${url}/draft`);
  await paste(page, "Item,Ann,Ben\nHarp,1,2\nKite,2,3\nLoom,3,1");
  await shows(page, ".doubts", "read as ranks");
  await page.selectOption("#language select", "de");
  await shows(page, ".doubts", "Einen Blick wert");
  assert.doesNotMatch(await page.textContent(".doubts"), /read as ranks/);
  await confirm(page);
  await shows(page, "#best", "Harp nehmen");
});

test("headings with no items are explained", async (t) => {
  const page = await open(t, `${url}/draft`);
  await paste(page, "Item\tAnn\tBen");
  await shows(page, "#table", "That is only one row");
  await page.setInputFiles("#file", csv("Item,Ann,Ben\n"));
  await shows(page, "#reading", "No row is read as an item");
});
