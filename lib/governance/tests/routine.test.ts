import Papa from "papaparse";
import { expect, test } from "vitest";
import { listAwaiting } from "../../notify/awaiting";
import { tellNotices } from "../../notify/tell-notices";
import { eventRows } from "../../queries/events/event-list";
import { eventFile, eventView } from "../../queries/events/event-view";
import { noticeDeadlines } from "../../queries/events/live-events";
import { awaitingVote } from "../../queries/events/treatment-rows";
import { eventTasks } from "../../queries/inbox/event-tasks";
import { motionTasks } from "../../queries/inbox/motion-task";
import { membershipOn } from "../../queries/indices/membership";
import { previewNotices } from "../../queries/preview-notices";
import { LogFilter, readLog } from "../../queries/record/decision-log";
import { committee, REASON } from "../../testing/committee";
import { afterMarch, ASIA_TOP } from "../../testing/event-desk";
import { line } from "../../testing/lines";
import { csv, id, range } from "../../testing/market";
import { expectFilesToStand } from "../../testing/released-files";
import { routineDesk } from "../../testing/routine";

const INDEX = "korea-tech-20";
const split = (line, ratio = 2, more = {}) => ({ type: "split", id: line, ratio, ...more });

/** Korea Tech+ 20 after its March review, in which C05 has 9,995 shares and C06 has 9,994. It is 14 April. */
async function delegated(terms, ...market) {
  const c = await afterMarch(...market);
  const desk = routineDesk(c);
  const delegationId = terms === null ? null : await desk.delegate(terms);
  const held = async (line, date, index = INDEX) =>
    (await membershipOn(c.workspace, index, date)).lines.find((own) => own.id === line);
  const inbox = async (who) => (await eventTasks(c.context(who))).map(({ title }) => title);
  return { ...c, ...desk, delegationId, held, inbox };
}

test("with no delegation there is no list, and an event goes to the committee as before", async () => {
  const c = await delegated(null);
  await c.record(split("C05"));
  expect(await c.view()).toMatchObject({ rows: [], delegated: false, forCommittee: [{ stage: "proposed" }] });
  await expect(c.submitList([await c.onEvent()])).rejects.toThrow("has delegated nothing");
  await expect(c.releaseList([await c.onEvent()])).rejects.toThrow("has delegated nothing");
  expect(await c.inbox("manager")).toEqual(["Split: Name C05"]);
  await c.pass();
  expect((await c.held("C05", "2026-04-20")).shares).toBe("19990");
});

test("one manager submits, another person releases, and each row is logged with its clause and the delegation", async () => {
  const c = await delegated();
  const first = await c.record(split("C05"));
  await c.record(split("C06", 3));
  expect(await c.inbox("manager")).toEqual(["2 routine changes to submit"]);
  await expect(c.releaseList()).rejects.toThrow("has not been submitted");
  await c.submitList();
  await expect(c.submitList()).rejects.toThrow("submitted already");
  await expect(c.releaseList(undefined, {}, "manager")).rejects.toThrow("someone else must check it");
  await expect(c.releaseList(undefined, {}, "auditor")).rejects.toMatchObject({ kind: "forbidden" });
  expect([await c.inbox("manager"), await c.inbox("dual"), await c.inbox("ann")]).toEqual([
    [],
    ["2 routine changes to check"],
    [],
  ]);
  const mailed = (await listAwaiting(c.workspace)).filter(({ awaits }) => awaits(c.context("dual").actor));
  expect(mailed.map(({ subject }) => subject)).toEqual(["The routine list awaits your check"]);
  expect((await c.held("C05", "2026-04-20")).shares).toBe("9995");

  const rows = await c.list();
  const { digest, notices } = await previewNotices(c.context("dual"), { of: "routine", rows });
  expect(notices.map(({ title }) => title)).toEqual([
    "Asia Tech+: Split: Name C05",
    "Asia Tech+: Split: Name C06",
  ]);
  await expect(c.releaseList(rows.slice(1), { previewed: digest })).rejects.toThrow("notice has changed");
  expect(await c.releaseList(rows, { previewed: digest })).toEqual({ list: 1, released: 2, leftOut: 0 });
  await expect(c.releaseList(rows)).rejects.toThrow("has been released");
  expect([(await c.held("C05", "2026-04-20")).shares, (await c.held("C06", "2026-04-20")).shares]).toEqual([
    "19990",
    "29982",
  ]);

  const { actions } = c.workspace.rulebooks.load(INDEX).maintenance.clauses;
  const logged = await c.log({ action: { in: ["event-change", "release-event"] } });
  expect(logged.map(({ clause, actorId }) => [clause, actorId])).toEqual(Array(4).fill([actions, "dual"]));
  expect(logged.map(({ details }) => JSON.parse(details))).toMatchObject([
    { delegation: 1 },
    { routine: { list: 1, delegation: 1, submittedBy: "manager", checkedBy: "dual" } },
    { delegation: 1 },
    { routine: { delegation: 1 } },
  ]);
  expect((await eventView(c.context("admin"), first)).series[0].releases).toMatchObject([
    { throughSeq: logged[1].seq, routine: { submittedBy: "manager", checkedBy: "dual" } },
  ]);
  await tellNotices(c.workspace, { address: "https://index.example.test", mail: {} });
  const mail = await c.db.delivery.findMany({ where: { userId: "ann", body: { contains: "Split" } } });
  expect(mail.map(({ subject }) => subject)).toEqual(["Routine list 1 has been released, with 2 notices"]);
  expect((await eventRows(c.context("admin"), 1, 1)).total).toBe(2);
  expect([await c.list(), await c.inbox("manager"), await c.inbox("dual")]).toEqual([[], [], []]);
});

