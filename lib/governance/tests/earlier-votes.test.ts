import { expect, test } from "vitest";
import { verifyPack } from "../../evidence/verify-pack";
import { verifyLog } from "../../ledger/verify-log";
import { listVersions } from "../../queries/levels/versions-view";
import { evidencePack } from "../../papers/review-downloads";
import { REASON } from "../../testing/committee";
import { upgradedWorkspace } from "../../testing/version-2";
import { currentMotions } from "../committees/subjects";
import { stoodAside, tally } from "../committees/tally";
import { proposalsFor } from "../events/proposal";
import { readEvent } from "../events/stored-event";
import { dueRecalculation } from "../levels/recalculation";
import { checklist } from "../reviews/checklist";
import { loadReview } from "../reviews/load-review";

// e2e/fixtures/version-2/README.md says what each vote was.
test("votes that were open before motions were one still count, can be changed, and can be finished", async () => {
  const { workspace, db, run, context } = await upgradedWorkspace();
  const logged = await db.ledgerEntry.findMany({ orderBy: { seq: "asc" } });
  const open = Object.fromEntries(
    (await currentMotions(workspace, { outcome: null })).map((motion) => [motion.kind, motion]),
  );
  expect(
    Object.fromEntries(
      Object.entries(open).map(([kind, motion]) => [
        kind,
        [motion.by.id, tally(motion).approvers, tally(motion).needed, stoodAside(motion, "dan")],
      ]),
    ),
  ).toEqual({
    review: ["manager", ["ann"], 3, true],
    event: ["manager", ["ann"], 2, true],
    recalculation: ["manager", ["ann"], 2, false],
    "rule-change": ["manager", ["ann"], 3, false],
  });
  const carried = await currentMotions(workspace, { outcome: "carried" });
  expect(new Set(carried.map(({ kind }) => kind)).size).toBe(4);
  for (const { approvedBy, votes, title } of carried)
    expect(approvedBy.toSorted(), title).toEqual(
      votes.flatMap(({ voter, choice }) => (choice === "approve" ? voter.id : [])).sort(),
    );
  expect((await listVersions(context("auditor"), "korea-tech-20"))[0].motion.approvedBy).toHaveLength(2);

  const vote = (who, { id }, choice = "approve") => run(who, "vote-on-motion", { motionId: id, choice });
  await vote("ann", open["rule-change"], "abstain");
  for (const who of ["ben", "cat"]) await vote(who, open["rule-change"]);
  expect(
    await run("ann", "vote-on-rule-change", { changeId: open["rule-change"].id, choice: "approve" }),
  ).toEqual({
    state: "approved",
  });

  await vote("ben", open.recalculation);
  const { hash } = await dueRecalculation(workspace, "asia-top-capped");
  expect(await run("manager", "release-recalculation", { indexId: "asia-top-capped", hash })).toEqual({
    version: 2,
  });

  await expect(vote("dan", open.event)).rejects.toThrow("You have stood aside");
  await vote("ben", open.event);
  const [proposal] = await proposalsFor(workspace, await readEvent(db, 4));
  await run("manager", "release-event", { eventId: 4, series: proposal.series, hash: proposal.hash });

  // The review was worked out by the earlier version, so it is voted on again. The recusal holds.
  const reviewId = open.review.subjectId;
  const act = async (who, name, input = {}) =>
    run(who, name, {
      reviewId,
      revisionHash: (await loadReview(workspace, reviewId)).revisionHash,
      ...input,
    });
  await act("manager", "refresh-review");
  const { result, rulebook, manifest } = await loadReview(workspace, reviewId);
  for (const { kind, subject, answer } of checklist(result, rulebook, manifest.decisions))
    if (!answer)
      await act("manager", kind === "acceptance" ? "accept-changes" : "answer-finding", {
        subject,
        subjects: [subject],
        reason: REASON,
      });
  await act("manager", "submit-review");
  await expect(act("dan", "cast-vote", { choice: "approve" })).rejects.toThrow("You have stood aside");
  for (const who of ["ann", "ben", "cat"]) await act(who, "cast-vote", { choice: "approve" });
  await act("manager", "release-review");

  expect(await db.motion.count({ where: { outcome: null } })).toBe(0);
  expect(await db.ledgerEntry.findMany({ orderBy: { seq: "asc" }, take: logged.length })).toEqual(logged);
  expect(await verifyLog(db, workspace.notary)).toMatchObject({ intact: true });
  const pack = await evidencePack(context("auditor"), reviewId);
  expect(await verifyPack("pack.zip", pack.bytes)).toMatchObject({ faults: [] });
});
