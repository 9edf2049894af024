// Divides an estate through types that openapi-typescript generates; see docs/clients.md.

import createClient from "openapi-fetch";
import type { paths } from "./schema.js";

const client = createClient<paths>({ baseUrl: process.argv[2] ?? "http://localhost:8080" });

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
