import { describe, expect, test } from "vitest";
import { listFollowUps, listNotices } from "../../queries/notices";
import { noticeFile } from "../../papers/notice-file";
import { previewNotices } from "../../queries/preview-notices";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { committee, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { line } from "../../testing/lines";
import { id, range, rulebooks } from "../../testing/market";
import { pdfPages } from "../../testing/pdf";
import { proposalsFor } from "../events/proposal";
import { readEvent } from "../events/stored-event";
import { dueRecalculation } from "../levels/recalculation";

const PRIVATE = "The chief executive told us so in confidence.";
const PUBLIC = "The company has announced a takeover.";
const INDEX = "korea-tech-20";

async function team() {
  const c = await committee();
  const notices = () => listNotices(c.context("admin"));
  const preview = (request, who = "ann") => previewNotices(c.context(who), request);
  /** Runs `publish`, and requires that exactly the previewed notices went out, with no private word in them. */
  async function asPreviewed({ notices: drafts, digest }, publish) {
    const before = await notices();
    await publish(digest);
    const all = await notices();
    const told = ({ kind, title, body, supersedes }) => [kind, title, body, supersedes.map((one) => one.id)];
    const fresh = all.slice(0, all.length - before.length);
    expect(fresh.map(told)).toEqual(drafts.map(told));
    expect(JSON.stringify(all)).not.toContain(PRIVATE);
    return fresh;
  }
  async function publishReview() {
    await c.submit();
    const seen = await preview({ of: "motion", motionId: (await c.review()).question.id });
    await c.vote("ann", "ben");
    return asPreviewed(seen, (previewed) => c.act("manager", "release-review", { previewed }));
  }
  const force = (company, action, words = {}) =>
    c.act("manager", "override-company", { company, action, clause: "2.2.2", reason: PRIVATE, ...words });
  const withdraw = async () =>
    c.act("manager", "withdraw-decision", {
      decisionId: (await c.review()).manifest.decisions.find(({ kind }) => kind === "override").id,
      reason: PRIVATE,
    });
  return { ...c, notices, preview, asPreviewed, publishReview, force, withdraw };
}

describe("a review's notice", () => {
  test("gives a change of float that the cap hides, in the uncapped index and in the capped one's columns", async () => {
    // C01 is worth 900 and 29 others 100 each. The bands raise a float of 0.6 to 75%, which leaves it above the cap.
    const caps = range(1, 45).map((rank) => (rank === 1 ? 900 : rank <= 30 ? 100 : 50 - rank));
    const c = await team();
    await c.open(
      {
        securities: caps.map((cap, at) => line(id(at + 1), "HK", cap * 1e9, { underlying: "all-world" })),
        cappingPrices: caps.map((cap, at) => ({ id: id(at + 1), price: cap * 1e3 })),
      },
      { indexId: "asia-top-capped" },
    );
    await c.release();
    await c.act("manager", "open-amendment", { kind: "recalculation", reason: PRIVATE, statement: PUBLIC });
    await c.rule({
      power: "correct-data",
      line: "C01",
      field: "freeFloat",
      value: "0.6",
      source: "Register",
    });
    const [{ body }] = await c.publishReview();

    const [capped, uncapped] = ["Asia Top Capped", "Asia Top"].map((name) =>
      body.split("\n\n").find((paragraph) => paragraph.startsWith(`${name} constituents:`)),
    );
    expect(capped).toMatch(
      /:\nName C01 \(C01\): investability from 1 to 0\.75; capping factor from \S+ to \S+\.$/,
    );
    // 900 ÷ 3,800 and 675 ÷ 3,575; each of the others, 100 ÷ 3,800 and 100 ÷ 3,575.
    expect(uncapped).toContain("Name C01 (C01): investability from 1 to 0.75; weight from 23.68% to 18.88%.");
    expect(uncapped).toMatch(
      /Weight: 29 other lines change, most of all that of .*, from 2\.63% to 2\.80%\./,
    );
    expect(body).toContain("Reserve list: no change.");
    expect(body).toContain(PUBLIC);
  });

  test("gives a decision's statement and never its reason, and without a statement gives the decision alone", async () => {
    const c = await team();
    await c.open();
    const asked = { of: "override", ...(await c.on()), company: "C25", clause: "2.2.2", statement: PUBLIC };
    const [draft] = (await c.preview(asked, "manager")).notices;
    await c.force("C25", "keep", { statement: PUBLIC });
    await c.act("manager", "make-ruling", {
      ruling: { power: "determination", matter: "Units" },
      reason: PRIVATE,
    });
    const decided =
      "Decided at the March 2026 review of Korea Tech+ 20 Capped, under rule 2.2.2. It sets no precedent.";
    const [, kept, ruled] = await c.publishReview();
    expect([kept.body, draft.body, ruled.body]).toEqual([`${PUBLIC}\n\n${decided}`, kept.body, decided]);
    expect(await c.log({ action: "override" })).toMatchObject([
      { reason: PRIVATE, details: expect.stringContaining(PUBLIC) },
    ]);
  });

  test("a statement can be reworded until it goes out, which voids the votes, and one that no notice would carry is refused", async () => {
    const c = await team();
    await c.open();
    await expect(c.force("C25", "keep", { clause: "5.2.3", statement: PUBLIC })).rejects.toThrow(
      "makes no notice",
    );
    await c.force("C25", "keep", { statement: "A first draft." });
    const [{ id: decisionId }] = (await c.review()).manifest.decisions;
    await c.approve();
    const stale = await c.preview({ of: "review", ...(await c.on()) });
    await c.act("manager", "reword-statement", { decisionId, statement: PUBLIC });
    expect((await c.review()).state).toBe("draft");
    await c.approve();
    await expect(c.act("manager", "release-review", { previewed: stale.digest })).rejects.toThrow(
      "has changed since you previewed it",
    );
    await expect(c.act("manager", "reword-statement", { statement: PUBLIC })).rejects.toThrow("No amendment");
    await c.act("manager", "release-review");
    expect((await c.notices())[1].body).toContain(PUBLIC);

    await c.amend();
    await expect(c.act("manager", "reword-statement", { decisionId })).rejects.toThrow("has gone out");
    await c.act("manager", "reword-statement", { statement: "Nothing was wrong after all." });
    expect((await c.publishReview())[0].body).toContain("Nothing was wrong after all.");
  });

  test("is previewed only by insiders, whose reads are recorded", async () => {
    const c = await team();
    await c.seat();
    await c.open();
    await c.submit();
    const requests = [
      { of: "review", ...(await c.on()) },
      { of: "motion", motionId: (await c.review()).question.id },
    ];
    for (const request of requests)
      for (const who of ["admin", "dan"])
        await expect(c.preview(request, who)).rejects.toMatchObject({ kind: "forbidden" });
    await c.preview(requests[0], "auditor");
    expect(await c.db.reading.findMany()).toMatchObject([
      { userId: "auditor", what: "Previewed its notices" },
    ]);
  });
});

describe("a notice that no longer holds", () => {
  test("is superseded by its review's next, and retracted when its decision is withdrawn in a released amendment", async () => {
    const c = await team();
    await c.open();
    await c.force("C25", "keep");
    await c.approve();
    const revisableUntil = "2026-03-13";
    await c.asPreviewed(await c.preview({ of: "review", ...(await c.on()), revisableUntil }), (previewed) =>
      c.act("manager", "announce-review", { revisableUntil, previewed }),
    );
    await c.act("manager", "release-review");
    const marks = async () => (await c.notices()).map(({ kind, status }) => `${kind} ${status}`);
    const released = ["release current", "announcement superseded", "determination current"];
    expect(await marks()).toEqual(released);

    await c.amend();
    await c.withdraw();
    await c.act("manager", "discard-review", { reason: PRIVATE });
    expect(await marks()).toEqual(released);

    await c.amend();
    await c.withdraw();
    const [, retraction] = await c.publishReview();
    expect(await marks()).toEqual([
      "amendment current",
      "retraction current",
      "release superseded",
      "announcement superseded",
      "determination retracted",
    ]);
    expect(await listFollowUps(c.context("admin"))).toMatchObject([
      { outcome: "The decision was withdrawn." },
    ]);
    const all = await c.notices();
    for (const [{ id: noticeId }, mark, by] of [
      [all[2], "SUPERSEDED", all[0].title],
      [all[4], "RETRACTED", retraction.title],
    ]) {
      const { name, bytes } = await noticeFile(c.context("admin"), noticeId);
      expect(name).toMatch(new RegExp(`^${mark}-`));
      const text = (await pdfPages(bytes)).join(" ").replace(/\s+/g, " ");
      for (const part of [mark, `by “${by}”`]) expect(text).toContain(part);
    }

    await c.amend();
    expect((await c.publishReview()).map(({ kind }) => kind)).toEqual(["amendment"]);
  });

  test("is superseded, not retracted, when its decision is made again in other words", async () => {
    const c = await team();
    await c.open();
    await c.force("C25", "keep");
    const [, first] = await c.publishReview();
    await c.amend();
    await c.withdraw();
    await c.force("C25", "keep", { statement: PUBLIC });
    expect(await c.publishReview()).toMatchObject([
      { kind: "amendment" },
      { kind: "determination", supersedes: [{ id: first.id }] },
    ]);
    expect((await listFollowUps(c.context("admin"))).map(({ closedAt }) => closedAt === null)).toEqual([
      true,
      false,
    ]);
  });
});

test("an event's notice gives its decision's statement, and its amendment gives the difference between the files", async () => {
  const c = await team();
  await c.open().then(c.release);
  c.setDay("2026-04-14");
  const facts = {
    type: "takeover",
    id: "C05",
    acceptance: "90%",
    announcedOn: "2026-04-14",
    date: "2026-04-20",
  };
  const [eventId] = (await c.run("manager", "record-event", facts)).eventIds;
  const proposal = async () => (await proposalsFor(c.workspace, await readEvent(c.db, eventId)))[0];
  const manage = async (name, input) => {
    const { series, hash } = await proposal();
    return c.run("manager", name, { eventId, series, hash, ...input });
  };
  async function decide(ruling) {
    await manage("decide-event", { reason: PRIVATE, ...ruling });
    await manage("submit-event", { note: PRIVATE });
    const motionId = (await proposal()).motion.id;
    const seen = await c.preview({ of: "motion", motionId });
    await expect(c.preview({ of: "motion", motionId }, "admin")).rejects.toMatchObject({ kind: "forbidden" });
    for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
    return c.asPreviewed(seen, (previewed) => manage("release-event", { previewed }));
  }
  const [first] = await decide({ kind: "terms", effective: "2026-04-22", statement: PUBLIC });
  expect(first.body).toContain(PUBLIC);

  const [amended, reissue] = await decide({ kind: "terms", effective: "2026-04-24" });
  expect(amended).toMatchObject({ kind: "event", supersedes: [{ id: first.id }] });
  expect(amended.body).not.toContain(PUBLIC);
  expect(reissue.title).toBe("Korea Tech+ 20 Capped: constituents for 22 Apr 2026 reissued");
  expect(reissue.body).toContain("Now in: Name C05 (C05), at ");
});

test("a recalculation's notice gives the old and new levels of the days that moved, and of no other", async () => {
  const c = await team();
  await c.open();
  const { result } = await c.release();
  c.setDay("2026-03-27");
  const days = { "2026-03-23": 1, "2026-03-24": 1.1, "2026-03-25": 1.2, "2026-03-26": 1.3 };
  const prices = Object.entries(days).flatMap(([date, price]) =>
    STANDARD.securities.map((row) => ({ id: row.id, date, price })),
  );
  await loadDaily(c.context("manager"), { prices });
  await publishDaily(c.context("manager"));
  async function correct(date, price, words) {
    await loadDaily(c.context("manager"), { prices: [{ id: "C01", date, price }] });
    const due = { indexId: INDEX, hash: (await dueRecalculation(c.workspace, INDEX)).hash };
    const drafted = await c.preview({ of: "new-recalculation", ...due, ...words }, "manager");
    const { motionId } = await c.run("manager", "propose-recalculation", {
      ...due,
      reason: PRIVATE,
      ...words,
    });
    expect(await c.preview({ of: "motion", motionId })).toEqual(drafted);
    for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
    const release = (previewed) => c.run("manager", "release-recalculation", { ...due, previewed });
    return (await c.asPreviewed(drafted, release))[0];
  }
  // Every line starts at 1, so a close that is 0.4 higher adds 400 points times the line's weight.
  const weight = Number(result.lines.find((held) => held.id === "C01").weight);
  const level = (points) =>
    points.toLocaleString("en-GB", { minimumFractionDigits: 6, maximumFractionDigits: 6 });
  const first = await correct("2026-03-24", 1.5, { statement: PUBLIC });
  expect(first.body).toContain(
    `\n24 Mar 2026: price return from 1,100.000000 to ${level(1100 + 400 * weight)}`,
  );
  expect(first.body.match(/\d+ Mar 2026:/g)).toEqual(["24 Mar 2026:"]);
  expect(first.body).toContain(PUBLIC);

  const second = await correct("2026-03-25", 1.1, {});
  expect(second.body).toContain(
    `\n25 Mar 2026: price return from 1,200.000000 to ${level(1200 - 100 * weight)}`,
  );
  expect(second.supersedes).toMatchObject([{ id: first.id }]);
});

test("the watch list and a change of rules publish their statements, and each ends the watch notice before it", async () => {
  const c = await team();
  async function watch(input) {
    const asked = { indexId: "geis", country: "IN", ...input };
    const seen = await c.preview({ of: "watch-list", ...asked }, "manager");
    const publish = (previewed) =>
      c.run("manager", "watch-country", { ...asked, reason: PRIVATE, previewed });
    return (await c.asPreviewed(seen, publish))[0];
  }
  async function change(input) {
    const proposed = { title: "A change", rationale: PRIVATE, effectiveOn: "2027-03-22", ...input };
    const { changeId } = await c.run("manager", "propose-rule-change", proposed);
    await c.run("manager", "record-consultation", { changeId, party: "Users", response: PRIVATE });
    const approve = (who) => c.run(who, "vote-on-rule-change", { changeId, choice: "approve" });
    const seen = await c.preview({ of: "motion", motionId: changeId });
    return (await c.asPreviewed(seen, () => approve("ann").then(() => approve("ben"))))[0];
  }
  const on = await watch({ towards: "developed" });
  expect(on.body).toBe("Put India on the watch list, for a move to developed.");
  expect((await watch({})).supersedes).toMatchObject([{ id: on.id }]);
  const again = await watch({ towards: "developed", statement: PUBLIC });
  expect(again.body).toContain(PUBLIC);
  expect((await change({ indexId: "geis", country: "IN", status: "developed" })).supersedes).toMatchObject([
    { id: again.id },
  ]);

  const rules = writeRulebook(rulebooks.load(INDEX)).replace("enterAt: 15", "enterAt: 13");
  expect((await change({ indexId: INDEX, rules, statement: PUBLIC })).body).toContain(PUBLIC);
});
