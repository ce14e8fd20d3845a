import Papa from "papaparse";
import { expect, test } from "vitest";
import { eventFile, eventView } from "../../queries/events/event-view";
import { constituentFile } from "../../queries/indices/released-files";
import { listNotices } from "../../queries/notices";
import { cutFile, reviewFile } from "../../papers/review-downloads";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { line } from "../../testing/lines";
import { id, range } from "../../testing/market";
import { expectFilesToStand } from "../../testing/released-files";
import { proposalsFor } from "../events/proposal";
import { readEvent } from "../events/stored-event";
import { packReissues, storeIssues } from "../files/store-issue";
import { planPublication } from "../reviews/plan-publication";
import { packBytes } from "../../ledger/blobs";

const ASIA_TOP = {
  securities: range(1, 45).map((rank) =>
    line(id(rank), "HK", (100 - rank) * 1e9, { underlying: "all-world" }),
  ),
  cappingPrices: range(1, 45).map((rank) => ({ id: id(rank), price: (100 - rank) * 1e3 })),
};

/** A March review, in force from 23 March. Every release of an event is followed by a check of every file. */
async function afterMarch(tables = STANDARD, indexId = "korea-tech-20") {
  const c = await committee();
  const review = await c.open(tables, { indexId }).then(c.release);
  const reader = c.context("auditor");
  async function pass(eventId, ruling?) {
    const proposal = async () => (await proposalsFor(c.workspace, await readEvent(c.db, eventId)))[0];
    const manage = async (name, input) => {
      const { series, hash } = await proposal();
      await c.run("manager", name, { eventId, series, hash, ...input });
    };
    if (ruling) await manage("decide-event", { reason: REASON, ...ruling });
    await manage("submit-event");
    const motionId = (await proposal()).motion.id;
    for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
    await manage("release-event");
    await expectFilesToStand(reader);
    return eventId;
  }
  const happen = async (facts) =>
    pass((await c.run("manager", "record-event", { announcedOn: "2026-03-09", ...facts })).eventIds[0]);
  const file = (date, more) => constituentFile(reader, { indexId, date, ...more });
  const cell = async (date, lineId, column, more) =>
    Papa.parse((await file(date, more)).bytes.toString(), { header: true }).data.find(
      (row) => row.id === lineId,
    )?.[column];
  const marks = async () =>
    (await expectFilesToStand(reader))
      .filter((row) => row.indexId === indexId)
      .map(
        ({ date, reissued, supersededBy }) =>
          `${date.slice(5)}${reissued ? " reissue" : ""}${supersededBy ? " superseded" : ""}`,
      );
  return {
    ...c,
    reviewId: review.id,
    reader,
    pass,
    happen,
    file,
    cell,
    marks,
    notices: () => listNotices(reader),
  };
}

const split = (lineId, date) => ({ type: "split", id: lineId, ratio: 2, date });

test("a split that is released late reissues the file of a later day, in both indices, and the old bytes stay", async () => {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  const later = await c.happen(split("C07", "2026-04-07"));
  const [{ throughSeq }] = (await eventView(c.reader, later)).series[0].releases;
  const name = "asia-top-2026-04-07-constituents.csv";
  const original = await eventFile(c.reader, String(throughSeq), name);
  await c.happen(split("C05", "2026-04-06"));

  expect(await c.marks()).toEqual(["03-23", "04-07 superseded", "04-06", "04-07 reissue"]);
  for (const indexId of ["asia-top", "asia-top-capped"])
    expect([
      await c.cell("2026-04-07", "C05", "shares", { indexId }),
      await c.cell("2026-04-07", "C05", "shares", { indexId, issue: throughSeq }),
    ]).toEqual(["2000000", "1000000"]);
  const marked = { name: `SUPERSEDED-${name}`, bytes: original.bytes };
  expect(await eventFile(c.reader, String(throughSeq), name)).toEqual(marked);
  expect(await c.file("2026-04-07", { indexId: "asia-top", issue: throughSeq })).toEqual(marked);
  expect((await eventFile(c.reader, String(throughSeq), "event-1-changes.csv")).name).toBe(
    "event-1-changes.csv",
  );
  expect((await eventView(c.reader, later)).series[0].releases[0].replaced).toHaveProperty(
    [name],
    "asia-top",
  );

  const [, reissue] = await c.notices();
  expect(reissue.title).toBe("Asia Top and Asia Top Capped: constituents for 7 Apr 2026 reissued");
  expect(
    reissue.body.match(
      /Name C05 \(C05\): price from 95,000 to 47,500; .*shares from 1,000,000 to 2,000,000\./g,
    ),
  ).toHaveLength(2);
  const [entry] = await c.log({ action: "reissue-files" });
  expect((await c.db.constituentFile.findMany({ where: { reissued: true } })).map(({ seq }) => seq)).toEqual([
    entry.seq,
    entry.seq,
  ]);
  expect(Object.keys(JSON.parse(entry.details).files)).toContain(name);
});