test("whatever needs judgement, or is outside the scope, is for the committee", async () => {
  const c = await delegated({ scope: ["actions", "shares"] });
  await c.record({ type: "sanction", id: "C01" });
  await c.record({ type: "free_float", id: "C02", freeFloat: 0.5 });
  await c.record({ type: "shares", id: "C03", shares: 20_000 });
  await c.decide({ kind: "terms", effective: "2026-04-22" });
  await c.record(split("C04"));
  await c.manage("submit-event");
  await c.run("manager", "withdraw-submission", { motionId: (await c.proposal()).motion.id, reason: REASON });
  await c.record({ type: "delisting", id: "C06" });
  const { rows, forCommittee } = await c.view();
  expect(rows).toEqual([]);
  expect(Object.fromEntries(forCommittee.map(({ title, why }) => [title.slice(-3), why]))).toMatchObject({
    C02: "Delegation 1 does not cover float changes.",
    C03: "A manager has decided on it.",
    C04: "It has been before the committee.",
    C06: "It changes an index's members.",
  });
  await expect(c.submitList([await c.onEvent()])).rejects.toThrow("changes an index's members");
});

test("a float change that takes a line out is no routine matter, and nor is a change whose notice is too short", async () => {
  const c = await delegated({ series: "Asia Top" }, ASIA_TOP, "asia-top-capped");
  await c.record({ type: "free_float", id: "C05", freeFloat: 0.01 });
  await c.record({ type: "shares", id: "C06", shares: 2e6, date: "2026-04-14" });
  expect((await c.list()).map(({ title }) => title)).toEqual(["Share change: Name C06"]);
  await c.submitList();
  const rows = await c.list();
  c.setDay("2026-04-16");
  await expect(c.releaseList(rows)).rejects.toThrow("needed notice by 14 Apr 2026");
  expect((await c.view()).forCommittee).toHaveLength(2);
});

test("a row that is left out goes back with its reason, and can be submitted again", async () => {
  const c = await delegated();
  await c.record(split("C05"));
  await c.record(split("C06"));
  await c.submitList();
  const [kept, doubted] = await c.list();
  await expect(c.releaseList([kept], { leaveOut: [doubted] })).rejects.toThrow("Say why");
  await expect(c.releaseList([kept], { leaveOut: [kept], reason: REASON })).rejects.toThrow("both");
  await expect(c.releaseList([], { leaveOut: [doubted], reason: REASON }, "manager")).rejects.toThrow(
    "someone else",
  );
  await c.releaseList([kept], { leaveOut: [doubted], reason: REASON }, "ann");
  expect(await c.list()).toMatchObject([{ state: "left-out", note: `ann left it out: “${REASON}”` }]);
  expect((await c.held("C06", "2026-04-20")).shares).toBe("9994");
  await expect(c.releaseList()).rejects.toThrow("must submit it again");
  await c.submitList();
  await c.releaseList();
  expect((await c.held("C06", "2026-04-20")).shares).toBe("19988");
  await expectFilesToStand(c.context("auditor"));
});

