import { expect, test, vi } from "vitest";
import * as engine from "../engine/review-result";
import { proposalsFor, upgradeBehind } from "../governance/events/proposal";
import { readEvent } from "../governance/events/stored-event";
import { compareRevisions } from "../governance/reviews/compare-revisions";
import * as computing from "../governance/reviews/compute-results";
import { loadReview } from "../governance/reviews/load-review";
import * as treating from "../history/treat-event";
import { closeCallsOf } from "../queries/analysis/close-calls";
import { parseSuppositions } from "../queries/analysis/suppositions";
import { whatIf } from "../queries/analysis/what-if";
import { inbox } from "../queries/inbox/inbox";
import { everyIndexStatus } from "../queries/indices/index-status";
import { previewDecision } from "../queries/preview-decision";
import { reviewFile } from "../papers/review-downloads";
import { committee, REASON, STANDARD } from "../testing/committee";
import { behindTriggers } from "../testing/databases";
import { pdfPages } from "../testing/pdf";
import { approveAgain, upgradedWorkspace } from "../testing/version-2";

const TODAY = engine.ENGINE_VERSION;
const UPGRADE = `upgrade of the arithmetic from version 2 to version ${TODAY}`;
const EFFECT = `By itself, the ${UPGRADE} changed the result: Name C25 is out, Name C14 is in and the figures of 19 other lines differ.`;

const inboxOf = async (context) => inbox(context, await everyIndexStatus(context));

