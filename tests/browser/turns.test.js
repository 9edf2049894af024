// Families who take turns, each person in a browser of her own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { api, founded } from "./founding.js";
import { assertAccessible, assertLay, click, confirm, DEVICES, open, paste } from "./harness.js";
import { serve, serveOn, shows, typeFrom } from "./harness.js";

const url = await serve();
const { phone, laptop } = DEVICES;

async function assertSound(page) {
  await assertLay(page);
  await assertAccessible(page);
}

async function seated(t, link, device = phone) {
  const page = await open(t, link, device);
  await click(page, "Open my place");
  await shows(page, "#group", "Your private link");
  return page;
}

const tile = (page, where, name) =>
  page.locator(`${where} .thing`).filter({ has: page.getByText(name, { exact: true }) });
const ranked = (page) => page.locator(".ranked li bdi").allInnerTexts();

/** A large JPEG, red above and blue below, whose metadata says where it was taken and that it lies on its side. */
async function cameraPhoto(page) {
  const plain = await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(4000, 3000);
    const pen = canvas.getContext("2d");
    for (const [colour, top] of [
      ["red", 0],
      ["blue", 1500],
    ]) {
      pen.fillStyle = colour;
      pen.fillRect(0, top, 4000, 1500);
    }
    return [...new Uint8Array(await (await canvas.convertToBlob({ type: "image/jpeg" })).arrayBuffer())];
  });
  const orientation = Buffer.from("4d4d002a00000008000101120003000000010006000000000000", "hex");
  const exif = Buffer.concat([Buffer.from("Exif\0\0"), orientation, Buffer.from("GPS 51.5N 0.1W")]);
  const head = Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2]);
  return {
    name: "IMG_1.jpg",
    mimeType: "image/jpeg",
    buffer: Buffer.concat([head, exif, Buffer.from(plain.slice(2))]),
  };
}

test("three people, one of them away, take thirty things across a restart", async (t) => {
  let service = await serveOn("0");
  const things = Array.from({ length: 30 }, (_, index) => ({ name: `Thing ${index + 1}`, amount: 3 * (index + 1) }));
  const group = await founded(service.url, ["Ada", "Bram", "Cleo"], things, {
    method: "turns",
    money: "appraisals",
    first: "Ada",
  });
  const cleo = await seated(t, group.link("Cleo"));
  await tile(cleo, "#ranking", "Thing 30").tap();
  await click(cleo, "Add all the others");
  await cleo.getByLabel("I will be away").check();
  await click(cleo, "Send my wish list");
  await shows(cleo, "#group", "It picks for you as soon as it is your turn");
  await assertSound(cleo);
  await cleo.goto("about:blank");

  const people = { Ada: await seated(t, group.link("Ada")), Bram: await seated(t, group.link("Bram"), laptop) };
  const organiser = await open(t, group.link(), laptop);
  await click(organiser, "Start the turns");
  await shows(people.Bram, "#now", "Turn 1: Ada is picking");

  // Cleo's list takes 30, and then the lowest. The others take the highest.
  const [left, bundles] = [things.map((_, index) => index + 1), { Ada: [], Bram: [], Cleo: [] }];
  for (let turn = 1; turn <= 30; turn++) {
    const who = ["Ada", "Bram", "Cleo", "Cleo", "Bram", "Ada"][(turn - 1) % 6];
    const thing = who === "Cleo" ? (turn === 3 ? 30 : left[0]) : left.findLast((one) => one !== 30);
    left.splice(left.indexOf(thing), 1);
    bundles[who].push(thing);
    const page = people[who];
    if (!page) continue;
    await shows(page, "#now", `Turn ${turn}: It is your turn`);
    assert.equal(await page.locator("#left .thing:visible").count(), left.length + 1);
    if (turn === 7) await assertSound(page);
    // Ada has the turns 6 and 7, so a double tap could take two things.
    await tile(page, "#left", `Thing ${thing}`).dblclick();
    if (turn === 7) await assertSound(page);
    if (turn === 12) await service.stop();
    await page.getByRole("button", { name: "Take it" }).dblclick();
    if (turn === 12) {
      await shows(page, "dialog .error", "keeps trying");
      await shows(organiser, "#connection", "out of date");
      service = await serveOn(new URL(service.url).port);
    }
    await shows(organiser, "#story", `${who} took Thing ${thing}.`);
    await page.keyboard.press("Escape");
  }

  await cleo.goto(group.link("Cleo"));
  const worth = (who) => 3 * bundles[who].reduce((all, one) => all + one);
  for (const page of [cleo, organiser, people.Ada, people.Bram]) {
    await shows(page, ".payments", `Ada pays Cleo ${worth("Ada") - 465}.`);
    await shows(page, ".payments", `Bram pays Cleo ${worth("Bram") - 465}.`);
    assert.equal(await page.locator("#story li").count(), 30);
  }
  await assertSound(cleo);
});