test.each([
  ["ends", (c) => c.setDay("2026-04-16"), "ended on 15 Apr 2026"],
  [
    "is revoked",
    (c) => c.run("ben", "revoke-delegation", { delegationId: 1, reason: REASON }),
    "has been revoked",
  ],
])("a delegation that %s between submission and release releases nothing", async (_, lapse, cause) => {
  const c = await delegated({ until: "2026-04-15" });
  await c.record(split("C05"));
  await c.submitList();
  const rows = await c.list();
  expect(await c.inbox("manager")).toEqual(["Delegation 1 ends on 15 Apr 2026"]);
  await lapse(c);
  await expect(c.releaseList(rows)).rejects.toThrow(cause);
  await expect(c.run("ann", "revoke-delegation", { delegationId: 1, reason: REASON })).rejects.toThrow(cause);
  expect(await c.inbox("manager")).toEqual(["Split: Name C05"]);

  await c.delegate();
  await expect(c.releaseList(rows)).rejects.toThrow(
    "submitted under delegation 1, which is no longer in force",
  );
  await c.submitList();
  await c.releaseList();
  expect((await c.log({ action: "release-event" }))[0].summary).toContain("under delegation 2");
});

test("a delegation needs the higher quorum and a day still to come, and only its own committee revokes it", async () => {
  const c = await committee();
  await c.seat();
  const terms = { series: "Asia Tech+", scope: ["shares"], reason: REASON };
  const propose = (until, who = "manager") => c.run(who, "propose-delegation", { ...terms, until });
  await expect(propose("2026-03-06")).rejects.toThrow("has passed");
  await expect(propose("2026-03-20", "dual")).rejects.toThrow("index manager of Asia Tech+");
  const { delegationId, motionId } = await propose("2026-03-10");
  await expect(propose("2026-03-10")).rejects.toThrow("before the committee already");
  for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
  await expect(c.run("manager", "release-delegation", { delegationId })).rejects.toThrow("needs 3 approvals");
  c.setDay("2026-03-11");
  await expect(c.run("cat", "vote-on-motion", { motionId, choice: "approve" })).rejects.toThrow("has passed");

  const granted = await routineDesk(c).delegate();
  const revoke = (who, id) => c.run(who, "revoke-delegation", { delegationId: id, reason: REASON });
  await expect(revoke("dan", granted)).rejects.toThrow("member of the Asia Tech+ committee");
  await expect(revoke("ann", delegationId)).rejects.toThrow("not in force");
});

test("a row that changes after it was submitted must be submitted again", async () => {
  const c = await delegated();
  await c.record({ type: "shares", id: "C05", shares: 12_000 });
  await c.submitList();
  const seen = await c.list();
  await c.record(split("C05", 2, { date: "2026-05-04" }));
  await c.pass();
  await expect(c.releaseList(seen)).rejects.toThrow("changed since you loaded it");
  expect(await c.list()).toMatchObject([{ state: "changed" }]);
  await expect(c.releaseList()).rejects.toThrow("changed since it was submitted");
  await c.submitList();
  await c.releaseList();
  expect((await c.held("C05", "2026-06-22")).shares).toBe("24000");
});

test("rows on one line are worked out on top of each other, and none is out of date afterwards", async () => {
  const c = await delegated();
  // Against the 9,995 that are held this is +100%, but after the split it is +0.05%, which is below the threshold.
  await c.record({ type: "shares", id: "C05", shares: 20_000, date: "2026-05-04" });
  await c.record(split("C05"));
  // 9,994 shares become 19,988, and the second split then starts from those.
  await c.record(split("C06", 3, { date: "2026-04-27" }));
  await c.record(split("C06"));
  const rows = await c.list();
  expect(rows.map(({ eventId }) => eventId)).toEqual([2, 4, 3]);
  expect(rows[2].changes[0].text).toContain("19,988 shares become 59,964");
  expect(await c.inbox("manager")).toEqual(["3 routine changes to submit"]);
  await c.submitList();
  await c.releaseList();
  expect([(await c.held("C05", "2026-06-22")).shares, (await c.held("C06", "2026-06-22")).shares]).toEqual([
    "19990",
    "59964",
  ]);
  expect(await noticeDeadlines(c.context("manager"))).toEqual([]);
  await expectFilesToStand(c.context("auditor"));
});