/** Does some work as a version 2 would that keeps C25 in the place of C14, and makes every change a day late. */
async function asVersion2(work) {
  const [{ computeResults }, { treatEvent }] = [{ ...computing }, { ...treating }];
  const spies = [
    vi.spyOn(engine, "ENGINE_VERSION", "get").mockReturnValue(2),
    vi.spyOn(computing, "computeResults").mockImplementation((context, { rulebook, ...basis }, ...rest) => {
      const selection = { ...rulebook.selection, enterAt: 13, exitAt: 26 };
      return computeResults(context, { ...basis, rulebook: { ...rulebook, selection } }, ...rest);
    }),
    vi
      .spyOn(treating, "treatEvent")
      .mockImplementation((event, ...rest) =>
        treatEvent({ ...event, facts: { ...event.facts, date: "2026-04-21" } }, ...rest),
      ),
  ];
  try {
    return await work();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test("the review that version 2 left open is stale, its vote is void, and it can be run again and released", async () => {
  const { workspace, db, context, run } = await upgradedWorkspace();
  const reviewId = "korea-tech-20-2026-09";
  const { stale, revisionHash, manifest } = await loadReview(workspace, reviewId);
  expect(stale).toBe(`It was worked out before the ${UPGRADE}, which voids any votes on it.`);
  await expect(run("ben", "cast-vote", { reviewId, revisionHash, choice: "approve" })).rejects.toThrow(
    UPGRADE,
  );
  await expect(run("manager", "release-review", { reviewId, revisionHash })).rejects.toThrow(UPGRADE);
  expect((await inboxOf(context("manager"))).filter(({ detail }) => detail === stale)).toHaveLength(2);

  const seq = { gt: await db.ledgerEntry.count() };
  const act = await approveAgain(workspace, reviewId, ["ann", "ben", "cat"]);
  const logged = await db.ledgerEntry.findMany({ where: { seq }, orderBy: { seq: "asc" } });
  expect(logged[0]).toMatchObject({
    action: "upgrade-review",
    // Version 2 let a row undo the split of C02.
    summary: expect.stringContaining("changed the result: the figures of 20 lines differ"),
    before: "Version 2",
    after: `Version ${TODAY}`,
  });
  expect(logged.map(({ summary }) => summary)).toContain("The upgrade voided 1 vote");
  expect(
    logged.filter(({ action, summary }) => action === "load-data" || summary.includes("the data")),
  ).toEqual([]);
  await act("manager", "release-review");
  expect((await loadReview(workspace, reviewId)).manifest).toMatchObject({
    engine: TODAY,
    decisions: expect.arrayContaining(manifest.decisions.filter(({ kind }) => kind === "override")),
  });
});

test("what an upgrade changes is put down to it in the log, the comparison and the committee's pack", async () => {
  const { workspace, context, open, act, review, log } = await committee();
  const earlier = await asVersion2(open);
  await act("manager", "refresh-review");
  const now = await review();
  expect(now.stale).toBeNull();
  expect(await log({ action: "upgrade-review" })).toMatchObject([
    { summary: `Ran the review again. ${EFFECT}` },
  ]);
  expect(compareRevisions(earlier, now, 0).causes).toEqual([EFFECT]);
  const [summary] = await pdfPages((await reviewFile(context("ann"), now.id, "committee-pack.pdf")).bytes);
  expect(summary.replace(/\s+/g, " ")).toContain(EFFECT);
  await expect(act("manager", "refresh-review")).rejects.toThrow("up to date");
  expect((await whatIf(workspace, now, parseSuppositions("price:1:C01"))).upgrade).toBeNull();
});

test("a decision, a what-if and a close call on an older revision are not credited with the upgrade's effect", async () => {
  const { workspace, context, open, override, log } = await committee();
  const earlier = await asVersion2(open);
  const movers = ({ moves }) => moves.map(({ company }) => company).sort();

  const supposed = await whatIf(workspace, earlier, parseSuppositions("price:1:C01"));
  expect([movers(supposed.effect), supposed.upgrade]).toMatchObject([
    [],
    { from: 2, effect: expect.stringContaining("C14 is in") },
  ]);
  // Today's version has C14 in, so it is a fall that would change its place.
  const { companies } = await closeCallsOf(context("manager"), earlier.id);
  expect(companies.find(({ company }) => company === "C14").move).toBeLessThan(0);

  // With C01 out, the next in rank takes its place.
  const preview = await previewDecision(context("manager"), earlier.id, {
    revision: earlier.revisionHash,
    company: "C01",
  });
  expect(movers(preview)).toEqual(["C01", "C21"]);
  await override("C01", "force-out");
  const [upgraded, overridden] = await log({ action: { in: ["upgrade-review", "override"] } });
  expect([upgraded.summary, movers(JSON.parse(overridden.details))]).toEqual([
    `Ran the review again. ${EFFECT}`,
    ["C01", "C21"],
  ]);
});

test("a review stays stale until what it carries from earlier releases has been worked out again too", async () => {
  const { open, release, override, act, review, setDay } = await committee();
  await open();
  await release();
  setDay("2026-09-08");
  await asVersion2(() => open({ ...STANDARD, members: [] }, { month: "2026-09" }));
  await override("C01", "force-out");
  expect(await review()).toMatchObject({
    manifest: { engine: TODAY },
    stale: expect.stringContaining("takes from earlier releases"),
  });
  await act("manager", "refresh-review");
  expect((await review()).stale).toBeNull();
});

test("an upgrade cannot change announced members once they are fixed, but for an amendment", async () => {
  const { db, open, approve, announce, act, amend, held, load, release, setDay } = await committee();
  await asVersion2(async () => {
    await open({ ...STANDARD, cappingPrices: [] });
    await approve();
    await announce("2026-03-13");
  });
  setDay("2026-03-16");
  await expect(act("manager", "refresh-review")).rejects.toThrow(
    `${EFFECT} The announced changes could be revised until`,
  );
  await amend();
  expect(await held()).toContain("C14");
  await load({ cappingPrices: STANDARD.cappingPrices });
  await release();
  const { body } = await db.notice.findFirst({ where: { kind: "release" } });
  expect(body).toContain(`The ${UPGRADE} changed the result on the same data and decisions`);
});

test("members that an earlier version had approved need a whole vote, not a sign-off of the weights", async () => {
  const { open, approve, load, submit, review } = await committee();
  // C14 and C25 are on neither side of this version's fault, so the members are the same.
  const members = STANDARD.members.map((id) => (id === "C25" ? "C14" : id));
  await asVersion2(async () => {
    await open({ ...STANDARD, members, cappingPrices: [] });
    await approve();
  });
  await load({ cappingPrices: STANDARD.cappingPrices });
  await submit();
  expect((await review()).tally.rule).toBe("ordinary");
});

async function withSplit() {
  const team = await committee();
  const { workspace, db, run } = team;
  await team.open();
  await team.release();
  team.setDay("2026-04-14");
  const facts = { type: "split", id: "C01", ratio: "2", announcedOn: "2026-04-14", date: "2026-04-20" };
  const [eventId] = (await run("manager", "record-event", facts)).eventIds;
  const proposal = async () => (await proposalsFor(workspace, await readEvent(db, eventId)))[0];
  const manage = async (name, more = {}) =>
    run("manager", name, { eventId, series: "Asia Tech+", hash: (await proposal()).hash, ...more });
  const approve = async (who) =>
    run(who, "vote-on-motion", { motionId: (await proposal()).motion.id, choice: "approve" });
  async function release() {
    await manage("submit-event");
    for (const who of ["ann", "ben"]) await approve(who);
    await manage("release-event");
  }
  return { ...team, proposal, manage, approve, release };
}

test("a vote on a treatment that the upgrade changes is void and says so, and nobody is asked for it", async () => {
  const { context, proposal, manage, approve } = await withSplit();
  await asVersion2(() => manage("submit-event"));
  await expect(approve("ann")).rejects.toThrow(
    `before the ${UPGRADE}, and now comes out differently. Its votes are void`,
  );
  expect(await inboxOf(context("ann"))).toEqual([]);
  expect(await inboxOf(context("manager"))).toContainEqual(expect.objectContaining({ href: "/events/1" }));
  await manage("submit-event");
  await approve("ann");
  expect((await proposal()).motion.engine).toBe(TODAY);
});

test("a released treatment records its version, and stands when a later one would treat it otherwise", async () => {
  const { db, log, context, proposal, manage, release } = await withSplit();
  await asVersion2(release);
  const outdated = await proposal();
  expect([outdated.stage, outdated.released.engine, upgradeBehind(outdated)]).toEqual([
    "outdated",
    2,
    { from: 2, to: TODAY },
  ]);
  expect((await inboxOf(context("manager"))).find(({ href }) => href === "/events/1").detail).toContain(
    UPGRADE,
  );
  await release();
  expect(await proposal()).toMatchObject({ stage: "released", released: { engine: TODAY } });
  const { body } = await db.notice.findFirst({ where: { title: { endsWith: "(amended)" } } });
  expect([body, (await log({ action: "release-event" }))[1].summary]).toEqual([
    expect.stringContaining(UPGRADE),
    expect.stringContaining(UPGRADE),
  ]);
  await manage("decide-event", { kind: "decline", reason: REASON });
  expect(upgradeBehind(await proposal())).toBeNull();
});

test("the votes that version 2 left on an event and on a recalculation last only if those come out the same", async () => {
  const { workspace, db, context, run } = await upgradedWorkspace();
  const [split] = await proposalsFor(workspace, await readEvent(db, 4));
  expect([split.stage, split.motion.engine]).toEqual(["in-committee", 2]);
  await run("ben", "vote-on-motion", { motionId: split.motion.id, choice: "approve" });
  await run("manager", "release-event", { eventId: 4, series: split.series, hash: split.hash });

  // As if version 2 had put other levels to the vote than today's gives.
  const { id: motionId } = await db.motion.findFirst({ where: { kind: "recalculation", outcome: null } });
  await db.motion.update({ where: { id: motionId }, data: { hash: "other levels" } });
  await expect(run("ben", "vote-on-motion", { motionId, choice: "approve" })).rejects.toThrow(UPGRADE);
  expect(await inboxOf(context("manager"))).toContainEqual(
    expect.objectContaining({ action: "Submit it again", href: "/levels/asia-top-capped/versions" }),
  );
});

test("a file of version 2's that today's timeline contradicts is not blamed on the release that reissues it", async () => {
  const { workspace, db, run } = await upgradedWorkspace();
  // The file for the day on which C05 left now lists it still.
  const korea = `"indexId" = 'korea-tech-20'`;
  await behindTriggers(
    db,
    `UPDATE "ConstituentFile" SET "csvHash" = (SELECT "csvHash" FROM "ConstituentFile" WHERE ${korea} AND date = '2026-03-27')
     WHERE ${korea} AND date = '2026-03-31'`,
  );
  const [{ series, hash, motion }] = await proposalsFor(workspace, await readEvent(db, 4));
  await run("ben", "vote-on-motion", { motionId: motion.id, choice: "approve" });
  await run("manager", "release-event", { eventId: 4, series, hash });
  const { body } = await db.notice.findFirst({ where: { kind: "reissue" } });
  expect(body).toMatch(/^Since an upgrade of Groundwork, [^]*C05[^]*This release changes nothing on its day/);
});
