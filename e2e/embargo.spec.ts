import { expect } from "@playwright/test";
import { button, confirm, fill, findReview, openTab, row, visit } from "./support/actions";
import { test } from "./support/fixtures";
import { addressOf, ROUTES } from "./support/routes";

const SECRET = "An agreed cash takeover";
/** What brings the override into view, on a route that would not show it unasked. */
const QUERIES = {
  "/log": "?clause=2.2.2",
  "/api/reviews/[id]/precedents": "?clause=2.2.2",
  "/meetings/[number]": "?at=3",
};

test("a member of another committee learns nothing of a review by any route, until it is announced", async ({
  inDemoAs,
}) => {
  const manager = await inDemoAs("Index Manager");
  const review = await findReview(manager, "Korea Tech+", "In committee");
  await visit(manager, `${review}/discretion`);
  const attachment = await manager
    .getByRole("link", { name: "made-up-offer-timetable.txt" })
    .getAttribute("href");
  const company = /Forced out (.+?) 2\.2\.2/.exec(
    await manager.getByRole("region", { name: "Decisions in force" }).textContent(),
  )[1];
  await visit(manager, "/rulebooks");
  const change = await manager.getByRole("link", { name: "Lower the company cap" }).getAttribute("href");

  const admin = await inDemoAs("Administrator");
  await visit(admin, "/people");
  await button(row(admin, "People", "Demo Administrator"), "Edit access").click();
  await admin.getByLabel("Committee member").check();
  await button(admin, "Save").click();
  await expect(row(admin, "People", "Demo Administrator")).toContainText("Administrator, Committee member");

  // Two routes only take posts, and the demo's samples are made from a seed, not from any review.
  async function leaks({ request }) {
    const found = [];
    for (const route of ROUTES.filter((other) => !/commands|imports|samples/.test(other))) {
      const url = addressOf(route, {
        "/reviews/[id]": review,
        "/api/attachments/[id]": attachment,
        "/rule-changes/[id]": change,
      });
      const answer = await request.get(url + (QUERIES[route] ?? ""));
      const text = await answer.text();
      const own = /\/(reviews|attachments)\/\[id\]/.test(route);
      if ((own && answer.ok()) || text.includes(SECRET) || text.includes(company)) found.push(route);
    }
    return found;
  }
  expect(await leaks(admin)).toEqual([]);
  expect(await leaks(manager)).toEqual(
    expect.arrayContaining(["/log", "/meetings/[number]", "/reviews/[id]", "/api/attachments/[id]"]),
  );

  await visit(manager, `${review}/log`);
  await expect(row(manager, "Reads under embargo", /Downloaded DRAFT-.*changes\.csv/)).toContainText(
    "Demo Index Manager",
  );
  await expect(row(manager, "Reads under embargo", "Demo Administrator")).toBeHidden();

  const chair = await inDemoAs("Committee Member A");
  await visit(chair, `${review}/approval`);
  await confirm(chair, button(chair, "Approve…"), "Approve");
  await openTab(manager, "Approval");
  await fill(manager, button(manager, "Announce…"), {}, "Announce");
  await visit(admin, "/notices");
  await expect(admin.getByRole("region", { name: "Follow-ups" })).toContainText(
    `Consider a change to the rules. Forced out ${company}`,
  );
  await visit(admin, review);
  await expect(admin.getByRole("region", { name: "Brief" }).getByText(SECRET)).toBeVisible();
  expect(
    (await admin.request.get(`/api${review}/files/constituents.csv`)).headers()["content-disposition"],
  ).toContain("INDICATIVE-");
});
