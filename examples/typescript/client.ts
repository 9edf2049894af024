// Takes turns and settles an estate through types that openapi-typescript generates; see docs/apps.md.

import createClient from "openapi-fetch";
import type { paths } from "./schema.js";

// Without the second type, an answer that can also be had as a page or a CSV would be typed as perhaps a text.
const client = createClient<paths, `application/${string}json`>({
  baseUrl: process.argv[2] ?? "http://localhost:8080",
});

for (const rug of [100, 2500]) {
  const { data, error } = await client.POST("/crossout", {
    body: {
      players: ["Ann", "Ben"],
      morsels: [
        { name: "piano", utilities: [3200, 4000] },
        { name: "car", utilities: [2500, 8000] },
        { name: "rug", utilities: [rug, 75] },
      ],
    },
  });
  for (const move of data?.moves ?? []) console.log(`${move.player} takes the ${move.morsel}`);
  if (error) console.log(`${error.code}: ${error.detail}`);
}

const { data: settled } = await client.POST("/estate", {
  body: {
    money: "bids",
    estate: {
      people: [{ name: "Ann" }, { name: "Ben" }],
      items: [
        { name: "house", amount: 300_000, to: "Ann" },
        { name: "mortgage", kind: "debt", amount: 180_000, with: "house" },
        { name: "savings", kind: "fund", amount: 40_000 },
      ],
    },
  },
});
for (const payment of settled?.payments ?? []) console.log(`${payment.from} pays ${payment.to} ${payment.amount}`);
