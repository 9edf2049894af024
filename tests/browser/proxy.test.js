// Behind a proxy that serves it at /fair/.

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { after, test } from "node:test";
import { jobFile, open, serve, shows } from "./harness.js";

const service = await serve();
const proxy = createServer((incoming, outgoing) => {
  if (!incoming.url.startsWith("/fair/")) return outgoing.writeHead(404).end();
  const forward = request(service + incoming.url.slice("/fair".length), {
    method: incoming.method,
    headers: incoming.headers,
  });
  incoming.pipe(forward.on("response", (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))));
}).listen(0, "127.0.0.1");
await once(proxy, "listening");
after(() => proxy.close().closeAllConnections());
const url = `http://127.0.0.1:${proxy.address().port}/fair/`;

test("/docs runs a request under the prefix", async (t) => {
  const page = await open(t, `${url}docs`);
  await page.getByText("Divide a dinner by crossout").click();
  await page.getByRole("button", { name: "Execute" }).click();
  await shows(page, ".live-responses-table", '"Alice": 5');
});

test("/docs links back to the home page", async (t) => {
  const page = await open(t, `${url}docs/`);
  await page.getByRole("link", { name: "home page" }).click();
  await shows(page, "#lead", "What have you come for");
  assert.equal(page.url(), url);
});

test("a page is found with a slash after its name, and keeps what follows the #", async (t) => {
  const page = await open(t, url);
  for (const name of ["settle", "rent", "group", "draft", "explore"]) {
    await page.goto(`${url}${name}/#kept`);
    assert.equal(page.url(), `${url}${name}#kept`);
    assert.match(await page.title(), new RegExp(`^${name}`, "i"));
  }
});

test("a job is finished under the prefix", async (t) => {
  const page = await open(t, url);
  await page.getByRole("link", { name: "Divide an estate" }).click();
  await shows(page, "#result", "Paste or open");
  await page.setInputFiles("#file", jobFile("chores"));
  await page.click("#confirm");
  await shows(page, "#agreement", "Nobody carries");
});
