// A page's work: kept on the device as it changes, saved as a file, and opened from either.
//
// Both hold {"crossout": PAGE, "version": N, "work": …}. A field that is missing takes its blank value, so adding one needs
// no new version. Any other change does, and a step in its format's `opened` that brings the older ones up to date.

import { Problem } from "./api.js";
import { download } from "./dom.js";
import { keep, keepSecret, kept, keptSecret } from "./keep.js";
import { say } from "./say.js";

/**
 * @template Work
 * @typedef {object} Format
 * @property {number} version
 * @property {() => Work} blank
 * @property {(saved: unknown, version: number) => Work} opened Throws if it is damaged.
 * @property {(work: Work) => Work} trimmed Without blank rows. Each tab makes its own, and would take another's for a change.
 * @property {(work: Work) => Work} withoutSecrets What may lie about in clear.
 */

/**
 * The value, if it has the shape of the model; a file is not trusted. An empty list or record stands for texts.
 * @type {(model: any, value: any) => any}
 */
export function shaped(model, value) {
  if (value === undefined) return model;
  const isAlike = typeof value === typeof model && value !== null && Array.isArray(value) === Array.isArray(model);
  if (!isAlike) throw new TypeError("another shape");
  if (typeof model !== "object") return value;
  if (Array.isArray(model))
    return value.map((/** @type {unknown} */ entry) => shaped(structuredClone(model[0] ?? ""), entry));
  const names = Object.keys(Object.keys(model).length > 0 ? model : value);
  const modelOf = (/** @type {string} */ name) => (Object.hasOwn(model, name) ? model[name] : "");
  return Object.fromEntries(names.map((name) => [name, shaped(modelOf(name), value[name])]));
}

/** @param {string} text */
export const isSavedWork = (text) => /^\s*\{\s*"crossout"/.test(text);

export const UNKEPT = say("list_unkept");

/** @template Work */
export class Saved {
  /** What the device has, as far as this tab knows. */
  #lastKept = "";

  /**
   * @param {string} page
   * @param {Format<Work>} format
   */
  constructor(page, format) {
    this.page = page;
    this.format = format;
    /** The device also keeps the work that was last replaced, under this name. */
    this.earlierName = `${page} earlier`;
  }

  /**
   * Throws a `Problem` that says why it cannot be opened.
   * @param {string} text
   */
  parsed(text) {
    let detail = say("list_damaged");
    try {
      const found = JSON.parse(text);
      // Explore once kept its work bare.
      const saved = "crossout" in found ? found : { crossout: this.page, version: 0, work: found };
      if (saved.crossout !== this.page) detail = say("list_other_page", { page: String(saved.crossout) });
      else if (saved.version > this.format.version) detail = say("list_newer");
      else return this.format.opened(saved.work, saved.version);
    } catch {
      // It is damaged.
    }
    throw new Problem({ detail });
  }

  /** @param {Work} work */
  #written(work) {
    return JSON.stringify({ crossout: this.page, version: this.format.version, work: this.format.trimmed(work) });
  }

  /** @param {string} name */
  async #keptOrBlank(name) {
    try {
      return this.parsed((await keptSecret(name)) ?? "");
    } catch {
      return this.format.blank();
    }
  }

  /** @type {(name: string, work: Work) => boolean | Promise<boolean>} */
  #keepUnder(name, work) {
    const [text, lesser] = [this.#written(work), this.#written(this.format.withoutSecrets(work))];
    return text === lesser ? keep(name, text) : keepSecret(name, text, lesser);
  }

  /** What this device has kept, or else a fresh start. */
  async kept() {
    const work = await this.#keptOrBlank(this.page);
    this.#lastKept = this.#written(work);
    return work;
  }

  /**
   * Says whether the device has all of it now, if anything has changed.
   * @param {Work} work
   */
  async keep(work) {
    const text = this.#written(work);
    // An idle tab must not overwrite what another has kept.
    if (text === this.#lastKept) return undefined;
    this.#lastKept = text;
    return this.#keepUnder(this.page, work);
  }

  hasEarlier() {
    return kept(this.earlierName) !== undefined;
  }

  earlier() {
    return this.#keptOrBlank(this.earlierName);
  }

  /** @param {Work} work */
  keepAsEarlier(work) {
    void this.#keepUnder(this.earlierName, work);
  }

  /** @param {Work} work */
  asFile(work) {
    const text = this.#written(this.format.withoutSecrets(work));
    download(
      `${say("list_file_name", { page: this.page })}.crossout.json`,
      new Blob([text], { type: "application/json" }),
    );
  }
}
