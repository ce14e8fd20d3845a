import { expect, test } from "vitest";
import { LogFilter, precedents, readLog, recentEntries } from "../../queries/record/decision-log";
import { listFollowUps, listNotices } from "../../queries/notices";
import { previewDecision } from "../../queries/preview-decision";
import { embargoReadings } from "../../queries/reviews/readings";
import { attachedFile, reviewRemarks } from "../../queries/reviews/remarks";
import { cutFile, evidencePack, reviewFile, uploadedFile } from "../../papers/review-downloads";
import { listReviews } from "../../queries/reviews/review-list";
import { committee, REASON } from "../../testing/committee";
import { readReview } from "../reviews/embargo";

const SECRET = "Known only to the committee.";

/** Leaves the secret in a decision, a remark with evidence, a declared interest and a submission's note. */
async function confide({ act, db }, company) {
  await act("manager", "override-company", { company, action: "force-out", clause: "2.2.2", reason: SECRET });
  await act("ann", "add-remark", {
    text: SECRET,
    files: { file: { name: "evidence.txt", bytes: Buffer.from(SECRET) } },
  });
  await act("ben", "declare-conflict", { interest: SECRET, recused: false });
  return (await db.remark.findFirst()).id;
}

const lists = (context, id) =>
  Promise.all([
    readLog(context, LogFilter.parse({})).then(({ rows }) => rows),
    readLog(context, LogFilter.parse({ about: "C01" }), id).then(({ rows }) => rows),
    recentEntries(context, 50),
    precedents(context, "Asia Tech+", { company: "C01", clause: "2.2.2" }),
  ]);

test.each(["admin", "dan", "dual"])(
  "%s, who is outside the committee, gets nothing of a review under embargo",
  async (who) => {
    const team = await committee();
    await team.seat();
    const { id } = await team.open();
    const remarkId = await confide(team, "C01");
    const [outsider, review] = [team.context(who), await team.review()];
    for (const attempt of [
      () => readReview(outsider, id, "Read it"),
      () => reviewFile(outsider, id, "constituents.csv"),
      () => cutFile(outsider, id, {}),
      () => uploadedFile(outsider, id, "securities"),
      () => evidencePack(outsider, id),
      () => attachedFile(outsider, remarkId),
      () => previewDecision(outsider, id, { revision: review.revisionHash, company: "C02" }),
      () => team.act(who, "add-remark", { text: "A comment" }),
      () => team.override("C14", "keep", who),
    ])
      await expect(attempt(), String(attempt)).rejects.toMatchObject({ kind: "forbidden" });

    for (const list of await lists(outsider, id))
      expect(list.filter(({ reviewId }) => reviewId !== null)).toEqual([]);
    for (const list of await lists(team.context("auditor"), id))
      expect(JSON.stringify(list)).toContain(SECRET);
    expect([
      await listReviews(outsider),
      await listNotices(outsider),
      await listFollowUps(outsider),
      await reviewRemarks(outsider, review),
      await embargoReadings(outsider, review),
    ]).toEqual([[], [], [], [], null]);
    expect(await readLog(outsider, LogFilter.parse({}))).toMatchObject({ total: 1, clauses: [] });
  },
);

test("an announcement lifts the embargo from that revision, but not from later work", async () => {
  const team = await committee();
  const { open, approve, announce, context, submit, act } = team;
  const { id } = await open();
  await approve();
  await announce();
  const [outsider, announced] = [context("admin"), await team.review()];
  const remarkId = await confide(team, "C01");
  await submit();
  await act("cat", "cast-vote", { choice: "abstain", comment: SECRET });

  const seen = await readReview(outsider, id, "Read it");
  expect(seen).toMatchObject({ revisionHash: announced.revisionHash, stage: "announced" });
  expect(
    JSON.stringify([
      seen,
      await lists(outsider, id),
      await reviewRemarks(outsider, seen),
      await listNotices(outsider),
    ]),
  ).not.toContain(SECRET);
  expect((await readLog(outsider, LogFilter.parse({}))).rows[0].action).toBe("announce-review");
  expect((await reviewFile(outsider, id, "constituents.csv")).bytes.toString()).toContain("Name C01");
  await expect(attachedFile(outsider, remarkId)).rejects.toMatchObject({ kind: "not-found" });

  await team.vote("ann", "ben");
  await act("manager", "release-review");
  expect((await attachedFile(outsider, remarkId)).bytes.toString()).toBe(SECRET);
});

test("a discarded review stays under embargo", async () => {
  const { open, act, context } = await committee();
  const { id } = await open();
  await act("manager", "discard-review", { reason: REASON });
  await expect(readReview(context("admin"), id, "Read it")).rejects.toThrow("under embargo");
});

test("insiders' reads and each of their downloads are recorded until the announcement", async () => {
  const { open, approve, announce, context, review } = await committee();
  const { id } = await open();
  await reviewFile(context("auditor"), id, "constituents.csv");
  await reviewFile(context("auditor"), id, "constituents.csv");
  await readReview(context("ann"), id, "Read the ranking");
  await uploadedFile(context("manager"), id, "securities");
  await readLog(context("ben"), LogFilter.parse({}));
  await approve();
  await announce();
  await readReview(context("cat"), id, "Read the ranking");
  await reviewFile(context("cat"), id, "constituents.csv");

  const { rows } = await embargoReadings(context("auditor"), await review());
  expect(rows.map(({ who, what, revision }) => [who, what, revision]).reverse()).toEqual([
    ...Array(2).fill(["auditor", "Downloaded DRAFT-korea-tech-20-2026-03-constituents.csv", 1]),
    ["ann", "Read the ranking", 1],
    ["manager", "Downloaded securities.csv", 1],
    ["ben", "Read its log entries", 1],
  ]);
});
