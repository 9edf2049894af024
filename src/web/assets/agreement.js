// Showing the service's agreement. The page lays none of it out, so what is printed is what the service wrote.

import { Problem, send } from "./api.js";
import { button, buttons, download, h } from "./dom.js";
import { say } from "./say.js";

const FILES = [
  ["xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  ["csv", "text/csv"],
];

/**
 * A button for each other form of the agreement that this request gives, and a place to say if one fails.
 * @type {(route: string, call: import("./api.js").Call) => HTMLElement[]}
 */
export function downloads(route, call) {
  const message = h("span", { class: "error", role: "alert" });
  const fetcher = (/** @type {string[]} */ [format, accept]) => {
    const fetchFile = async () => {
      try {
        const name = `${say("settle_file_name")}.${format}`;
        download(name, await send(route, { ...call, headers: { ...call.headers, accept } }));
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        message.textContent = error.message;
      }
    };
    return button({}, fetchFile, say("settle_download", { format }));
  };
  return [...FILES.map(fetcher), message];
}

/**
 * The agreement of a page that the service made. On the screen, what each must do comes first.
 * @type {(page: string, ...controls: HTMLElement[]) => HTMLElement}
 */
export function agreementOf(page, ...controls) {
  // The service has escaped all that people typed. The page's own style would break this page's policy.
  const template = h("template");
  template.innerHTML = page.slice(page.indexOf("<article"), page.lastIndexOf("</article>"));
  // A group's agreement may be in another language than the page.
  const lang = template.content.querySelector("article")?.lang ?? "";
  const duties = [...template.content.querySelectorAll(".duty")].map((duty) =>
    h("li", { lang }, duty.textContent ?? ""),
  );
  const warnings = [...template.content.querySelectorAll(".warning")].map((one) =>
    h("p", { lang }, one.textContent ?? ""),
  );
  return h(
    "div",
    { id: "agreement" },
    h(
      "div",
      { class: "unprinted" },
      h("ul", { class: "payments" }, ...duties),
      warnings.length > 0 &&
        h("div", { class: "question" }, h("strong", {}, say("settle_before_signing")), ...warnings),
      buttons(
        button({ class: "primary" }, () => print(), say("settle_print")),
        ...controls,
      ),
    ),
    h("div", { class: "paper" }, template.content),
  );
}
