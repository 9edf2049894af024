// The service's SVG, shown as images: nothing in an image can run.

import { fill, h } from "../dom.js";

/**
 * @param {HTMLElement} frame
 * @param {string} svg
 */
export function showPicture(frame, svg) {
  const old = frame.querySelector("img")?.src;
  if (old) URL.revokeObjectURL(old);
  const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  const alt = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("desc")?.textContent ?? "";
  fill(
    frame,
    h("a", { class: "picture", href: src, target: "_blank", title: "Open at full size" }, h("img", { src, alt })),
  );
}
