// The debug build on a free port, and Chromium from PATH or $CHROMIUM. With $SCREENSHOTS set to a folder, each test
// leaves a picture of its pages there.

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
import { assertFits } from "./fitting.js";

const PROGRAM = process.env.PROGRAM ?? fileURLToPath(new URL("../../target/debug/crossout", import.meta.url));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
const servers = [];
const scratch = mkdtempSync(join(tmpdir(), "crossout-"));
after(async () => {
  await browser.close();
  for (const server of servers) server.kill();
  rmSync(scratch, { recursive: true, force: true });
});

export const serve = async (...flags) => (await serveOn("0", flags)).url;

/** `stop` kills it at once, and another can then have its port and its groups. */
export async function serveOn(port, flags = []) {
  const server = spawn(PROGRAM, [
    "--port",
    port,
    "--drain-delay",
    "0",
    "--database",
    join(scratch, "groups.sqlite"),
    ...flags,
  ]);
  servers.push(server);
  const [line] = await once(server.stdout, "data");
  const stop = () => server.kill("SIGKILL") && once(server, "exit");
  return { url: /http:\/\/[\d.:]+/.exec(line)[0], stop };
}

/** A page that fails its test if it throws, breaks its policy, or calls another host. */
export async function open(test, url, options = {}) {
  const context = await browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    locale: "en-GB",
    ...options,
  });
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 30_000));
  const complaints = [];
  context.on("weberror", (error) => complaints.push(error.error().stack));
  context.on("console", (message) => /Content.Security.Policy/.test(message.text()) && complaints.push(message.text()));
  context.on("dialog", (dialog) => dialog.accept());
  const page = await context.newPage();
  const isOutside = (address) => address.protocol.startsWith("http") && address.origin !== new URL(url).origin;
  await context.route(isOutside, (route) => {
    complaints.push(route.request().url());
    return route.abort();
  });
  test.after(async () => {
    if (process.env.SCREENSHOTS) {
      const clip = { x: 0, y: 0, width: 1280, height: 6000 };
      const name = test.name.replace(/\W+/g, "-") + context.pages()[0].url().slice(-4).replace(/\W/g, "");
      await context.pages()[0].screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true, clip });
    }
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
  const text = await page.locator("main").innerText();
  assert.equal(/.*(morsel|dinner|utilit|\bplayers?\b|`|[a-z]_[a-z]|\bsteps\b|POST).*/.exec(text)?.[0], undefined);
}

export const SCREENS = [1280, 375].flatMap((width) =>
  ["light", "dark"].map((colorScheme) => ({ colorScheme, viewport: { width, height: 800 } })),
);

export const DEVICES = {
  laptop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

export const click = (page, name) => page.getByRole("button", { name }).click();
export const paste = (page, text) => pasteInto(page, page.locator("#pasted"), text);

/** A page that shows a job's sheet, to be confirmed. */
export async function reading(test, url, file, options) {
  const page = await open(test, url, options);
  await page.setInputFiles("#file", file);
  await page.locator("#confirm").waitFor();
  return page;
}

export const confirm = (page) => page.click("#confirm");
export const choose = (page, menu, label) => page.getByLabel(menu, { exact: true }).selectOption({ label });

/** A page that has taken a job's sheet as it was guessed. */
export async function opened(test, url, job, options) {
  const page = await reading(test, url, jobFile(job), options);
  await confirm(page);
  return page;
}

/** Types each text and presses Enter, from the field that has this label. */
export async function typeFrom(page, label, texts) {
  await page.getByLabel(label).focus();
  for (const text of texts) {
    await page.keyboard.type(String(text));
    await page.keyboard.press("Enter");
  }
}

/** The path of the file that a button gives. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, name)]);
  return download.path();
}

/** The page as a new tab of the same browser has it. */
export async function reopened(page, url = page.url()) {
  const next = await page.context().newPage();
  await page.close();
  await next.goto(url);
  return next;
}

export const kept = (page) => page.evaluate(() => JSON.stringify({ ...localStorage, ...sessionStorage }));

/** What `Intl` and the product's own names put on a page in the made-up language. */
const NOT_OURS =
  /^(?:crossout|and|at|[AP]M|UTC|GMT|(?:day|hour|minute|second)s?|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*|[A-Z][a-z]+day)$/;

/**
 * For a page in en-XA, where no word of the catalogue has a plain letter: all that it says is from there, and fits. Links,
 * lots and the languages' own names are passed over.
 */
export async function assertAllSaid(page) {
  const text = await page.evaluate(() => {
    const body = document.body.cloneNode(true);
    body.querySelectorAll("option[lang], noscript, textarea").forEach((element) => element.remove());
    const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
    const texts = [document.title];
    while (walker.nextNode()) texts.push(walker.currentNode.data);
    for (const name of ["aria-label", "placeholder", "alt", "title", "label"])
      texts.push(...[...body.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name)));
    return texts.join(" ").replace(/http\S+|\b(?=[a-z]*\d)[a-z\d]{10,}\b/g, "");
  });
  assert.deepEqual(
    [...new Set(text.match(/[A-Za-z]{2,}/g))].filter((word) => !NOT_OURS.test(word)),
    [],
  );
  await assertFits(page);
}
