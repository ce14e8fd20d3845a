import { expect, test } from "vitest";
import { taskFor } from "../../queries/inbox/next-step";
import { everyIndexStatus } from "../../queries/indices/index-status";
import { listFollowUps, listNotices } from "../../queries/notices";
import { attachedFile, readRemarks } from "../../queries/reviews/remarks";
import { reviewChoices } from "../../queries/reviews/review-choices";
import { changeEffect } from "../../queries/rule-changes";
import { keyDates } from "../../queries/schedule/key-dates";
import { statusOf } from "../../rulebook/geography";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { rulebooks } from "../../testing/market";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { hasOutdatedRulebook } from "../rulebooks/outdated-rulebook";
import { readRuleChange } from "../rulebooks/rule-changes";

const KOREA = writeRulebook(rulebooks.load("korea-tech-20"));

async function proposing() {
  const team = await committee();
  const { run } = team;
  const propose = async (changes = {}, who = "manager") =>
    (
      await run(who, "propose-rule-change", {
        indexId: "korea-tech-20",
        title: "Narrow the entry",
        rationale: REASON,
        effectiveOn: "2026-09-21",
        rules: KOREA.replace("enterAt: 15", "enterAt: 13").replace("exitAt: 25", "exitAt: 26"),
        ...changes,
      })
    ).changeId;
  const consult = (changeId, files?) =>
    run("manager", "record-consultation", {
      changeId,
      party: "Index users",
      response: "Nobody objected.",
      files,
    });
  const ballot = async (who, changeId, choice = "approve") =>
    (await run(who, "vote-on-rule-change", { changeId, choice, comment: REASON })).state;
  async function carry(changeId) {
    await consult(changeId);
    for (const who of ["ann", "ben"]) await ballot(who, changeId);
  }
  return { ...team, propose, consult, ballot, carry };
}

test("a proposal shows its diff and its effect on the latest review, which outsiders cannot see", async () => {
  const { open, propose, db, context, log } = await proposing();
  await open();
  const change = await readRuleChange(db, await propose());
  expect(await log({ action: "propose-rule-change" })).toMatchObject([
    {
      before: "selection.enterAt: 15; selection.exitAt: 25",
      after: "selection.enterAt: 13; selection.exitAt: 26",
    },
  ]);
  expect(await changeEffect(context("ann"), change)).toMatchObject({
    month: "2026-03",
    effect: {
      moves: [
        { company: "C14", to: null },
        { company: "C25", from: null },
      ],
    },
  });
  expect(await changeEffect(context("admin"), change)).toBe("hidden");
});

test("a proposal must be a valid change to this index's rules, in the future, and one at a time", async () => {
  const { propose, run } = await proposing();
  for (const [changes, refusal] of [
    [{ rules: KOREA }, "changes no rule"],
    [{ rules: KOREA.replace("enterAt: 15", "enterAt: 21") }, "selection.enterAt"],
    [{ rules: KOREA.replace("id: korea-tech-20", "id: other") }, "must keep the id"],
    [
      {
        indexId: "asia-top",
        rules: writeRulebook({ ...rulebooks.load("asia-top-capped"), maintenance: undefined }),
      },
      "must keep the section maintenance",
    ],
    [{ rules: KOREA.replace(/^name: .*/m, 'name: "A\\0B"') }, "control character"],
    [{ rules: undefined, country: "KR" }, "either the edited rules, or a country and its status"],
    [{ effectiveOn: "2026-03-08" }, "in the past"],
    [{ country: "KR", status: "developed" }, "either the edited rules"],
    [{ rules: undefined, country: "KR", status: "developed" }, "classifies no countries"],
  ])
    await expect(propose(changes), refusal).rejects.toThrow(refusal);
  const changeId = await propose();
  await expect(propose()).rejects.toThrow("still before the committee");
  await run("manager", "withdraw-rule-change", { changeId, reason: REASON });
  expect(await propose()).not.toBe(changeId);
});

test("approval needs a consultation and the higher quorum, without the proposer, and makes a notice", async () => {
  const { seat, propose, consult, ballot, context } = await proposing();
  await seat("Asia Tech+", {
    memberIds: ["ann", "ben", "cat", "dan", "dual"],
    managerIds: ["manager", "dual"],
  });
  const changeId = await propose({}, "dual");
  await expect(ballot("ann", changeId)).rejects.toThrow("consultation must be recorded first");
  const file = { name: "responses.txt", bytes: Buffer.from("None") };
  await consult(changeId, { file });
  const [remark] = await readRemarks(context("ann"), { subjectId: changeId });
  expect([remark.text, await attachedFile(context("ann"), remark.id)]).toEqual([
    "Index users: Nobody objected.",
    file,
  ]);
  await expect(ballot("dual", changeId)).rejects.toThrow("You helped to prepare this change");
  expect([
    await ballot("ann", changeId),
    await ballot("dan", changeId, "abstain"),
    await ballot("ben", changeId),
  ]).toEqual(Array(3).fill("proposed"));
  await expect(ballot("ann", changeId)).rejects.toThrow("You have voted");
  expect(await ballot("cat", changeId)).toBe("approved");
  expect(await listNotices(context("admin"))).toMatchObject([
    {
      kind: "rule-change",
      body: expect.stringMatching(/after 21 Sep 2026[^]*selection\.enterAt: from 15 to 13/),
    },
  ]);
});

