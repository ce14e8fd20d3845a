import { expect, test } from "vitest";
import { listCommittees } from "../../queries/committees";
import { sinceLastSeen } from "../../queries/reviews/readings";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { ladder } from "../../testing/market";
import { readReview } from "../reviews/embargo";

const APPROVE = { choice: "approve" };

test("a committee needs a chair among its members and quorums that it can meet, and its changes are logged", async () => {
  const { seat, log } = await committee();
  for (const [changes, refusal] of [
    [{ chairId: "dan" }, "chair must be one of the members"],
    [{ quorum: 1 }, "at least 2"],
    [{ quorum: 3, higherQuorum: 2 }, "cannot be lower"],
    [{ higherQuorum: 4 }, "needs at least 4 members"],
    [{ memberIds: ["ann", "ann", "cat"] }, "needs at least 3 members"],
    [{ memberIds: ["ann", "cat", "auditor"] }, "have that role"],
    [{ managerIds: ["nobody"] }, "have that role"],
    [{ series: "Other" }, "no such series"],
  ])
    await expect(seat("Asia Tech+", changes), refusal).rejects.toThrow(refusal);
  await seat();
  expect(await log()).toMatchObject([
    {
      action: "set-committee",
      before: expect.stringContaining("everyone with the role"),
      after: "Chair: cat. Members: ann, ben, cat. Managers: manager. Quorum 2, or 3 for a departure.",
    },
  ]);
});

test("only the series' own managers and members act, and a member who leaves stops counting at once", async () => {
  const { seat, open, approve, vote, act, review } = await committee();
  await seat();
  await expect(open(STANDARD, { who: "dual" })).rejects.toThrow("an index manager of Asia Tech+");
  await open().then(approve);
  await expect(vote("dan")).rejects.toMatchObject({ kind: "forbidden" });
  await expect(act("dual", "release-review")).rejects.toMatchObject({ kind: "forbidden" });
  await seat("Asia Tech+", { memberIds: ["ann", "cat", "dan"] });
  expect(await review()).toMatchObject({ state: "in-committee", tally: { approvers: ["ann"] } });
});

test("a departure from the rules needs the higher quorum, to which an abstention adds nothing", async () => {
  const { seat, open, override, approve, act, vote, review } = await committee();
  await seat("Asia Tech+", { memberIds: ["ann", "ben", "cat", "dan"] });
  await open();
  await override("C25", "keep");
  await approve();
  expect(await act("dan", "cast-vote", { choice: "abstain", comment: "Undecided" })).toEqual({
    state: "in-committee",
  });
  await expect(act("dan", "cast-vote", { choice: "abstain" })).rejects.toThrow("You have voted that way");
  await expect(act("manager", "release-review")).rejects.toThrow(
    "needs 3 approvals from committee members and has 2",
  );
  await vote("cat");
  expect((await review()).tally).toMatchObject({
    approvers: ["ann", "ben", "cat"],
    rule: "departure",
    met: true,
  });
});

test("a rejection undoes an approval, and a tab from before it cannot vote on the next submission", async () => {
  const { open, approve, submit, act, review } = await committee();
  await open().then(approve);
  const { submission, revisionHash } = await review();
  expect(await act("cat", "cast-vote", { choice: "reject", comment: REASON })).toEqual({ state: "draft" });
  await expect(act("manager", "release-review")).rejects.toThrow("and has 0");
  await submit();
  expect((await review()).revisionHash).toBe(revisionHash);
  await expect(act("dan", "cast-vote", { ...APPROVE, submissionId: submission.id })).rejects.toThrow(
    "submitted again since you loaded it",
  );
  await act("dan", "cast-vote", { ...APPROVE, submissionId: (await review()).submission.id });
  expect((await review()).tally.approvers).toEqual(["dan"]);
});

test("a member who declares an interest still counts; one who stands aside does not, even after voting", async () => {
  const { open, approve, act, vote, review } = await committee();
  const declare = (who, recused) =>
    act(who, "declare-conflict", { interest: "Holds shares in C14.", recused });
  await open().then(approve);
  await declare("ann", false);
  expect((await review()).state).toBe("approved");
  await declare("ben", true);
  await declare("cat", true);
  await expect(act("manager", "release-review")).rejects.toThrow("and has 1");
  await expect(vote("cat")).rejects.toThrow("stood aside");
  await expect(declare("ben", false)).rejects.toThrow("already stood aside");
  await vote("dan");
  await act("manager", "release-review");
  expect((await review()).publications[0].approvedBy).toEqual(["ann", "dan"]);
  await expect(declare("dan", true)).rejects.toThrow("closed");
});

test("a double click votes once and releases once, even under different keys", async () => {
  const { open, submit, vote, run, on, db } = await committee();
  await open().then(submit);
  const target = await on();
  const thrice = async (...request) =>
    (await Promise.allSettled([1, 2, 3].map(() => run(...request))))
      .map(({ reason }) => reason?.kind ?? "done")
      .sort();
  expect(await thrice("ann", "cast-vote", { ...target, ...APPROVE })).toEqual([
    "conflict",
    "conflict",
    "done",
  ]);
  await vote("ben");
  expect(await thrice("manager", "release-review", target)).toEqual(["conflict", "conflict", "done"]);
  expect([await db.motionVote.count(), await db.publication.count()]).toEqual([2, 1]);
});

test("after a change, each member is shown what differs from the revision that they voted on or read", async () => {
  const { open, submit, vote, override, load, review, context } = await committee();
  const since = async (who) => sinceLastSeen(context(who), await review());
  const { id } = await open();
  await submit();
  await vote("ann");
  expect(await since("ann")).toBeNull();
  await override("C25", "keep");
  for (const who of ["ann", "ben"]) await readReview(context(who), id, "Read the changes");
  await load({ securities: ladder(31) });

  const voter = await since("ann");
  expect(voter).toMatchObject({
    number: 2,
    voted: true,
    moves: [
      { company: "C20", to: null },
      { company: "C25", from: null },
    ],
  });
  expect(voter.causes).toEqual([
    expect.stringMatching(/^Securities: .* was replaced/),
    expect.stringMatching(/^New: Kept Name C25, rule 2\.2\.2/),
    "No longer in force: the acceptance of 2 changes",
  ]);
  expect(await since("ben")).toMatchObject({ number: 3, voted: false, moves: [] });
  expect([await since("cat"), await since("admin")]).toEqual([null, null]);
});

test("the chair records the yearly review of the rules, which is then due a year later", async () => {
  const { seat, run, workspace, setDay } = await committee();
  await seat();
  const record = (who) => run(who, "record-rule-review", { series: "Asia Tech+", findings: REASON });
  await expect(record("ann")).rejects.toThrow("The chair records");
  setDay("2026-06-30");
  await record("cat");
  expect((await listCommittees(workspace)).find(({ series }) => series === "Asia Tech+").ruleReviewDue).toBe(
    "2027-06-30",
  );
});
