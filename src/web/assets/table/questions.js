// The reader's doubts and faults, each answered with a click. Their words come from the service.

import { button, h } from "../dom.js";

/** @typedef {(answers: Record<string, string>) => void} Answer */

/** @type {(option: import("../api.js").Remedy, answer: Answer) => HTMLElement} */
export const choice = ({ label, parameters }, answer) => button({}, () => answer(parameters), label);

/** @type {(doubt: import("../api.js").Doubt, answer: Answer) => HTMLElement} */
export function question({ parameter, choices, detail, options, checklist }, answer) {
  const legend = h("legend", {}, detail);
  const buttons = options.map((option) => choice(option, answer));
  if (!checklist) return h("fieldset", { class: "question" }, legend, h("div", { class: "buttons" }, ...buttons));

  const boxes = checklist.entries.map(({ value }) => h("input", { type: "checkbox", value }));
  const confirm = () => {
    const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
    answer({ ...checklist.with, [parameter]: [...ticked, checklist.rest].join() });
  };
  return h(
    "fieldset",
    { class: "question" },
    legend,
    h("p", {}, `${checklist.prompt}:`),
    ...checklist.entries.map(({ label }, index) => h("label", { class: "option" }, boxes[index], label)),
    h("div", { class: "buttons" }, button({}, confirm, "Go on with these ticked"), ...buttons.slice(choices.length)),
  );
}
