// People keep share links, so each release's link must open whole.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open, serve, settled, shows } from "./harness.js";

const url = await serve();
const link = (release) => readFileSync(new URL(`../released/${release}/share-link.txt`, import.meta.url), "utf8");

test("a link of format 1 opens with its table, its rules and its result", async (t) => {
  const page = await open(t, `${url}/${link("8d4607a").trim()}`);
  await shows(page, ".share", "Harpsichord");
  await settled(page);
  const cells = await page
    .locator("#people input, #grid input")
    .evaluateAll((inputs) => inputs.map((input) => input.value));
  assert.deepEqual(cells.slice(0, -3), [
    "Zoé",
    "Kofi",
    "Harpsichord",
    "820.5",
    "410",
    "Kiln",
    "65",
    "930",
    "Loom",
    "15",
    "25",
  ]);
  // With three morsels the API's default would have Kofi start.
  await shows(page, ".moves li", "1. Zoé");
  assert.deepEqual(await page.locator(".score").allTextContents(), ["835.5", "930"]);
});

test("a link of format 2 opens with its table and its result", async (t) => {
  const page = await open(t, `${url}/${link("a039aba").trim()}`);
  await shows(page, ".share", "Harpsichord");
  await settled(page);
  const cells = await page
    .locator("#people input, #grid input")
    .evaluateAll((inputs) => inputs.map((input) => input.value));
  assert.deepEqual(cells.slice(0, 11), "Zoé Kofi Harpsichord 820.5 600 Kiln 300 450 Loom 150 200".split(" "));
  // Kofi starts, and Zoé takes the best of what he leaves.
  await shows(page, ".moves li", "1. Kofi");
  assert.deepEqual(await page.locator(".score").allTextContents(), ["300", "800"]);
});