test("one rejection ends a proposal, and the rules stay as they were", async () => {
  const { propose, consult, ballot, workspace } = await proposing();
  const changeId = await propose();
  await consult(changeId);
  expect(await ballot("ann", changeId, "reject")).toBe("rejected");
  await expect(ballot("ben", changeId)).rejects.toThrow("has been rejected");
  expect((await currentRulebook(workspace, "korea-tech-20")).selection.enterAt).toBe(15);
});

test("a change applies to reviews that take effect from its date, and past reviews keep their version", async () => {
  const { open, release, propose, carry, review, turnTo, workspace } = await proposing();
  await carry(await propose());
  const march = await open();
  expect([march.rulebook.selection.enterAt, await hasOutdatedRulebook(workspace, march)]).toEqual([
    15,
    false,
  ]);
  const { manifest } = await release();
  await expect(propose({ effectiveOn: "2026-09-20", rules: KOREA })).rejects.toThrow(
    "cannot take effect before “Narrow the entry”",
  );
  const september = await open({ ...STANDARD, members: [] }, { month: "2026-09" });
  expect(september.rulebook).toEqual({
    ...march.rulebook,
    selection: { ...march.rulebook.selection, enterAt: 13, exitAt: 26 },
  });
  turnTo(march.id);
  expect((await review()).manifest).toEqual(manifest);
});

test("an open review moves to an approved change only when a manager adopts it", async () => {
  const { open, propose, carry, act, held, review, workspace } = await proposing();
  await open();
  await carry(await propose({ effectiveOn: "2026-03-23" }));
  expect([(await held()).includes("C14"), await hasOutdatedRulebook(workspace, await review())]).toEqual([
    true,
    true,
  ]);
  await act("manager", "adopt-rulebook", { reason: REASON });
  expect(await held()).not.toContain("C14");
});

test("GEIS 4.2 reclassifies a country from the watch list, six months after the approval", async () => {
  const { run, propose, consult, ballot, setDay, workspace, db, context } = await proposing();
  const watch = (towards, indexId = "geis") =>
    run("manager", "watch-country", { indexId, country: "IN", towards, reason: REASON });
  const promote = (effectiveOn) =>
    propose({ indexId: "geis", rules: undefined, country: "IN", status: "developed", effectiveOn });
  await expect(watch("developed", "korea-tech-20")).rejects.toThrow("keeps no watch list");
  await expect(watch(undefined)).rejects.toThrow("is not on the watch list");
  await expect(promote("2027-03-22")).rejects.toThrow("India is not on it");
  await watch("developed");
  await expect(watch("developed")).rejects.toThrow("already on the watch list");
  await expect(promote("2026-09-08")).rejects.toThrow("cannot take effect before 9 Sep 2026");
  await expect(
    propose({
      indexId: "geis",
      rules: undefined,
      country: "IN",
      status: "unclassified",
      effectiveOn: "2027-03-22",
    }),
  ).rejects.toThrow("for a move to another status");

  const changeId = await promote("2026-09-21");
  await consult(changeId);
  await ballot("ann", changeId);
  setDay("2026-03-22");
  await expect(ballot("ben", changeId)).rejects.toThrow("before 22 Sep 2026");
  setDay("2026-03-21");
  expect(await ballot("ben", changeId)).toBe("approved");
  const status = async (on) => statusOf(await currentRulebook(workspace, "geis", on), "IN");
  expect([await status("2026-09-20"), await status("2026-09-21"), await db.watchedCountry.count()]).toEqual([
    statusOf(rulebooks.load("geis"), "IN"),
    "developed",
    0,
  ]);
  expect((await listNotices(context("admin"))).map(({ kind }) => kind)).toEqual([
    "rule-change",
    "watch-list",
  ]);
});

test("rules that are approved for a later year leave the calendar and the shown rules as they are until then", async () => {
  const { propose, carry, context, open, setDay } = await proposing();
  const rules = KOREA.replace("months: [3, 9]", "months: [6, 12]")
    .replace("wednesday-before-first-friday", "monday-four-weeks-before")
    .replace("count: 20", "count: 22");
  await carry(await propose({ rules, effectiveOn: "2028-01-01" }));
  const manager = context("manager");
  const status = async () =>
    (await everyIndexStatus(manager)).find(({ rulebook }) => rulebook.id === "korea-tech-20");
  const cutOffs = async () =>
    (await keyDates(manager)).flatMap(({ id, date }) => (/^korea.*cut-off$/.test(id) ? date : []));

  setDay("2027-02-10");
  expect(await status()).toMatchObject({ nextMonth: "2027-03", rulebook: { selection: { count: 20 } } });
  // The Wednesdays before the first Fridays of March and September 2027, which are the 5th and the 3rd.
  expect(await cutOffs()).toEqual(["2027-03-03", "2027-09-01"]);
  expect((await reviewChoices(manager)).find(({ id }) => id === "korea-tech-20").suggested).toBe("2027-03");
  setDay("2027-09-01");
  // June 2028 takes effect on Monday the 19th, four weeks after 22 May.
  expect(await cutOffs()).toEqual(["2027-09-01", "2028-05-22"]);
  const { months } = (await reviewChoices(manager)).find(({ id }) => id === "korea-tech-20");
  expect(months.slice(0, 3).map(({ month }) => month)).toEqual(["2028-06", "2027-09", "2027-03"]);
  expect((await open(STANDARD, { month: "2027-03" })).rulebook.selection.count).toBe(20);
  setDay("2028-01-01");
  expect((await status()).rulebook.selection.count).toBe(22);
});

