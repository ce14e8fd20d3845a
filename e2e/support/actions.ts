import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import Papa from "papaparse";

export const PASSWORD = "correct horse battery";

export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });
export const row = (page, table, text) =>
  page.getByRole("table", { name: table }).getByRole("row").filter({ hasText: text });

/** Waits until a page's scripts have taken over, before which its buttons do nothing. */
export const ready = (page) => expect(page.locator("html[data-ready]")).toBeAttached();

export async function visit(page, url) {
  await page.goto(url);
  await ready(page);
}

/** Signing in loads a new page, whose heading shows before it is ready. */
export async function signedIn(page) {
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  await ready(page);
}

/** The places of a review that gather several pages. */
const PLACES = {
  Selection: ["Ranking", "Countries", "Screens"],
  Weights: ["Before and after", "Capping", "Trades", "Sub-indices"],
  Checks: ["Warnings", "Discretion", "What if"],
  Record: ["Files", "Log"],
};

/** Opens a page of the review in view, by way of its place if need be. */
export async function openTab(page, name) {
  const tabs = page.getByRole("navigation", { name: "Review" });
  const [place, pages] = Object.entries(PLACES).find(([, own]) => own.includes(name)) ?? [];
  const link = tabs.getByRole("link", { name });
  await expect(tabs).toBeVisible();
  const goesVia = place && !(await link.isVisible());
  if (goesVia) await tabs.getByRole("link", { name: place }).click();
  if (!goesVia || name !== pages[0]) await link.click();
  await expect(link).toHaveAttribute("aria-current", "page");
}

/** Presses a button, fills in the dialog that it opens, and confirms. */
export async function confirm(page, trigger, confirmation, text) {
  await trigger.click();
  const dialog = page.getByRole("dialog").filter({ has: button(page, "Cancel") });
  if (text) await dialog.getByRole("textbox").first().fill(text);
  await button(dialog, confirmation).click();
  await expect(dialog).toBeHidden();
}

/** The same for a dialog of several fields, which `values` gives by their labels. Without a trigger, it is open. */
export async function fill(page, trigger, values, confirmation) {
  await trigger?.click();
  const dialog = page.getByRole("dialog").filter({ has: button(page, "Cancel") });
  for (const [label, value] of Object.entries(values)) {
    const field = dialog.getByLabel(label, { exact: true });
    await ((await field.evaluate(({ tagName }) => tagName === "SELECT"))
      ? field.selectOption(value)
      : field.fill(value));
  }
  await button(dialog, confirmation).click();
  await expect(dialog).toBeHidden();
}

export async function choosePassword(page, submit) {
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByLabel("The same again").fill(PASSWORD);
  await button(page, submit).click();
}

/** Follows the server's one-time link, as an administrator who also prepares reviews. */
export async function setUpWorkspace(page, server) {
  await visit(page, server.setupLink);
  await page.getByLabel("Your name").fill("First Manager");
  await page.getByLabel("E-mail address").fill("manager@example.test");
  await page.getByLabel("I will prepare reviews too").check();
  await choosePassword(page, "Create the workspace");
  await signedIn(page);
}

/** Adds a committee member, who follows their link in `newcomer`. */
export async function addMember(admin, newcomer, name) {
  await visit(admin, "/people");
  await button(admin, "Add a person").click();
  await admin.getByLabel("Name", { exact: true }).fill(name);
  await admin.getByLabel("E-mail address").fill(`${name.replaceAll(" ", ".")}@example.test`);
  await admin.getByLabel("Committee member").check();
  await button(admin, "Add and get link").click();
  await visit(newcomer, await admin.getByLabel("One-time link").inputValue());
  await choosePassword(newcomer, "Set password and sign in");
  await signedIn(newcomer);
  return newcomer;
}

export const upload = (scope, label, file) =>
  scope
    .getByLabel(label, { exact: true })
    .setInputFiles(
      typeof file === "string"
        ? file
        : { name: file.name, mimeType: "text/csv", buffer: Buffer.from(file.bytes) },
    );

/** `files` is keyed by the label of each file's field. */
export async function chooseFiles(page, index, month, files) {
  await visit(page, "/reviews/new");
  await page.getByLabel("Index", { exact: true }).selectOption(index);
  await page.getByLabel("Review month").selectOption(month);
  for (const [label, file] of Object.entries(files)) await upload(page, label, file);
}

export async function openReview(page, index, month, files) {
  await chooseFiles(page, index, month, files);
  await button(page, "Open the review").click();
}

export async function download(page, name, within = page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    within.getByRole("link", { name }).click(),
  ]);
  const bytes = readFileSync(await file.path());
  return {
    name: file.suggestedFilename(),
    bytes,
    rows: () => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data,
  };
}

/** The address of the demo's review of an index that is in a given state. */
export async function findReview(page, name, state) {
  await visit(page, "/reviews");
  return row(page, "Reviews", name).filter({ hasText: state }).getByRole("link").getAttribute("href");
}
