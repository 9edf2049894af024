// The debug build on a free port, and Chromium from PATH or $CHROMIUM.

import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const PROGRAM = fileURLToPath(new URL("../../target/debug/crossout", import.meta.url));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
const servers = [];
after(async () => {
  await browser.close();
  for (const server of servers) server.kill();
});

export async function serve(...flags) {
  const server = spawn(PROGRAM, ["--port", "0", "--drain-delay", "0", ...flags]);
  servers.push(server);
  const [line] = await once(server.stdout, "data");
  return /http:\/\/[\d.:]+/.exec(line)[0];
}

/** A page that fails its test if it throws, breaks its policy, or calls another host. */
export async function open(test, url, options = {}) {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && complaints.push(message.text()));
  const isOutside = (address) => address.protocol.startsWith("http") && address.origin !== new URL(url).origin;
  await context.route(isOutside, (route) => {
    complaints.push(route.request().url());
    return route.abort();
  });
  test.after(async () => {
    await context.close();
    assert.deepEqual(complaints, []);
  });
  await page.goto(url);
  return page;
}

/** Waits until a part of the page has this text. */
export const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();

/** Waits until every part of the playground has its answer. */
export async function settled(page) {
  await page.locator("#outcome > *").first().waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"], .old:not([hidden] *)'));
}
