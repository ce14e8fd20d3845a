import { expect } from "@playwright/test";
import { button, confirm, fill, findReview, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a voter reads the notices that will go out, with the statement and without the reason, and the replaced one is marked", async ({
  inDemoAs,
}) => {
  const preview = (scope) => scope.getByRole("group", { name: "What the market will be told" });
  const [statement, reason] = ["subject of an agreed cash offer", "Trackers would buy it"];
  const chair = await inDemoAs("Committee Member A");
  const review = await findReview(chair, "Korea Tech+", "In committee");
  await visit(chair, `${review}/approval`);
  await expect(preview(chair)).toContainText(statement);
  await expect(preview(chair)).not.toContainText(reason);
  await confirm(chair, button(chair, "Approve…"), "Approve");

  const manager = await inDemoAs("Index Manager");
  await visit(manager, `${review}/approval`);
  await fill(manager, button(manager, "Announce…"), {}, "Announce");
  await expect(preview(manager)).toContainText("indicative changes” will be marked as superseded");
  await button(manager, "Release…").click();
  const dialog = manager.getByRole("dialog");
  const [opening] = /The changes take effect on [^.]+\./.exec(
    await preview(dialog).getByText("The changes take effect on").textContent(),
  );
  await button(dialog, "Release").click();
  await expect(dialog).toBeHidden();

  await visit(manager, "/notices");
  const notices = manager.getByRole("region", { name: "Published notices" });
  await expect(notices.getByRole("listitem").first()).toContainText(opening);
  await expect(notices).toContainText(statement);
  await expect(notices).not.toContainText(reason);
  await notices
    .getByRole("link", { name: /indicative changes$/ })
    .first()
    .click();
  await expect(manager.getByText("This notice no longer holds. It was superseded by")).toBeVisible();
});
