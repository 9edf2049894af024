// The organiser's list of things: adding one as she walks round the house, and giving each a photo.

import { Digits, json, parseDigits, Problem, send } from "../api.js";
import { button, buttons, fill, FOR_NUMBERS, h, labelled, quiet, textField } from "../dom.js";
import { say, saying } from "../say.js";
import { digitsOf } from "../words.js";
import { addressOf, attempt } from "./calls.js";
import { linesOf } from "./lines.js";
import { card } from "./parts.js";
import { photoCall, shrunk } from "./photos.js";
import { lookCloser, tileOf } from "./things.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./calls.js").Pass} Pass */
/** @typedef {{ name: string, id?: string, amount?: Digits }} Thing */

/** The fields of a group's view that are those of its body too. */
const OF_BODY = "title language estate method order pick_seconds first lot instalments deadline revision".split(" ");
const HAS_CAMERA = matchMedia("(pointer: coarse)").matches;

/** They outlive a redrawing, so what she is typing stays. */
const fields = {
  name: textField("", () => {}, { id: "thing-name", maxlength: "190", enterkeyhint: "done" }),
  value: textField("", () => {}, { id: "thing-value", ...FOR_NUMBERS }),
  preview: h("div", { class: "preview" }),
  message: h("p", { class: "error", role: "alert" }),
  state: h("p", { class: "good", role: "status" }),
};
/** The photo of the thing that she is adding. @type {Blob | undefined} */
let photo;
/** The thing that may have been sent already, so that sending it again makes no second one. @type {Thing | undefined} */
let pending;
let isAdding = false;
let hadStarted = false;

/** @param {Thing} thing */
const idOf = ({ name, id = name }) => id.normalize();

/**
 * Changes the list as the service has it now, and leaves all else exactly as it is.
 * @type {(pass: Pass, change: (items: Thing[]) => Thing[]) => Promise<void>}
 */
async function changeItems(pass, change) {
  const headers = { "group-token": pass.token };
  const view = parseDigits(await (await send(addressOf(pass), { method: "GET", headers })).text());
  const body = { ...view.terms, ...Object.fromEntries(OF_BODY.map((field) => [field, view[field]])) };
  body.estate.items = change(body.estate.items);
  await send(addressOf(pass), { method: "PUT", headers, body: json(body) });
}

/** @type {(chosen: (file: File) => void) => HTMLElement[]} */
function photoButtons(chosen) {
  /** @type {(words: string, more?: Record<string, string>) => HTMLElement} */
  const chooser = (words, more) => {
    const input = h("input", { type: "file", accept: "image/*", ...more });
    input.addEventListener("change", () => {
      if (input.files?.[0]) chosen(input.files[0]);
      input.value = "";
    });
    return h("label", { class: "button" }, words, input);
  };
  return [
    ...(HAS_CAMERA ? [chooser(say("picking_take_photo"), { capture: "environment" })] : []),
    chooser(say("picking_choose_photo")),
  ];
}

/** @type {(pass: Pass, group: Group) => Promise<string>} */
async function add(pass, { terms }) {
  const [name, typed] = [fields.name.value.trim(), fields.value.value.trim()];
  const digits = digitsOf(typed, terms.currency);
  if (!name) throw new Problem({ detail: say("picking_no_name") });
  if (!digits && (typed || terms.money === "appraisals")) throw new Problem({ detail: say("picking_bad_value") });
  await changeItems(pass, (items) => {
    const taken = new Set(items.map(idOf));
    if (pending?.name === name && taken.has(idOf(pending))) return items;
    let id = name;
    for (let number = 2; taken.has(id.normalize()); number++) id = `${name} ${number}`;
    pending = { name: id, amount: digits ? new Digits(digits) : undefined };
    fields.name.value = id;
    return [...items, pending];
  });
  const added = pending?.name ?? name;
  if (photo) await photoCall(added, "PUT", photo);
  [pending, photo, fields.name.value, fields.value.value] = [undefined, undefined, "", ""];
  fill(fields.preview);
  return added;
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => HTMLElement} */
function adding(pass, group, reload) {
  let shrinking = Promise.resolve();
  const choose = (/** @type {File} */ file) =>
    (shrinking = attempt(fields.message, async () => {
      photo = await shrunk(file);
      fill(
        fields.preview,
        h("img", { class: "photo", src: URL.createObjectURL(photo), alt: say("picking_new_photo") }),
      );
    }));
  const form = h(
    "form",
    { id: "adding" },
    h(
      "div",
      { class: "fields" },
      labelled(say("picking_new_thing"), fields.name),
      group.terms.money !== "none" && labelled(say("picking_new_value"), fields.value),
    ),
    buttons(...photoButtons(choose), fields.preview, h("button", { class: "primary" }, say("picking_add"))),
    fields.message,
    fields.state,
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (isAdding) return;
    isAdding = true;
    fill(fields.state);
    await shrinking;
    await attempt(fields.message, async () => {
      const name = await add(pass, group);
      await reload();
      fill(fields.state, ...saying("picking_added", { item: h("bdi", {}, name) }));
    }).finally(() => (isAdding = false));
  };
  return form;
}

/** @type {(pass: Pass, group: Group, line: import("./lines.js").Line, reload: () => Promise<void>) => void} */
function edit(pass, group, line, reload) {
  const message = h("p", { class: "error", role: "alert" });
  const act = (/** @type {() => Promise<unknown>} */ change) => attempt(message, () => change().then(reload));
  const remove = () => changeItems(pass, (items) => items.filter((item) => idOf(item) !== line.id.normalize()));
  const isPicked = group.picks?.some(({ item }) => item === line.id);
  const mayGo = group.method !== "sealed" && !isPicked && group.morsels.length > 1;
  const controls = buttons(
    ...photoButtons((file) => act(async () => photoCall(line.id, "PUT", await shrunk(file)))),
    Object.hasOwn(group.photos, line.id) &&
      button({}, () => act(() => photoCall(line.id, "DELETE")), say("picking_erase_photo")),
    mayGo &&
      button(
        {},
        () => confirm(say("picking_remove_warning", { item: line.name })) && act(remove),
        say("picking_remove"),
      ),
  );
  lookCloser(group, line, controls, message);
}

/** @type {(pass: Pass, group: Group, reload: () => Promise<void>) => HTMLElement} */
export function listingCard(pass, group, reload) {
  const lines = linesOf(group).filter(({ shown }) => shown === undefined);
  const tiles = lines.toReversed().map((line) => tileOf(group, line, () => edit(pass, group, line, reload)).tile);
  const hasTurns = group.method !== "sealed";
  if (group.turn && !hadStarted) [fields.message, fields.state].forEach((old) => fill(old));
  hadStarted = group.turn !== undefined;
  const all = h(
    "details",
    hasTurns && !group.turn ? { id: "listed", open: "" } : { id: "listed" },
    h("summary", {}, say("picking_tap_for_photo")),
    h("div", { class: "things" }, ...tiles),
  );
  return card(
    hasTurns ? say("picking_listing") : say("picking_photos"),
    quiet(say("picking_photo_advice")),
    hasTurns && adding(pass, group, reload),
    all,
  );
}