test("a reissue is reissued in its turn, an event on the same day replaces it with its own file, and later days are left alone", async () => {
  const c = await afterMarch();
  await c.happen(split("C07", "2026-04-08"));
  await c.happen(split("C05", "2026-04-07"));
  await c.happen(split("C03", "2026-04-06"));
  const reissues = async () =>
    (await c.notices()).filter(({ kind }) => kind === "reissue").map(({ status }) => status);
  expect(await reissues()).toEqual(["current", "superseded"]);

  await c.happen(split("C02", "2026-04-08"));
  await c.happen(split("C01", "2026-04-09"));
  expect((await c.marks()).filter((mark) => !mark.endsWith("superseded"))).toEqual([
    "03-23",
    "04-06",
    "04-07 reissue",
    "04-08",
    "04-09",
  ]);
  expect(await reissues()).toEqual(["current", "superseded"]);
  expect((await c.notices())[1].body).toMatch(
    /constituents for 8 Apr 2026, against the file of .*:\nName C02 \(C02\): .*shares from/,
  );
});

test("a capital repayment changes no holding, but reissues a file that carries the price from before it", async () => {
  const c = await afterMarch();
  await c.happen(split("C07", "2026-04-08"));
  await c.happen({ type: "capital_repayment", id: "C05", amount: 0.25, date: "2026-04-07" });
  expect(await c.cell("2026-04-08", "C05", "price")).toBe("0.75");
});

test("undoing an event reissues its own day and every later one", async () => {
  const c = await afterMarch();
  const first = await c.happen(split("C05", "2026-04-06"));
  await c.happen(split("C07", "2026-04-07"));
  const before = Number(await c.cell("2026-03-23", "C05", "shares"));
  expect(Number(await c.cell("2026-04-07", "C05", "shares"))).toBe(2 * before);
  await c.pass(first, { kind: "decline" });
  expect(await c.marks()).toEqual([
    "03-23",
    "04-06 superseded",
    "04-07 superseded",
    "04-06 reissue",
    "04-07 reissue",
  ]);
  for (const date of ["2026-04-06", "2026-04-07"])
    expect(Number(await c.cell(date, "C05", "shares"))).toBe(before);
});

test("an amendment of a review reissues the files of the events since, and one that changes nothing does not", async () => {
  const c = await afterMarch();
  await c.happen(split("C05", "2026-04-06"));
  await c.amend();
  await c.release();
  expect(await c.marks()).toEqual(["03-23 superseded", "04-06", "03-23"]);
  await c.amend();
  await c.override("C25", "keep");
  await c.release();
  expect((await c.marks()).slice(1)).toEqual([
    "04-06 superseded",
    "03-23 superseded",
    "03-23",
    "04-06 reissue",
  ]);
  expect((await c.notices()).find(({ kind }) => kind === "reissue").body).toMatch(
    /\nNow in: Name C25 \(C25\), at \S+%\.\nNow out: Name C20 \(C20\)\./,
  );
});

test("an event on a review's effective day supersedes the review's files that list its holdings, and no others", async () => {
  const c = await afterMarch();
  await c.happen(split("C05", "2026-03-23"));
  const names = [];
  for (const file of [
    "constituents.csv",
    "constituents.xlsx",
    "ftse-style.csv",
    "workbook.xlsx",
    "changes.csv",
  ])
    names.push((await reviewFile(c.reader, c.reviewId, file)).name);
  names.push((await cutFile(c.reader, c.reviewId, {})).name);
  expect(names.map((name) => name.startsWith("SUPERSEDED-"))).toEqual([true, true, true, true, false, true]);
  expect(await c.marks()).toEqual(["03-23 superseded", "03-23"]);
});

test("a file that was left wrong before files were reissued is put right at its index's next release, whatever its day", async () => {
  const c = await afterMarch();
  await c.happen(split("C07", "2026-04-07"));
  await c.happen(split("C05", "2026-04-06"));
  await c.db.constituentFile.deleteMany({ where: { reissued: true } });
  await c.db.constituentFile.updateMany({ data: { supersededBy: null, compared: false } });
  await c.happen(split("C01", "2026-05-04"));
  expect(await c.marks()).toEqual(["03-23", "04-07 superseded", "04-06", "05-04", "04-07 reissue"]);
  expect(await c.db.constituentFile.count({ where: { compared: false } })).toBe(0);
});

test("a review's own file is marked from the start if an event on its day, released before it, makes it wrong", async () => {
  const c = await afterMarch();
  await c.happen(split("C05", "2026-03-23"));
  // The released revision knows nothing of the split, so to publish it now would be such a release.
  const review = await c.review();
  const publish = async (seq) => {
    const { plan, notices } = await planPublication(c.workspace, review, null);
    const blob = packBytes("the review's own");
    const own = [{ ...plan.releasing.own[0], name: "own", csv: blob, xlsx: blob }];
    const reissued = await packReissues(c.workspace, plan, review.revisionHash);
    await storeIssues(c.db, [{ plan, own, reissued }], notices, seq, new Date());
    return notices;
  };
  expect(await publish(1000)).toHaveLength(1);
  expect(await c.marks()).toEqual(["03-23 superseded", "03-23", "03-23 superseded"]);

  await c.db.constituentFile.deleteMany();
  const [, reissue] = await publish(2000);
  expect(await c.marks()).toEqual(["03-23 superseded", "03-23 reissue"]);
  expect(reissue.body).toMatch(/against the review's own file:\nName C05 \(C05\): .*shares from/);
});
