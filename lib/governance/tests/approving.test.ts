import { expect, test } from "vitest";
import { sha256 } from "../../ledger/hash";
import { reviewFile } from "../../papers/review-downloads";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { onBothDatabases } from "../../testing/databases";
import { files, ladder } from "../../testing/market";

const APPROVE = { choice: "approve" };

onBothDatabases("approving", (connect) => {
  test("it takes two members' approvals, one each, and only after submission", async () => {
    const { open, submit, act } = await committee(await connect());
    await open();
    await expect(act("ann", "cast-vote", APPROVE)).rejects.toThrow("has not been submitted");
    await submit();
    expect(await act("ann", "cast-vote", APPROVE)).toEqual({ state: "in-committee" });
    await expect(act("ann", "cast-vote", APPROVE)).rejects.toThrow("You have voted");
    await expect(act("manager", "release-review")).rejects.toThrow(
      "needs 2 approvals from committee members and has 1",
    );
    expect(await act("ben", "cast-vote", APPROVE)).toEqual({ state: "approved" });
  });

  test("a member who opened, changed or only submitted the review cannot vote on it", async () => {
    const { open, submit, act, override } = await committee(await connect());
    const handsOn = [
      () => open(STANDARD, { who: "dual" }).then(submit),
      () =>
        open()
          .then(() => override("C25", "keep", "dual"))
          .then(submit),
      () =>
        open()
          .then(submit)
          .then(() => act("ann", "cast-vote", { choice: "send-back", comment: REASON }))
          .then(() => act("dual", "submit-review")),
    ];
    for (const prepare of handsOn) {
      await prepare();
      await expect(act("dual", "cast-vote", APPROVE)).rejects.toThrow("helped to prepare");
      await act("manager", "discard-review", { reason: REASON });
    }
    await open().then(submit);
    await expect(act("dual", "cast-vote", APPROVE)).resolves.toBeDefined();
  });

  test("one member sends it back with a reason, and earlier approvals do not carry over", async () => {
    const { open, submit, act, review } = await committee(await connect());
    await open().then(submit);
    await act("ann", "cast-vote", APPROVE);
    await expect(act("ben", "cast-vote", { choice: "send-back", comment: "" })).rejects.toThrow(
      "Write a reason",
    );
    expect(await act("ben", "cast-vote", { choice: "send-back", comment: REASON })).toEqual({
      state: "draft",
    });
    await submit();
    await act("cat", "cast-vote", APPROVE);
    expect((await review()).state).toBe("in-committee");
  });

  test("any change voids the votes, and a vote on the old revision is refused", async () => {
    const { open, approve, submit, act, run, on, override, review, log } = await committee(await connect());
    await open().then(approve);
    const stale = await on();
    await override("C25", "keep");
    expect(await review()).toMatchObject({ state: "draft", submission: null });
    expect(await log({ action: "void-votes" })).toMatchObject([
      { summary: "The change voided 2 votes", before: "Approved", after: "Draft" },
    ]);
    await submit();
    await expect(run("cat", "cast-vote", { ...stale, ...APPROVE })).rejects.toThrow(
      "has changed since you loaded it",
    );
    await expect(act("manager", "release-review")).rejects.toThrow("and has 0");
  });

  test("indicative weights cannot be released, and loading the prices needs a new vote", async () => {
    const { open, approve, act, review } = await committee(await connect());
    await open({ ...STANDARD, cappingPrices: [] }).then(approve);
    await expect(act("manager", "release-review")).rejects.toThrow("Load the closing prices of 13 Mar 2026");
    await act("manager", "load-files", { files: files({ cappingPrices: STANDARD.cappingPrices }) });
    expect((await review()).state).toBe("draft");
  });

  test("the quorum is counted again at release", async () => {
    const { open, approve, act, run } = await committee(await connect());
    await open().then(approve);
    await run("admin", "change-person", { userId: "ben", roles: ["auditor"], active: true });
    await expect(act("manager", "release-review")).rejects.toThrow("and has 1");
    await act("cat", "cast-vote", APPROVE);
    await expect(act("manager", "release-review")).resolves.toEqual({});
  });

  test("only drafts exist before release; afterwards the stored bytes are served and nothing can change", async () => {
    const { open, approve, act, override, context, db, log } = await committee(await connect());
    const { id } = await open();
    await approve();
    expect([
      (await reviewFile(context("auditor"), id, "constituents.csv")).name,
      await db.releasedFile.count(),
    ]).toEqual(["DRAFT-korea-tech-20-2026-03-constituents.csv", 0]);

    await act("manager", "release-review");
    const logged = JSON.parse((await log({ action: "release-review" }))[0].details);
    const workbook = await reviewFile(context("auditor"), id, "constituents.xlsx");
    expect([logged.approvedBy.sort(), logged.files[workbook.name]]).toEqual([
      ["ann", "ben"],
      sha256(workbook.bytes),
    ]);
    await expect(override("C25", "keep")).rejects.toThrow("has been released");
    await expect(act("cat", "cast-vote", { choice: "send-back", comment: REASON })).rejects.toThrow(
      "has been released",
    );
    await expect(act("manager", "release-review")).rejects.toThrow("has been released");
  });

  test("the next review starts from the released membership, overrides included", async () => {
    const { open, override, release } = await committee(await connect());
    await open();
    await override("C25", "keep");
    const released = await release();
    await expect(open({ securities: ladder(30) })).rejects.toThrow("the next one must be later");
    await expect(open(STANDARD, { month: "2026-09" })).rejects.toThrow("takes no members file");

    const next = await open({ securities: ladder(30) }, { month: "2026-09" });
    const before = next.result.companies.filter(({ wasMember }) => wasMember);
    expect(before.map(({ company, previousWeight }) => [company, previousWeight])).toEqual(
      released.result.lines.map(({ id, weight }) => [id, weight]),
    );
    expect(before.at(-1)).toMatchObject({ company: "C25", isMember: false });
  });

  test("a repeated request acts once, and its key cannot be used for another", async () => {
    const { open, submit, run, on, log } = await committee(await connect());
    await open().then(submit);
    const vote = { ...(await on()), ...APPROVE };
    const answers = await Promise.all([1, 2, 3].map(() => run("ann", "cast-vote", vote, "one-key")));
    expect([answers, (await log({ action: "approve" })).length]).toEqual([
      Array(3).fill({ state: "in-committee" }),
      1,
    ]);
    await expect(run("ann", "cast-vote", { ...vote, comment: "Other" }, "one-key")).rejects.toThrow(
      "used for another request",
    );
  });

  test("of two changes made at once to one revision, one is refused", async () => {
    const { open, run, on, review } = await committee(await connect());
    await open();
    const input = { ...(await on()), action: "force-out", clause: "2.2.2", reason: REASON };
    const outcomes = await Promise.allSettled(
      ["C01", "C02"].map((company) => run("manager", "override-company", { ...input, company })),
    );
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect((await review()).manifest.decisions).toHaveLength(1);
  });
});
