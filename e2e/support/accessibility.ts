import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** Marks each row or item that is built and styled exactly as two earlier ones beside it are. It runs in the page. */
function markRepeats() {
  const shape = (element) =>
    [
      element.tagName,
      element.getAttribute("class"),
      ...element.getAttributeNames(),
      element.textContent.trim() === "",
      `(${[...element.children].map(shape)})`,
    ].join();
  for (const list of document.querySelectorAll("tbody, ul, ol")) {
    const seen = new Map();
    for (const item of list.children) {
      item.removeAttribute("data-repeat");
      const key = shape(item);
      seen.set(key, (seen.get(key) ?? 0) + 1);
      item.toggleAttribute("data-repeat", seen.get(key) > 2);
    }
  }
}

/** Runs axe on the page as it stands: every rule in the light theme, and in the dark one the rules about colour. */
export async function expectAccessible(page, name = page.url()) {
  await page.evaluate(markRepeats);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveClass(new RegExp(`\\b${colorScheme}\\b`));
    // Axe is put into the page once, for the first theme.
    const axe = new AxeBuilder({ page, axeSource: colorScheme === "dark" ? undefined : "void 0;" })
      .setLegacyMode()
      .exclude("[data-repeat]")
      // Describing every element that passes takes as long as checking it.
      .options({ resultTypes: ["violations"] });
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.analyze();
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        `${name}, ${colorScheme}`,
      )
      .toEqual([]);
  }
}
