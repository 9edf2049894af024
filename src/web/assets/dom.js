// Making and finding elements. Text only ever enters the page as text nodes.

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

/**
 * Makes a list offer the players, with this one chosen.
 * @param {HTMLSelectElement} select
 * @param {string[]} players
 * @param {number} chosen
 */
export function offerPlayers(select, players, chosen) {
  fill(select, ...players.map((name, index) => new Option(name, String(index), false, index === chosen)));
}

/** @type {(text: string, control: HTMLElement) => HTMLElement} */
export const labelled = (text, control) => h("label", {}, text, control);

/**
 * A list of values, each with its words.
 * @type {(options: [string, string][], chosen: string, change: (value: string) => void, attributes?: Record<string, string>) => HTMLElement}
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
