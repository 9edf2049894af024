// Finds words that a reader cannot see whole.

import assert from "node:assert/strict";

/** Runs in the page. It gives each element whose words are wider or taller than their box, with those words. */
function cutOff() {
  /** For rounding. */
  const SLACK = 2;
  /** What a menu's arrow takes. */
  const ARROW = 16;
  const pen = document.createElement("canvas").getContext("2d");
  const widthOf = (text, style) => Object.assign(pen, { font: style.font }).measureText(text).width;
  const roomIn = (element, style) =>
    element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);

  function hiddenWords(element) {
    const style = getComputedStyle(element);
    const isTooLong = (text, room) => widthOf(text, style) > room + SLACK;
    if (element.matches("select")) {
      const chosen = element.selectedOptions[0]?.label ?? "";
      const isOneLine = element.clientHeight < 2 * parseFloat(style.lineHeight);
      return isOneLine && isTooLong(chosen, roomIn(element, style) - ARROW) && chosen;
    }
    // What was typed can be scrolled, but a hint cannot.
    if (element.matches("input"))
      return !element.value && isTooLong(element.placeholder, roomIn(element, style)) && element.placeholder;
    const label = getComputedStyle(element, "::before");
    const isLabelClipped = element.dataset.label && label.content !== "none" && label.overflowX === "hidden";
    if (isLabelClipped && widthOf(element.dataset.label, label) > parseFloat(label.width) + SLACK)
      return element.dataset.label;
    const isTooWide = element.scrollWidth > element.clientWidth + SLACK;
    const isTooTall = style.overflowY === "hidden" && element.scrollHeight > element.clientHeight + SLACK;
    return element.clientWidth > 1 && (isTooWide || isTooTall) && element.innerText;
  }

  // A user's own sheet scrolls, and a tap on a thing's tile shows all that is said of it.
  const PASSED_OVER = "textarea, option, :has(> .cells), .thing small";
  const shown = [...document.querySelectorAll(`body *:not(${PASSED_OVER})`)].filter((element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
  );
  const nameOf = (element) => [element.localName, element.id, ...element.classList].filter(Boolean).join(".");
  return shown.flatMap((element) => {
    const words = hiddenWords(element);
    return words ? [`${nameOf(element)}: ${words.slice(0, 60)}`] : [];
  });
}

/** The page is no wider than its window, and none of its words are cut off. */
export async function assertFits(page) {
  assert.deepEqual([...new Set(await page.evaluate(cutOff))], []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
}
