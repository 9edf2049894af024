// Showing the service's agreement. The page lays none of it out, so what is printed is what the service wrote.

import { button, buttons, h } from "./dom.js";

/**
 * The agreement of a page that the service made. On the screen, what each must do comes first.
 * @type {(page: string, ...downloads: HTMLElement[]) => HTMLElement}
 */
export function agreementOf(page, ...downloads) {
  // The service has escaped all that people typed. The page's own style would break this page's policy.
  const template = h("template");
  template.innerHTML = page.slice(page.indexOf("<article"), page.lastIndexOf("</article>"));
  const duties = [...template.content.querySelectorAll(".duty")].map((duty) => h("li", {}, duty.textContent ?? ""));
  const warnings = [...template.content.querySelectorAll(".warning")].map((one) => h("p", {}, one.textContent ?? ""));
  return h(
    "div",
    { id: "agreement" },
    h(
      "div",
      { class: "unprinted" },
      h("ul", { class: "payments" }, ...duties),
      warnings.length > 0 && h("div", { class: "question" }, h("strong", {}, "Before you sign"), ...warnings),
      buttons(
        button({ class: "primary" }, () => print(), "Print the agreement"),
        ...downloads,
      ),
    ),
    h("div", { class: "paper" }, template.content),
  );
}
