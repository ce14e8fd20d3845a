import { expect } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { button, confirm, findReview, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("an abstention puts the quorum out of reach, the member changes it, and a manager withdraws the review", async ({
  inDemoAs,
}) => {
  const [member, manager] = [await inDemoAs("Committee Member A"), await inDemoAs("Index Manager")];
  const card = (page) => page.getByRole("region", { name: "Committee vote" });
  await visit(member, `${await findReview(member, "Korea Tech+", "In committee")}/approval`);
  await confirm(member, button(member, "Abstain…"), "Abstain");
  await expect(card(member)).toContainText("The quorum is out of reach.");
  await expect(button(member, "Abstain…")).toBeDisabled();
  // A toast that is fading out has too little contrast.
  await expect(member.locator("[data-sonner-toast]")).toHaveCount(0);
  await expectAccessible(member);

  await visit(manager, "/");
  await expect(manager.getByText("cannot get them while Demo Committee Member A abstains")).toBeVisible();
  await confirm(member, button(member, "Approve…"), "Approve");
  await expect(card(member)).toContainText("3 approvals; 3 needed");
  await expect(card(member)).toContainText("Earlier abstained");

  await visit(manager, member.url());
  await confirm(manager, button(manager, "Withdraw from the vote…"), "Withdraw", "A new file is on its way.");
  await expect(manager.getByText("This review was withdrawn from the committee.")).toBeVisible();
  await expect(card(manager)).toContainText("0 approvals; 3 needed");
  await expect(button(manager, "Submit to the committee…")).toBeEnabled();
});
