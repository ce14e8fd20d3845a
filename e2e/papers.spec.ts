import { expect } from "@playwright/test";
import { pdfPages } from "../lib/testing/pdf";
import { button, confirm, download, findReview, openTab, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("the built app prints a pack with Korean and Chinese in it, and a published notice", async ({
  inDemoAs,
}) => {
  const member = await inDemoAs("Committee Member A");
  await visit(member, `${await findReview(member, "Korea Tech+", "In committee")}/approval`);
  await confirm(member, button(member, "Approve…"), "Approve", "동의합니다 贊成");
  await openTab(member, "Files");
  const pack = await download(member, "Committee pack as PDF");
  expect((await pdfPages(pack.bytes)).join(" ")).toMatch(
    /DRAFT · UNDER EMBARGO · MADE-UP DATA.*Demo Committee Member A Approved .* 동의합니다 贊成/,
  );

  await visit(member, "/notices");
  const notice = await download(member, /^CNBC Asia 100, .* final changes as PDF/);
  expect((await pdfPages(notice.bytes))[0]).toContain("The changes take effect on");
});