test("a row cannot be released without the one that it builds on", async () => {
  const c = await delegated({ series: "Asia Top" }, ASIA_TOP, "asia-top-capped");
  // From a million shares, either count is large enough to be made at once. After the first, the second is 1.3% more
  // and waits for the quarter.
  await c.record({ type: "shares", id: "C05", shares: 1_500_000, date: "2026-04-21" });
  await c.record({ type: "shares", id: "C05", shares: 1_520_000, date: "2026-05-04" });
  const [first, second] = await c.list();
  expect([first.effective, second.effective, second.needs]).toEqual(["2026-04-21", "2026-06-22", [first.id]]);
  await c.submitList();
  await expect(c.releaseList([second], { leaveOut: [first], reason: REASON })).rejects.toThrow(
    "on top of a row that is left out",
  );
  await c.releaseList([first]);
  expect(await c.list()).toMatchObject([{ id: second.id, state: "submitted", needs: [] }]);
  await c.releaseList();
  expect((await c.held("C05", "2026-06-22", "asia-top")).shares).toBe("1520000");
});

/** GEIS, and CNBC Asia 100 drawn from it, each with its March review released. */
async function twoSeries(count) {
  const securities = range(1, count).map((rank) =>
    line(id(rank), "KR", (1000 - rank) * 1e7, { free_float: 0.5 }),
  );
  const c = await delegated(null, { securities }, "geis");
  c.setDay("2026-03-10");
  await c.open({ securities }, { indexId: "cnbc-asia-100" });
  await c.release();
  c.setDay("2026-04-14");
  for (const series of ["GEIS", "CNBC Asia 100"]) await c.delegate({ series });
  return c;
}

test("an index and the one that it is drawn from share the list, and each person sees and checks only their own series", async () => {
  const c = await twoSeries(40);
  await c.seat("GEIS");
  await c.record(split("C05"));
  await c.record({ type: "surveillance", id: "C06" });
  const { rows, forCommittee } = await c.view();
  expect(rows.map(({ series }) => series)).toEqual(["CNBC Asia 100", "GEIS"]);
  expect(forCommittee.map(({ series }) => series)).toEqual(["CNBC Asia 100", "GEIS"]);
  await c.submitList();

  const seen = async (who) =>
    (await readLog(c.context(who), LogFilter.parse({}))).rows.map(({ summary }) => summary).join();
  expect([(await c.list("dual")).map(({ series }) => series), await c.list("admin")]).toEqual([
    ["CNBC Asia 100"],
    [],
  ]);
  expect(await seen("dual")).not.toContain("for GEIS on the routine list");
  expect(await seen("admin")).not.toContain("routine list");
  await expect(c.releaseList(rows)).rejects.toMatchObject({ kind: "forbidden" });
  await expect(c.releaseList([], { leaveOut: rows, reason: REASON })).rejects.toMatchObject({
    kind: "forbidden",
  });
  await expect(previewNotices(c.context("admin"), { of: "routine", rows })).rejects.toMatchObject({
    kind: "forbidden",
  });
  expect(await c.db.reading.count({ where: { userId: "dual", what: "Read it on the routine list" } })).toBe(
    1,
  );
  // GEIS has no second manager, so its members are asked.
  expect(await c.inbox("ann")).toEqual(["1 routine change to check"]);

  await c.releaseList(await c.list("dual"));
  await c.releaseList(await c.list("ann"), {}, "ann");
  expect(await seen("admin")).toContain("for GEIS on the routine list");
  for (const index of ["geis", "cnbc-asia-100"])
    expect((await c.held("C05", "2026-04-20", index)).shares).toBe("2000000");
  expect((await c.view()).forCommittee.map(({ title }) => title)).toEqual(
    Array(2).fill("Surveillance: Name C06"),
  );
});

