import { expect } from "@playwright/test";

/** Names each piece of text that is beyond the window's sides, or cut off by something around it. It runs in the page. */
function clippedText() {
  const found = [];
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const holder = node.parentElement;
    if (!node.data.trim() || !holder.checkVisibility() || holder.closest(".sr-only, figure, option"))
      continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    const { left, right } = range.getBoundingClientRect();
    const frames = [{ left: 0, right: document.documentElement.clientWidth }];
    for (let around = holder; around; around = around.parentElement) {
      const { overflowX, position } = getComputedStyle(around);
      if (overflowX !== "visible") frames.push(around.getBoundingClientRect());
      if (position === "fixed") break;
    }
    if (frames.some((frame) => left < frame.left - 1 || right > frame.right + 1))
      found.push(node.data.trim());
  }
  return found;
}

/** Fails if the page scrolls sideways, or if any of its words cannot be read without doing so. */
export async function expectNothingClipped(page) {
  expect(await page.evaluate(clippedText), page.url()).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth),
    page.url(),
  ).toBe(0);
}
