// The list of people.

import { button, fill, h, textField } from "./dom.js";
import { say } from "./say.js";
import { offerUndo } from "./undo.js";

export const MAX_PEOPLE = 20;
export const peopleFrame = h("div", { id: "people", class: "people" });

/**
 * `renamed` leaves this list as it is, and `reshaped` draws it anew. Enter in the last name calls `goOn`.
 * @template {{ name: string }} Person
 * @param {{ people: () => Person[], blank: () => Person, renamed: () => void, reshaped: () => void, goOn: () => void }} list
 */
export function showPeople({ people: listed, blank, renamed, reshaped, goOn }) {
  const people = listed();
  const focus = (/** @type {number} */ index) => peopleFrame.querySelectorAll("input")[index]?.focus();

  /** @param {number} index */
  function remove(index) {
    const name = people[index].name.trim() || say("list_nameless_person", { number: String(index + 1) });
    const done = say("list_removed_person", { person: name });
    const [person] = people.splice(index, 1);
    offerUndo(done, () => {
      listed().splice(index, 0, person);
      reshaped();
    });
    reshaped();
    focus(Math.max(index - 1, 0));
  }

  function add() {
    people.push(blank());
    reshaped();
    focus(people.length - 1);
  }

  /** @type {(person: Person, index: number) => HTMLElement} */
  function entry(person, index) {
    const rename = (/** @type {string} */ name) => {
      person.name = name;
      renamed();
    };
    const number = String(index + 1);
    const attributes = {
      id: `person-${index}`,
      "aria-label": say("list_person_name", { number }),
      placeholder: say("list_name"),
      enterkeyhint: "next",
    };
    const name = textField(person.name, rename, attributes);
    name.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      if (index + 1 < people.length) focus(index + 1);
      else goOn();
    });
    const remover = button(
      { class: "remove", "aria-label": say("list_remove_person", { number }) },
      () => remove(index),
      "×",
    );
    return h("div", { class: "with-button" }, name, people.length > 2 && remover);
  }

  fill(peopleFrame, ...people.map(entry), people.length < MAX_PEOPLE && button({}, add, say("list_add_person")));
}
