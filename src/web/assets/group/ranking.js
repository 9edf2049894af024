// Putting the things in order, by tapping them or by dragging: all of them for crossout, or some as a wish list.

import { Digits } from "../api.js";
import { button, buttons, fill, FOR_NUMBERS, h, labelled, option, quiet, textField } from "../dom.js";
import { say } from "../say.js";
import { digitsOf } from "../words.js";
import { letDrag } from "./dragging.js";
import { linesOf } from "./lines.js";
import { photoOf } from "./photos.js";
import { lookCloser, tileOf } from "./things.js";

/** @typedef {import("./calls.js").Group} Group */
/** @typedef {import("./lines.js").Line} Line */

/** It changes `typed` as she ranks. */
export class Ranking {
  frame = h("div", { id: "ranking" });
  #list = h("ol", { class: "ranked" });
  #count = h("p", { class: "total", role: "status" });
  /** By an item's id. @type {Map<string, { tile: HTMLElement, mark: HTMLElement, row: HTMLElement }>} */
  #parts = new Map();

  /**
   * @param {Group} group
   * @param {import("./links.js").Typed} typed
   * @param {() => void} changed
   */
  constructor(group, typed, changed) {
    this.typed = typed;
    this.changed = changed;
    this.currency = group.terms.currency;
    this.isWishList = group.method === "turns";
    const lines = linesOf(group).filter((line) => line.isRanked);
    for (const line of lines) {
      const toggle = () => this.#set(this.order.includes(line.id) ? this.#without(line.id) : [...this.order, line.id]);
      this.#parts.set(line.id, { ...tileOf(group, line, toggle), row: this.#row(group, line) });
    }
    const ranked = Object.keys(typed.ranks).filter((id) => this.#parts.has(id));
    /** The ids, best first. */
    this.order = ranked.toSorted((one, other) => Number(typed.ranks[one]) - Number(typed.ranks[other]));
    this.limit = textField(typed.limit, (text) => this.#change({ limit: text }), { ...FOR_NUMBERS, id: "limit" });
    this.rest = button({}, () => this.#set([...this.order, ...this.#unranked()]), say("picking_add_rest"));
    fill(
      this.frame,
      h(
        "p",
        {},
        this.isWishList ? say("picking_rank_wishes") : say("picking_rank_all"),
        group.terms.money === "appraisals" && ` ${say("picking_charged")}`,
      ),
      h("div", {}, h("div", { class: "things" }, ...[...this.#parts.values()].map(({ tile }) => tile)), this.#count),
      h("h3", {}, say("picking_your_order")),
      quiet(say("picking_drag_advice")),
      this.#list,
      buttons(this.rest),
      ...this.#options(),
      group.instalments && labelled(say("picking_limit"), this.limit),
    );
    this.update(group);
  }

  #options() {
    const { way, isAuto = false } = this.typed;
    const pass = (/** @type {boolean} */ passes) => this.#change({ way: passes ? "pass" : "ranking" });
    if (!this.isWishList) return [option({ id: "pass" }, way === "pass", pass, say("picking_want_none"))];
    const words = say("picking_away");
    return [
      option({ id: "auto" }, isAuto, (isTicked) => this.#change({ isAuto: isTicked }), words),
      option({ id: "pass" }, way === "pass", pass, say("picking_pass_after_list")),
    ];
  }

  /** @type {(group: Group, line: Line) => HTMLElement} */
  #row(group, line) {
    const { id, name } = line;
    /** @type {(by: number, sign: string, words: string) => HTMLElement} */
    const mover = (by, sign, words) => {
      const move = () => {
        this.#set(this.#without(id).toSpliced(Math.max(0, this.order.indexOf(id) + by), 0, id));
        element.focus();
      };
      const element = button({ "aria-label": words }, move, sign);
      return element;
    };
    const handle = h("span", { class: "handle", "aria-hidden": "true" }, "☰");
    const row = h(
      "li",
      { "data-id": id },
      handle,
      button({ class: "link" }, () => lookCloser(group, line), photoOf(group, id), h("bdi", {}, name)),
      mover(-1, "↑", say("picking_move_up", { item: name })),
      mover(1, "↓", say("picking_move_down", { item: name })),
      button({ "aria-label": say("picking_unrank", { item: name }) }, () => this.#set(this.#without(id)), "×"),
    );
    letDrag(row, handle, () => this.#set([...this.#list.querySelectorAll("li")].map((one) => one.dataset.id ?? "")));
    return row;
  }

  /** @param {string} id */
  #without(id) {
    return this.order.filter((other) => other !== id);
  }

  #unranked() {
    const ranked = new Set(this.order);
    return [...this.#parts.keys()].filter((id) => !ranked.has(id));
  }

  /** @param {Partial<import("./links.js").Typed>} fields */
  #change(fields) {
    Object.assign(this.typed, fields);
    this.changed();
  }

  /** @param {string[]} order */
  #set(order) {
    this.order = order;
    this.#draw();
    this.#change({ ranks: Object.fromEntries(order.map((id, above) => [id, String(above + 1)])) });
  }

  #draw() {
    const ranks = new Map(this.order.map((id, above) => [id, String(above + 1)]));
    for (const [id, { tile, mark, row }] of this.#parts) {
      tile.ariaPressed = String(ranks.has(id));
      if (mark.textContent !== (ranks.get(id) ?? "")) fill(mark, ranks.get(id));
      if (!ranks.has(id)) row.remove();
    }
    // A row that is in its place stays there, and so a drag outlasts somebody else's pick.
    if (!this.#list.querySelector(".dragged")) {
      this.order.forEach((id, above) => {
        const [row, there] = [this.#parts.get(id)?.row, this.#list.children[above] ?? null];
        if (row && row !== there) this.#list.insertBefore(row, there);
      });
    }
    const left = this.#unranked().length;
    this.rest.hidden = left === 0;
    const count = this.order.length;
    fill(
      this.#count,
      this.isWishList ? say("picking_ranked", { count }) : say("picking_ranked_and_left", { count, left }),
    );
  }

  /**
   * What has been taken leaves the list.
   * @param {Group} group
   */
  update(group) {
    for (const [id, { tile, row }] of this.#parts) {
      if (Object.hasOwn(group.turns?.left ?? {}, id)) continue;
      tile.remove();
      row.remove();
      this.#parts.delete(id);
    }
    this.order = this.order.filter((id) => this.#parts.has(id));
    this.#draw();
  }

  /**
   * The body to put, or else what must first be mended.
   * @param {boolean} isDraft
   */
  values(isDraft) {
    const [passes, left] = [this.typed.way === "pass", this.#unranked().length];
    const limit = this.limit.isConnected ? this.typed.limit.trim() : "";
    const most = digitsOf(limit, this.currency);
    if (limit && !most) return say("picking_bad_limit");
    if (!this.isWishList && !isDraft && !passes && left > 0) return say("picking_unranked", { count: left });
    return {
      ranking: this.isWishList || !passes ? this.order : undefined,
      pass: passes || undefined,
      auto: (this.isWishList && this.typed.isAuto) || undefined,
      limit: most && new Digits(most),
      draft: isDraft || undefined,
    };
  }
}
