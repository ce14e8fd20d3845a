import { expect } from "@playwright/test";
import { button, findReview, visit } from "./support/actions";
import { test } from "./support/fixtures";

const MOST_TABS = 150;

/** Tabs towards it from wherever the focus is, so a control that Tab never reaches fails the test. */
async function reach(page, control) {
  await expect(control).toBeEnabled();
  const element = await control.elementHandle();
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    const key = await element.evaluate((own) => {
      const place = document.activeElement.compareDocumentPosition(own);
      return place && (place === Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab");
    });
    if (!key) return;
    await page.keyboard.press(key);
  }
  throw new Error(`Tab does not reach ${control}`);
}

async function press(page, control) {
  await reach(page, control);
  await page.keyboard.press("Enter");
}

async function decide(page, trigger, confirmation, text) {
  await press(page, trigger);
  const dialog = page.getByRole("dialog");
  if (text) {
    await reach(page, dialog.getByRole("textbox").first());
    await page.keyboard.type(text);
  }
  await press(page, button(dialog, confirmation));
  await expect(dialog).toBeHidden();
}

test("every step of a review, from an override to the released file, needs only the keyboard", async ({
  inDemoAs,
}) => {
  const manager = await inDemoAs("Index Manager");
  const draft = await findReview(manager, "Southbound", "Draft");
  const inCommittee = await findReview(manager, "Korea Tech+", "In committee");

  await visit(manager, draft);
  await expect(manager.getByRole("status", { name: "Working out the close calls" })).toBeHidden();
  await decide(manager, button(manager, "Keep…").first(), "Confirm override", "Its price was a misprint.");
  await expect(manager.getByRole("table", { name: "Additions and deletions" })).toContainText("a misprint");
  await press(manager, button(manager, /^Accept all/));
  await expect(button(manager, /^Accept all/)).toBeHidden();
  await press(
    manager,
    manager.getByRole("navigation", { name: "Review" }).getByRole("link", { name: "Approval" }),
  );
  await decide(manager, button(manager, "Waive…"), "Waive", "The file was cut from the underlying index.");
  await decide(manager, button(manager, "Submit to the committee…"), "Submit");
  await expect(button(manager, "Submit to the committee…")).toBeHidden();

  const member = await inDemoAs("Committee Member A");
  await visit(member, `${inCommittee}/approval`);
  await decide(member, button(member, "Approve…"), "Approve");

  await visit(manager, `${inCommittee}/approval`);
  await decide(manager, button(manager, "Release…"), "Release");
  const downloading = manager.waitForEvent("download");
  await press(manager, manager.getByRole("link", { name: "Constituent file as CSV" }));
  expect((await downloading).suggestedFilename()).toMatch(/^made-up-korea-tech-20-.*-constituents\.csv$/);
});