test("an index that is reviewed with another takes that other's change of dates and count", async () => {
  const { propose, carry, workspace, setDay } = await proposing();
  const rules = writeRulebook(rulebooks.load("asia-top-capped")).replace("count: 30", "count: 32");
  await carry(await propose({ indexId: "asia-top", rules }));
  const shown = () => currentRulebook(workspace, "asia-top");
  expect((await shown()).selection.count).toBe(30);
  setDay("2026-09-21");
  expect(await shown()).toMatchObject({ name: "Asia Top", capping: null, selection: { count: 32 } });
});

test("a review on replaced rules goes no further without a waiver, which the committee approves as a departure", async () => {
  const { open, seat, approve, propose, carry, ballot, act, review, vote, load, log, context } =
    await proposing();
  await seat();
  await open();
  await approve();
  const change = async (changes) => {
    const changeId = await propose({ effectiveOn: "2026-03-23", ...changes });
    await carry(changeId);
    await ballot("cat", changeId);
    return changeId;
  };
  const changeId = await change();
  const blocked = "“Narrow the entry” applies from 23 Mar 2026, and this review was worked out without it";
  await expect(act("manager", "release-review")).rejects.toThrow(blocked);
  await expect(act("manager", "announce-review", { revisableUntil: "2026-03-13" })).rejects.toThrow(blocked);
  await expect(vote("cat")).rejects.toThrow(blocked);
  expect(taskFor(await review(), context("manager").actor).action).toBe("Settle its rules");

  const waive = (id) => act("manager", "waive-rule-change", { changeId: id, reason: REASON });
  await waive(changeId);
  await expect(waive(changeId)).rejects.toThrow("waived already");
  // It outlasts new data, and new capping prices do not turn the vote on it into one on the weights.
  await load({ cappingPrices: STANDARD.cappingPrices.map(({ id }) => ({ id, price: 2 })) });
  await approve();
  await expect(act("manager", "release-review")).rejects.toThrow("needs 3 approvals");

  const second = await change({ title: "Narrower", rules: KOREA.replace("enterAt: 15", "enterAt: 12") });
  await expect(vote("cat")).rejects.toThrow("“Narrower” applies");
  await expect(waive(changeId)).rejects.toThrow("not the latest change");
  await waive(second);
  await approve();
  await vote("cat");
  await act("manager", "release-review");
  expect((await review()).rulebook.selection.enterAt).toBe(15);
  expect(await log({ action: "waive-rule-change" })).toMatchObject([{ reason: REASON }, { reason: REASON }]);
});

test("moving to the new rules ends a waiver; a change from the day after, or a new assumption, holds nothing up", async () => {
  const { open, propose, carry, act, review, release, run, context } = await proposing();
  await open();
  const changeId = await propose({ effectiveOn: "2026-03-23" });
  await carry(changeId);
  await act("manager", "waive-rule-change", { changeId, reason: REASON });
  await act("manager", "adopt-rulebook", { reason: REASON });
  expect(await review()).toMatchObject({ laterRules: null, manifest: { decisions: [] } });
  await run("admin", "change-assumption", {
    indexId: "korea-tech-20",
    key: "ties",
    reading: "company-id",
    reason: REASON,
  });
  await carry(
    await propose({ effectiveOn: "2026-03-24", rules: KOREA.replace("enterAt: 15", "enterAt: 12") }),
  );
  expect((await release()).rulebook.selection.enterAt).toBe(13);
  expect(await listFollowUps(context("manager"))).toEqual([]);
});

test("a change that removes an open review's month cannot be adopted, and one that reaches a release leaves a follow-up", async () => {
  const { open, propose, carry, act, release, context, setDay } = await proposing();
  await open();
  await release();
  await carry(await propose({ effectiveOn: "2026-03-23" }));
  expect(await listFollowUps(context("manager"))).toMatchObject([
    { title: expect.stringMatching(/^Amend the March 2026 review.*Narrow the entry/) },
  ]);
  setDay("2026-09-07");
  await open({ securities: STANDARD.securities }, { month: "2026-09" });
  await carry(await propose({ rules: KOREA.replace("months: [3, 9]", "months: [6, 12]") }));
  await expect(act("manager", "submit-review")).rejects.toThrow("leaves no review in this month");
  await expect(act("manager", "adopt-rulebook", { reason: REASON })).rejects.toThrow(
    "is reviewed in June and December",
  );
});
