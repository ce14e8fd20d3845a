import { expect, test } from "vitest";
import { listFollowUps, listNotices } from "../../queries/notices";
import { previewNotices } from "../../queries/preview-notices";
import { expectFilesToStand } from "../../testing/released-files";
import { upgradedWorkspace } from "../../testing/version-2";
import { loadReview } from "../reviews/load-review";

test("an earlier release's notices and files get their marks, and its waiting reasons are never published", async () => {
  const { workspace, db, context } = await upgradedWorkspace();
  const reader = context("auditor");
  const march = (await listNotices(reader)).filter(({ reviewId }) => reviewId === "korea-tech-20-2026-03");
  expect(march.map(({ kind, status }) => `${kind} ${status}`).sort()).toEqual([
    "amendment current",
    "announcement superseded",
    "determination current",
    "determination current",
    "release superseded",
  ]);
  expect(await listFollowUps(reader)).toHaveLength(2);

  const files = await expectFilesToStand(reader);
  const listed = (indexId) =>
    files
      .filter((file) => file.indexId === indexId && file.date === "2026-03-23")
      .map(({ supersededBy }) => supersededBy === null);
  expect([listed("korea-tech-20"), listed("asia-top"), listed("geis")]).toEqual([
    [false, true],
    [true],
    [true],
  ]);
  const ofEvents = (await db.treatmentRelease.findMany()).flatMap((release) =>
    Object.keys(JSON.parse(release.files)),
  );
  expect(
    files
      .filter(({ releasedBy }) => releasedBy.startsWith("event:"))
      .map(({ name }) => `${name}.csv`)
      .sort(),
  ).toEqual(ofEvents.filter((name) => name.endsWith("-constituents.csv")).sort());

  const { id: reviewId, revisionHash, manifest } = await loadReview(workspace, "korea-tech-20-2026-09");
  const { id, reason } = manifest.decisions.find(({ kind }) => kind === "override");
  const { notices } = await previewNotices(reader, { of: "review", reviewId, revisionHash });
  expect(notices).toContainEqual(expect.objectContaining({ id, kind: "determination" }));
  expect(JSON.stringify(notices)).not.toContain(reason);
});
