// Calls each route, and reads a typed field of its answer. It needs a service with `--least-notice 0`.

import assert from "node:assert/strict";
import { client, must, pass } from "./api.js";

const called = new Set<string>();
client.use({
  onRequest: ({ request, schemaPath }) => void called.add(`${request.method.toLowerCase()} ${schemaPath}`),
});
const asText = { parseAs: "text" } as const;
const asBytes = { parseAs: "arrayBuffer" } as const;

const dinner = {
  players: ["Ann", "Ben"],
  morsels: [
    { name: "piano", utilities: [600, 300] },
    { name: "car", utilities: [400, 700] },
  ],
};
const estate = { people: [{ name: "Ann" }, { name: "Ben" }], items: [{ name: "house" }] };
const bundles = { Ann: ["piano"], Ben: ["car"] };

async function divide() {
  const [body, house] = [{ dinner }, { name: "house", amount: 900, to: "Ann" }];
  const settled = await must(
    client.POST("/estate", { body: { money: "bids", estate: { ...estate, items: [house] } } }),
  );
  assert.deepEqual(settled.payments, [{ from: "Ann", to: "Ben", amount: 450 }]);
  assert.equal((await must(client.POST("/settlement", { body: { dinner, money: "bids" } }))).payments?.[0].amount, 50);
  assert.equal((await must(client.POST("/rent", { body: { dinner, rent: 1000 } }))).rents.Ann, 450);
  assert.match(
    await must(client.POST("/rent", { body: { dinner, rent: 1000 }, headers: { accept: "text/html" }, ...asText })),
    /Ann/,
  );
  assert.deepEqual((await must(client.POST("/crossout", { body: dinner }))).bundles, bundles);
  assert.deepEqual(
    (await must(client.POST("/crossout/batch", { body: { dinners: [dinner] } }))).results[0].solution?.bundles,
    bundles,
  );
  assert.match(await must(client.POST("/crossout/board", { body: dinner, ...asText })), /<svg/);
  assert.deepEqual((await must(client.POST("/dinner", { body: dinner }))).players, dinner.players);
  assert.equal((await must(client.POST("/advice", { body }))).best, "piano");
  assert.equal((await must(client.POST("/advice/uncertain", { body: { beliefs: [body] } }))).best, "piano");
  assert.deepEqual((await must(client.POST("/play", { body }))).bundles, bundles);
  assert.deepEqual((await must(client.POST("/analysis", { body: { dinner, bundles } }))).scores, {
    Ann: 600,
    Ben: 700,
  });
  assert.ok((await must(client.POST("/outcomes", { body }))).frontier.length > 0);
  assert.match(await must(client.POST("/outcomes/plot", { body, ...asText })), /<svg/);
  assert.equal((await must(client.POST("/orders", { body }))).fairest.scores.Ben, 700);
  assert.deepEqual((await must(client.POST("/division", { body: { dinner, procedure: "leximin" } }))).bundles, bundles);
  assert.deepEqual((await must(client.POST("/equilibrium", { body }))).bundles, bundles);
}

async function readAndAsk() {
  // openapi-fetch makes JSON of any body but a form, so a file is given with its own serialiser.
  const form = new FormData();
  form.set("file", new Blob(["Item,Ann,Ben\nHouse,900,700\n"]));
  const sheet = await must(client.POST("/sheet", { body: { file: "" }, bodySerializer: () => form }));
  assert.equal(sheet.estate.items[0].name, "House");
  assert.ok((await must(client.GET("/template.xlsx", asBytes))).byteLength > 0);
  assert.match(await must(client.GET("/template.csv", asText)), /Item/);
  assert.equal(await must(client.GET("/livez", asText)), await must(client.GET("/readyz", asText)));
  assert.match(await must(client.GET("/metrics", asText)), /crossout_/);
  assert.match(
    await must(client.GET("/problems/{code}", { params: { path: { code: "internal" } }, ...asText })),
    /500/,
  );
  assert.equal((await client.POST("/crossout", { body: { ...dinner, first: "Cy" } })).error?.code, "invalid_request");
}

async function joined(method: "turns" | "crossout") {
  const { id, organiser } = await must(client.POST("/groups", { body: { method, first: "Ann", estate } }));
  const body = { method, first: "Ann", estate, title: "Mill Lane", revision: 1 };
  assert.equal((await must(client.PUT("/groups/{id}", { ...pass(id, organiser), body }))).revision, 2);
  await must(client.POST("/groups/{id}/reset", { ...pass(id, organiser), body: { player: "Ben" } }));
  const { invitations } = await must(client.GET("/groups/{id}/invitations", pass(id, organiser)));
  const join = async (name: string) =>
    (await must(client.POST("/groups/{id}/join", pass(id, invitations[name])))).token;
  return { id, organiser, ann: await join("Ann"), ben: await join("Ben") };
}

async function takeTurns() {
  const { id, organiser, ann, ben } = await joined("turns");
  const [photo, jpeg] = [pass(id, organiser, { item: "house" }), new Uint8Array([0xff, 0xd8, 0xff])];
  await must(client.PUT("/groups/{id}/items/{item}/photo", { ...photo, body: "", bodySerializer: () => jpeg }));
  assert.deepEqual(await must(client.GET("/groups/{id}/items/{item}/photo", { ...photo, ...asBytes })), jpeg.buffer);
  await must(client.DELETE("/groups/{id}/items/{item}/photo", photo));
  assert.equal((await must(client.POST("/groups/{id}/start", pass(id, organiser)))).turn?.player, "Ann");
  await must(client.POST("/groups/{id}/picks", { ...pass(id, ann), body: { turn: 1, item: "house" } }));
  assert.match(await must(client.GET("/groups/{id}/agreement", { ...pass(id, ben), ...asText })), /Mill Lane/);
  for (const reply of ["decline", "accept"] as const) {
    const { number = 0 } = await must(
      client.POST("/groups/{id}/proposals", { ...pass(id, ann), body: { reopen: true } }),
    );
    const group = await must(client.POST(`/groups/{id}/proposals/{number}/${reply}`, pass(id, ben, { number })));
    assert.equal(group.closed, reply === "decline");
  }
}

async function rank() {
  const { id, organiser, ann, ben } = await joined("crossout");
  for (const token of [ann, ben])
    await must(client.PUT("/groups/{id}/values", { ...pass(id, token), body: { ranking: ["house"] } }));
  assert.equal((await must(client.POST("/groups/{id}/close", pass(id, organiser)))).picks?.[0].player, "Ann");
  for (const token of [ann, ben]) {
    await must(client.GET("/groups/{id}", pass(id, token)));
    await must(client.PUT("/groups/{id}/board", pass(id, token)));
  }
  assert.match(await must(client.GET("/groups/{id}/board", { ...pass(id, ann), ...asText })), /goes to Ann/);
  assert.deepEqual((await must(client.DELETE("/groups/{id}/board", pass(id, ben)))).turns?.board, ["Ann"]);
  await must(client.DELETE("/groups/{id}", pass(id, organiser)));
}

for (const part of [divide, readAndAsk, takeTurns, rank]) await part();
const spec: { paths: Record<string, object> } = JSON.parse(await must(client.GET("/openapi.json", asText)));
const routes = Object.entries(spec.paths).flatMap(([path, item]) =>
  Object.keys(item).map((method) => `${method} ${path}`),
);
assert.deepEqual([...called].sort(), routes.sort());
console.log(`all ${routes.length} routes work through the TypeScript client`);