test("two people rank by tapping and by dragging, and see the board only if both agree", async (t) => {
  const group = await founded(url, ["Ann", "Ben"], ["Clock", "Rug", "Vase", "Lamp"], {
    method: "crossout",
    first: "Ben",
  });
  const [ann, ben] = [await open(t, group.link("Ann"), phone), await open(t, group.link("Ben"), phone)];
  await shows(ann, "#group", "can gain by giving a false one");
  for (const name of ["Clock", "Lamp", "Rug", "Lamp"]) await tile(ann, "#ranking", name).tap();
  await click(ann, "Send my order");
  await shows(ann, "#group .error", "Tap the other 2");
  for (const name of ["Vase", "Lamp"]) await tile(ann, "#ranking", name).tap();
  await assertSound(ann);
  await click(ann, "Send my order");
  await shows(ann, "#group", "Your order is in");

  await click(ben, "Add all the others");
  await ben.locator(".ranked").evaluate((list) => list.scrollIntoView({ block: "center" }));
  const [first, last] = await Promise.all([0, 3].map((row) => ben.locator(".handle").nth(row).boundingBox()));
  const finger = await ben.context().newCDPSession(ben);
  const touch = (type, ...tops) =>
    finger.send("Input.dispatchTouchEvent", { type, touchPoints: tops.map((y) => ({ x: last.x + 9, y })) });
  await touch("touchStart", last.y + 20);
  for (const y of [last.y - 30, first.y + 40, first.y]) await touch("touchMove", y);
  await touch("touchEnd");
  await shows(ben, ".ranked li:first-child:not(.dragged)", "Lamp");
  for (let step = 0; step < 2; step++) await click(ben, "Move Clock down");
  assert.deepEqual(await ranked(ben), ["Lamp", "Rug", "Vase", "Clock"]);
  await click(ben, "Send my order");
  await shows(ben, "#group", "Everyone has answered");
  await click(ben, "Close the group");

  // Ben leaves the lamp, his favourite, to the last, since Ann would never take it.
  await shows(ann, "#story", /Ben takes Rug.*You take Vase.*number 3.*Ben takes Lamp.*You take Clock.*number 1/);
  await click(ann, "I agree to show the board");
  await shows(ben, "#group", "Ann has agreed");
  assert.equal(await ann.locator("#board img").count(), 0);
  await click(ben, "I agree to show the board");
  await ann.locator("#board img").evaluate((image) => image.decode());
  await assertSound(ann);
});

test("a pasted list of bare names is asked for no prices", async (t) => {
  const organiser = await open(t, url, phone);
  await organiser.getByRole("link", { name: "Take turns" }).first().click();
  await typeFrom(organiser, "Name of person 1", ["Ann", "Ben"]);
  await paste(organiser, "Bicycle\nSofa\nCoffee machine\nLamp");
  await organiser.locator("#confirm").waitFor();
  assert.doesNotMatch(await organiser.innerText("main"), /needs a sum/);
  await confirm(organiser);
  await click(organiser, "Get a link for each person");
  await shows(organiser, "#group", "Coffee machine");
});

