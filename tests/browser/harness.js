// The debug build on a free port, and Chromium from PATH or $CHROMIUM.

import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

const PROGRAM = fileURLToPath(new URL("../../target/debug/crossout", import.meta.url));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
const servers = [];
export const scratch = mkdtempSync(join(tmpdir(), "crossout-"));
after(async () => {
  await browser.close();
  for (const server of servers) server.kill();
  rmSync(scratch, { recursive: true, force: true });
});

export async function serve(...flags) {
  const server = spawn(PROGRAM, ["--port", "0", "--drain-delay", "0", "--database", join(scratch, "groups.sqlite"), ...flags]);
  servers.push(server);
  const [line] = await once(server.stdout, "data");
  return /http:\/\/[\d.:]+/.exec(line)[0];
}

/** A page that fails its test if it throws, breaks its policy, or calls another host. */
export async function open(test, url, options = {}) {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(10_000);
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

/** Waits until every part of Explore has its answer. */
export async function settled(page) {
  await page.locator("#outcome > *").first().waitFor({ state: "attached" });
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"], .old:not([hidden] *)'));
}

export async function pasteInto(page, locator, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await locator.focus();
  await page.keyboard.press("ControlOrMeta+V");
}

/** axe finds nothing, and the page is no wider than its window. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
}

export const jobFile = (name) => fileURLToPath(new URL(`../cases/jobs/${name}.csv`, import.meta.url));

/** The page speaks of items and people, and shows nothing that is for programmers. */
export async function assertLay(page) {
  assert.doesNotMatch(
    await page.locator("main").innerText(),
    /morsel|dinner|utilit|\bplayers?\b|`|\w_\w|\bsteps\b|POST/,
  );
}

export const SCREENS = [1280, 375].flatMap((width) =>
  ["light", "dark"].map((colorScheme) => ({ colorScheme, viewport: { width, height: 800 } })),
);
