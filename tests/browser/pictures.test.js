// The pictures as Chromium lays them out: no text touches another, or the edge.

import assert from "node:assert/strict";
import { test } from "node:test";
import { open, serve } from "./harness.js";

const url = await serve();

const KINDS = {
  permutation: (morsel, size) => [morsel + 1, ((morsel * 11) % size) + 1],
  "ties and negatives": (morsel) => [(morsel % 3) - 1, ((morsel * 7) % 5) - 3],
  prices: (morsel) => [5 + ((morsel ** 5 * 7919) % 499995), 500000 - ((morsel ** 3 * 104729) % 499995) - 0.25],
  extremes: (morsel) => [morsel % 2 ? 1e100 / (morsel + 2) : 1e-90, 9007199254740000 + morsel],
};
const NAMES = [
  "rug",
  "Grandmother’s walnut writing desk with the secret drawer",
  "W".repeat(190),
  "祖母の胡桃材の書き物机".repeat(3),
  "Пианино",
];

function clashes(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  document.body.replaceChildren(svg);
  const frame = svg.getBoundingClientRect();
  const boxes = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  // A box has some empty room above and below its letters.
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
  return boxes.flatMap(([text, box], index) => [
    ...(box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom
      ? [`${text} is cut off`]
      : []),
    ...boxes
      .slice(0, index)
      .filter(([, other]) => overlap(box, other))
      .map(([other]) => `${text} touches ${other}`),
  ]);
}

for (const [kind, utilities] of Object.entries(KINDS)) {
  test(`nothing overlaps or is cut off: ${kind}`, async (t) => {
    const page = await open(t, `${url}/docs`);
    for (const size of [3, 8, 14, 60]) {
      for (const players of [["Ann", "Ben"], NAMES.slice(1, 3)]) {
        const morsels = Array.from({ length: size }, (_, morsel) => ({
          name: `${NAMES[morsel % 5]} ${morsel}`,
          utilities: utilities(morsel, size),
        }));
        const dinner = { players, morsels, ties: "break" };
        for (const [route, body] of [
          ["crossout/board", dinner],
          ["outcomes/plot", { dinner }],
        ]) {
          const response = await fetch(`${url}/${route}`, { method: "POST", body: JSON.stringify(body) });
          const source = await response.text();
          assert.equal(response.status, 200, source);
          assert.deepEqual(await page.evaluate(clashes, source), [], `${route} of ${size}`);
        }
      }
    }
  });
}
