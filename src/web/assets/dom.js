// Making and finding elements. Text only ever enters the page as text nodes.

import { say } from "./say.js";

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

/**
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`#${id} is missing`);
  return element;
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

/**
 * @param {Record<string, string>} attributes
 * @param {() => void} act
 * @param {Child[]} children
 */
export function button(attributes, act, ...children) {
  const element = h("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", act);
  return element;
}

/**
 * A player's name in her colour, and apart from the writing direction around it.
 * @param {string[]} players
 * @param {string} player
 */
export const nameOf = (players, player) => h("bdi", { class: `name player-${players.indexOf(player)}` }, player);

/** @type {(text: Child, control: HTMLElement) => HTMLElement} */
export const labelled = (text, control) => h("label", {}, text, control);

/**
 * A list of values, each with its words.
 * @type {(options: [string, string][], chosen: string, change: (value: string) => void, attributes?: Record<string, string>) => HTMLSelectElement}
 */
export function select(options, chosen, change, attributes = {}) {
  const element = h(
    "select",
    attributes,
    ...options.map(([value, text]) => new Option(text, value, false, value === chosen)),
  );
  element.addEventListener("change", () => change(element.value));
  return element;
}

/** @type {(text: string, change: (text: string) => void, attributes?: Record<string, string>) => HTMLInputElement} */
export function textField(text, change, attributes = {}) {
  const input = h("input", { autocomplete: "off", spellcheck: "false", dir: "auto", ...attributes });
  input.value = text;
  input.addEventListener("input", () => change(input.value));
  return input;
}

/** What a field for a sum needs, on a phone and among right-to-left text. */
export const FOR_NUMBERS = { inputmode: "decimal", dir: "ltr" };

/**
 * A tick box or a radio button, with its words.
 * @type {(attributes: Record<string, string>, isChosen: boolean, change: (isChosen: boolean) => void, ...words: Child[]) => HTMLElement}
 */
export function option(attributes, isChosen, change, ...words) {
  const input = h("input", { type: "checkbox", ...attributes });
  input.checked = isChosen;
  input.addEventListener("change", () => change(input.checked));
  return h("label", { class: "option" }, input, h("span", {}, ...words));
}

/**
 * As `fill`, but the control that had the focus has it again, if it has an id.
 * @type {(element: Element, ...children: Child[]) => void}
 */
export function refill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement?.id : "";
  fill(element, ...children);
  if (focused) document.getElementById(focused)?.focus();
}

/** @type {(...children: Child[]) => HTMLElement} */
export const quiet = (...children) => h("p", { class: "quiet" }, ...children);

/** @type {(...children: Child[]) => HTMLElement} */
export const buttons = (...children) => h("div", { class: "buttons" }, ...children);

/**
 * Names with commas between, each apart from the writing direction around it.
 * @param {string[]} names
 */
export const listed = (names) => names.flatMap((name, index) => [index > 0 && ", ", h("bdi", {}, name)]);

/**
 * The buttons that turn a long list's pages. `name` makes their ids its own.
 * @type {(name: string, start: number, size: number, count: number, turn: (start: number) => void) => Child}
 */
export function pager(name, start, size, count, turn) {
  /** @type {(by: number, way: string, text: string) => HTMLElement} */
  const turner = (by, way, text) => {
    const element = button({ id: `${name}-${way}` }, () => turn(start + by), text);
    element.disabled = start + by < 0 || start + by >= count;
    return element;
  };
  const range = h(
    "span",
    { class: "quiet" },
    say("pager_rows", { first: start + 1, last: Math.min(start + size, count), count }),
  );
  return (
    count > size &&
    buttons(turner(-size, "Earlier", say("pager_earlier")), range, turner(size, "Later", say("pager_later")))
  );
}

/** @type {(name: string, file: Blob) => void} */
export function download(name, file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
