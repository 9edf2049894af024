// What a plan says of the whole sheet: who the people are, and what its words and blanks mean.

import { button, h, labelled, select, textField } from "../dom.js";
import { say } from "../say.js";
import { addPerson, renamePerson } from "./plan.js";

/** @typedef {import("./plan.js").Plan} Plan */

const NEW = "+";
const SENSES = ["everyone", "sold", "zero", "nothing"];

/** @type {(plan: Plan, tabs: import("./plan.js").Tab[], changed: () => void) => HTMLElement} */
export function peopleOf(plan, tabs, changed) {
  const entry = (/** @type {{ name: string }} */ { name }, /** @type {number} */ index) => {
    const input = textField(name, () => {}, {
      id: `planned-${index}`,
      "aria-label": say("reading_person_label", { number: String(index + 1) }),
    });
    input.addEventListener("change", () => {
      const typed = input.value.trim();
      if (typed && !plan.people.some((person) => person.name === typed)) renamePerson(plan, tabs, name, typed);
      // The focus is on its way to another control, which must still be there.
      setTimeout(changed);
    });
    const remove = () => {
      renamePerson(plan, tabs, name);
      changed();
    };
    return h(
      "div",
      { class: "with-button" },
      input,
      button({ class: "remove", "aria-label": say("reading_no_person", { name }) }, remove, "×"),
    );
  };
  const add = () => {
    addPerson(plan, "");
    changed();
    /** @type {HTMLInputElement | null} */ (document.querySelector(`#planned-${plan.people.length - 1}`))?.select();
  };
  return h("div", { class: "people" }, ...plan.people.map(entry), button({}, add, say("reading_add_person")));
}

/** @type {(plan: Plan, text: string, index: number, changed: (word: string) => void) => HTMLElement} */
function wordMenu(plan, text, index, changed) {
  const known = plan.words?.find((word) => word.text === text);
  const choose = (/** @type {string} */ value) => {
    const [means, ...name] = value.split(":");
    const person = means === NEW ? addPerson(plan, text) : name.join(":") || undefined;
    const word = { text, means: person ? "person" : means, person };
    if (known) Object.assign(known, word);
    else (plan.words ??= []).push(word);
    changed(text);
  };
  const options = [
    ...(known ? [] : [["", say("reading_unchosen")]]),
    ...plan.people.map(({ name }) => [`person:${name}`, name]),
    ...SENSES.map((means) => [`${means}:`, say("reading_sense", { means })]),
    [NEW, say("reading_somebody_else")],
  ];
  const chosen = known ? `${known.means}:${known.person ?? ""}` : "";
  return labelled(
    say("reading_word_means", { word: text }),
    select(/** @type {[string, string][]} */ (options), chosen, choose, { id: `word-${index}`, "data-word": text }),
  );
}

/**
 * Only the settings that matter to this sheet. `changed` is given the codes of the guesses that a setting answers.
 * @type {(plan: Plan, proposal: import("./plan.js").Proposal, layout: import("../estate/model.js").Layout, changed: (...codes: string[]) => void) => HTMLElement[]}
 */
export function settingsOf(plan, { unsure, faults }, layout, changed) {
  const codes = new Set([...unsure, ...faults].map(({ code }) => code));
  const roles = new Set(plan.tabs.flatMap(({ columns }) => columns.map(({ role }) => role)));
  /** @type {(key: "blanks" | "one_figure" | "figures_for" | "decimal", label: string, options: Record<string, string>, code?: string) => HTMLElement} */
  const setting = (key, label, options, code = "") => {
    const choose = (/** @type {string} */ value) => {
      plan[key] = value;
      changed(code);
    };
    return labelled(label, select(Object.entries(options), plan[key] ?? "", choose, { id: key }));
  };
  const isOwnName = (/** @type {{ text: string, person?: string }} */ { text, person }) => text === person;
  const known = plan.words?.filter((word) => !isOwnName(word)).map(({ text }) => text) ?? [];
  const words = new Set([...known, ...faults.flatMap(({ word }) => word ?? [])]);
  const menus = [
    ...[...words].map((text, index) => wordMenu(plan, text, index, () => changed("words_name_nobody"))),
    (plan.blanks || codes.has("value_is_blank") || codes.has("blank_counts_at_amount")) &&
      setting("blanks", say("reading_blanks"), {
        unsaid: say("reading_blanks_unsaid"),
        zero: say("reading_blanks_zero"),
      }),
    (plan.one_figure || codes.has("figures_differ")) &&
      setting("one_figure", say("reading_one_figure"), {
        mean: say("reading_mean"),
        highest: say("reading_highest"),
        lowest: say("reading_lowest"),
        recipient: say("reading_recipients"),
      }),
    roles.has("count") &&
      layout !== "turns" &&
      (layout === "rooms"
        ? setting(
            "figures_for",
            say("reading_room_figure"),
            { each: say("reading_one_place"), all: say("reading_whole_room") },
            "room_is_shared",
          )
        : setting("figures_for", say("reading_pieces_figure"), {
            each: say("reading_one_piece"),
            all: say("reading_all_pieces"),
          })),
    setting("decimal", say("reading_decimal"), { point: "1,234.50", comma: "1.234,50" }, "decimal_mark_is_open"),
  ];
  return menus.filter((menu) => menu instanceof HTMLElement);
}