test("the organiser lists things with photos, which lose their metadata, and a turn's time runs out", async (t) => {
  const organiser = await open(t, url, phone);
  await organiser.getByRole("link", { name: "Take turns" }).first().click();
  await typeFrom(organiser, "Name of person 1", ["Ann", "Ben", "Clock"]);
  await organiser.getByLabel("Who picks first?").selectOption("Ben");
  await organiser.getByLabel("The time for a turn").selectOption("2 minutes");
  await assertSound(organiser);
  await click(organiser, "Get a link for each person");
  await shows(organiser, "#group", "Ben is first. A turn lasts 2 minutes.");

  await organiser
    .getByLabel("Choose a photo")
    .setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer: Buffer.from("no") });
  await shows(organiser, "#adding .error", "cannot read that file");
  await organiser.getByLabel("Another thing").fill("Clock");
  await organiser.getByLabel("Take a photo").setInputFiles(await cameraPhoto(organiser));
  await organiser.getByRole("button", { name: "Add it" }).dblclick();
  await shows(organiser, "#adding", "Added Clock 2.");
  await assertSound(organiser);
  const [id, token] = organiser.url().split("#")[1].split("-");
  const group = { id, organiser: token };
  const stored = Buffer.from(await (await api(url, group, "GET", "/items/Clock%202/photo")).arrayBuffer());
  assert.ok(stored.length < 200_000 && !stored.includes("GPS") && !stored.includes("Exif"));

  const { invitations } = await (await api(url, group, "GET", "/invitations")).json();
  const ann = await seated(t, `${url}/group#${id}-${invitations.Ann}`);
  const shown = await ann.locator("#ranking .thing img[src]").evaluate(async (image) => {
    await image.decode();
    const pen = new OffscreenCanvas(2, 1).getContext("2d");
    pen.drawImage(image, 0, 0, 2, 1);
    const [leftRed, , , , rightRed] = pen.getImageData(0, 0, 2, 1).data;
    return [image.naturalWidth, image.naturalHeight, leftRed < rightRed];
  });
  assert.deepEqual(shown, [600, 800, true]);

  await click(organiser, "Start the turns");
  await shows(ann, "#now", /Ben is picking.*Time left: [12]:\d\d/);
  const view = await (await api(url, group, "GET", "")).json();
  const hurried = {
    ...view.terms,
    estate: view.estate,
    method: "turns",
    first: "Ben",
    pick_seconds: 2,
    revision: view.revision,
  };
  await api(url, group, "PUT", "", JSON.stringify(hurried));
  await shows(ann, "#now", /Turn 2: It is your turn.*The time ran out for Ben/);
  await shows(ann, "#story", "The time ran out for Ben.");
  await organiser.getByRole("link", { name: "Change the list" }).click();
  await organiser.getByLabel("The time for a turn").selectOption("As long as it takes");
  await click(organiser, "Save the changes");
  await shows(organiser, "#group", "What is left");
  assert.deepEqual((await (await api(url, group, "GET", "")).json()).history.at(-1).changes[0].fields, [
    "pick_seconds",
  ]);
});

test("two things of one name are called as in the agreement, and a pass is told", async (t) => {
  const chairs = ["oak", "pine"].map((id) => ({ name: "Chair", id, amount: 40 }));
  const terms = { method: "turns", money: "appraisals", order: "alternating", first: "Ann" };
  const group = await founded(url, ["Ann", "Ben"], chairs, terms);
  const warningOfPass = async (page) =>
    (await Promise.all([page.waitForEvent("dialog"), click(page, "I take no more")]))[0].message();
  const [ann, ben] = [await seated(t, group.link("Ann")), await seated(t, group.link("Ben"))];
  await api(url, group, "POST", "/start");
  assert.doesNotMatch(await warningOfPass(ann), /You are the last/);
  await shows(ben, "#now", "Ann takes no more");
  await tile(ben, "#left", "Chair (pine)").tap();
  await click(ben, "Take it");
  assert.match(await warningOfPass(ben), /You are the last.*otherwise set aside/);
  await shows(ann, "#story", /Ann takes no more.*Ben took Chair \(pine\).*Ben takes no more/);
  await shows(ann, ".paper", "set aside: “Chair (oak)”");
  await shows(ann, ".paper", /Nobody picked “Chair \(oak\)”.*Agree what is to become of that/);
});

test("a wish list of which nothing is left says that it cannot pick", async (t) => {
  const clock = { name: "Clock", description: "on the stairs", count: 1, amount: 5 };
  const group = await founded(url, ["Ann", "Ben"], [clock, "Rug", "Vase"], { method: "turns", first: "Ann" });
  const [ann, ben] = [await seated(t, group.link("Ann")), await seated(t, group.link("Ben"))];
  await shows(ben, "#ranking", "on the stairs. ");
  await tile(ben, "#ranking", "Clock").tap();
  await ben.getByLabel("I will be away").check();
  await click(ben, "Send my wish list");
  await shows(ben, "#group", "It picks for you as soon as");
  await api(url, group, "POST", "/start");
  await ben.click("#wishes summary");
  await tile(ann, "#left", "Clock").tap();
  await click(ann, "Take it");
  await shows(ben, "#wishes", "Nothing on it is left, so it cannot pick for you.");
});

test("of three hundred photos, a phone fetches those in view", async (t) => {
  const names = Array.from({ length: 300 }, (_, index) => `Thing ${index}`);
  const group = await founded(url, ["Ann", "Ben"], names, { method: "turns", first: "Ann" });
  const page = await seated(t, group.link("Ann"));
  const pixel = await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 8 } });
  await page.goto("about:blank");
  for (const name of names) await api(url, group, "PUT", `/items/${name}/photo`, pixel);
  await api(url, group, "POST", "/start");
  let fetched = 0;
  page.on("request", (request) => (fetched += request.url().endsWith("/photo")));
  await page.goto(group.link("Ann"));
  await tile(page, "#left", "Thing 299").scrollIntoViewIfNeeded();
  await tile(page, "#left", "Thing 299").locator("img[src]").waitFor();
  assert.ok(fetched < 60, String(fetched));
});