test("a quarter's 200 share and float updates are one list, with one file for each index and day", async () => {
  const c = await twoSeries(70);
  const on = { announced_on: "2026-04-14", date: "2026-05-04" };
  const events = range(1, 50).flatMap((rank) => [
    { type: "shares", id: id(rank), shares: 1_020_000, ...on },
    { type: "free_float", id: id(rank), free_float: 0.6, ...on },
  ]);
  await c.record(split("C51", 2, { date: "2026-07-01" }));
  await c.submitList();
  await c.releaseList();
  await c.run("manager", "import-events", { files: { file: csv("quarter.csv", events) } });
  const rows = await c.list();
  await c.submitList(rows);
  expect(await c.releaseList(rows)).toMatchObject({ list: 2, released: 200 });

  expect(await c.held("C50", "2026-06-22", "cnbc-asia-100")).toMatchObject({
    shares: "1020000",
    investability: "0.6",
  });
  const files = await expectFilesToStand(c.context("auditor"));
  expect(
    files
      .filter(({ releasedBy }) => releasedBy === "routine:2")
      .map(({ indexId, date }) => `${indexId} ${date}`)
      .sort(),
  ).toEqual(["cnbc-asia-100 2026-06-22", "cnbc-asia-100 2026-07-01", "geis 2026-06-22", "geis 2026-07-01"]);
  expect(await c.db.notice.count({ where: { kind: "reissue" } })).toBe(2);
  expect(await noticeDeadlines(c.context("manager"))).toEqual([]);

  // The split's own page says that its file has been replaced.
  const [{ throughSeq, replaced }] = (await eventView(c.context("auditor"), 1)).series[1].releases;
  const name = "geis-2026-07-01-constituents.csv";
  const file = await eventFile(c.context("auditor"), String(throughSeq), name);
  expect([replaced[name], file.name]).toEqual(["geis", `SUPERSEDED-${name}`]);
  expect(Papa.parse(file.bytes.toString(), { header: true }).data[0].review).toBe("routine-1");
});

test("one row of a released list is amended through the committee, and the others stand", async () => {
  const c = await delegated();
  await c.record(split("C05"));
  await c.record(split("C06"));
  await c.submitList();
  await c.releaseList();
  await c.decide({ kind: "decline" });
  expect(await c.list()).toEqual([]);
  await c.pass();
  expect([(await c.held("C05", "2026-04-20")).shares, (await c.held("C06", "2026-04-20")).shares]).toEqual([
    "19990",
    "9994",
  ]);
  const superseded = await c.db.notice.findMany({ where: { supersededById: { not: null } } });
  expect(superseded.map(({ title }) => title)).toEqual(["Asia Tech+: Split: Name C06"]);
  await expectFilesToStand(c.context("auditor"));
});

test("a member votes on several events at once, or on none of them", async () => {
  const c = await delegated(null);
  for (const [line, who] of [["C05"], ["C06"], ["C07", "dual"]]) {
    await c.record(split(line), who);
    await c.manage("submit-event");
  }
  const waiting = async (who) => (await awaitingVote(c.context(who))).map(({ motionId }) => motionId);
  const motionIds = await waiting("ann");
  expect([motionIds.length, (await waiting("dual")).length]).toEqual([3, 2]);
  expect(await motionTasks(c.context("ann"))).toMatchObject([{ title: "3 treatments of events" }]);

  const vote = (who, ids = motionIds) => c.run(who, "vote-on-motions", { motionIds: ids, choice: "approve" });
  await expect(vote("dual")).rejects.toThrow("“Split: Name C07 (Asia Tech+)”: you helped to prepare");
  expect(await waiting("dual")).toHaveLength(2);
  const terms = { series: "GEIS", scope: ["shares"], until: "2026-12-31", reason: REASON };
  const { motionId } = await c.run("manager", "propose-delegation", terms);
  await expect(vote("ann", [...motionIds, motionId])).rejects.toThrow("needs a vote of its own");
  await vote("ann");
  await vote("ben");
  expect([await waiting("ann"), (await c.log({ action: "vote-on-motion" })).length]).toEqual([[], 6]);
  await c.manage("release-event");
});
