// An app that runs a whole group: it makes one, hears of it by the webhook, closes it, and tells the result.
// Usage: node app.js SERVICE_URL OWN_PORT, with the service's CROSSOUT_WEBHOOK_SECRET. See docs/apps.md.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { baseUrl, client, must, pass } from "./api.js";

type Event = { type: string; data: { id: string } };

const webhook = new Webhook(process.env.CROSSOUT_WEBHOOK_SECRET ?? "");
/** By a group's id, its organiser's token. A real app keeps this in its database. */
const cases = new Map<string, string>();

/** Events may come twice and in any order, so it goes by what the group is now. */
async function follow(id: string, organiser: string) {
  const group = await must(client.GET("/groups/{id}", pass(id, organiser)));
  if (!group.result) {
    if (group.answered.length === group.players.length)
      await must(client.POST("/groups/{id}/close", pass(id, organiser)));
  } else if (cases.delete(id)) {
    for (const { from, to, amount } of group.result.payments ?? []) console.log(`${from} pays ${to} ${amount}`);
    server.close();
  }
}

const server = createServer(async (request, response) => {
  try {
    // The signature is of the body's own bytes, so it must not be parsed first.
    const event = webhook.verify(await text(request), request.headers as Record<string, string>) as Event;
    const organiser = cases.get(event.data.id);
    if (organiser) await follow(event.data.id, organiser);
    response.writeHead(204, { connection: "close" }).end();
  } catch (error) {
    // The service will post it again.
    console.error(error);
    response.writeHead(500).end();
  }
});
await once(server.listen(Number(process.argv[3] ?? 3000), "127.0.0.1"), "listening");

const { id, organiser, invitations } = await must(
  client.POST("/groups", {
    params: { header: { "Idempotency-Key": randomUUID() } },
    body: {
      title: "Mill Lane",
      money: "bids",
      estate: { people: [{ name: "Ann" }, { name: "Ben" }], items: [{ name: "house" }, { name: "car" }] },
    },
  }),
);
cases.set(id, organiser);

// A real app sends each person her link, and the page does the rest. Here they answer at once.
const values = { Ann: { house: 900, car: 20 }, Ben: { house: 700, car: 30 } };
for (const [name, utilities] of Object.entries(values)) {
  console.log(`${name}: ${baseUrl}/group#${id}-${invitations[name]}`);
  const { token } = await must(client.POST("/groups/{id}/join", pass(id, invitations[name])));
  await must(client.PUT("/groups/{id}/values", { ...pass(id, token), body: { utilities } }));
}
