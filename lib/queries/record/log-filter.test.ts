import Papa from "papaparse";
import { expect, test } from "vitest";
import { hashEntry } from "../../ledger/entry";
import { judgementOf } from "../../ledger/judgement";
import { REASON } from "../../testing/committee";
import { afterMarch } from "../../testing/event-desk";
import { LogFilter, readLog } from "./decision-log";
import { logDownload } from "./log-download";

let c;
const found = async (filter, who = "auditor") =>
  (await readLog(c.context(who), LogFilter.parse(filter))).rows.toReversed();
const actions = async (filter, who) => (await found(filter, who)).map(({ action }) => action);

async function downloaded(query, who = "auditor") {
  const { name, parts } = await logDownload(c.context(who), query);
  let text = "";
  for await (const part of parts) text += part;
  return { name, rows: Papa.parse(text.trimEnd(), { header: true }).data };
}

/** March is released with an override and two corrections. A departure on an event of April is under embargo. */
async function decided() {
  const correct = (own, line, value) =>
    own.rule({ power: "correct-data", line, field: "shares", value, source: 'It says "departs":true' });
  c = await afterMarch(undefined, undefined, {
    async beforeRelease(own) {
      await own.override("C25", "keep");
      await correct(own, "C02", "999999");
      await correct(own, "C03", "1");
    },
  });
  await c.seat();
  await c.record({ type: "delisting", id: "C05" });
  await c.decide({ kind: "terms", effective: "2026-04-21", statement: '"departs":true' });
  await c.record({ type: "split", id: "C06", ratio: "2" });
  await c.decide({ kind: "decline", reason: `=${REASON}` });
}

test("departures are the override, the correction that moved a company and the split that was declined", async () => {
  await decided();
  const departures = await found({ departures: "only" });
  expect(departures.map(({ action, company }) => [action, company])).toEqual([
    ["override", "C25"],
    ["make-ruling", "C03"],
    ["decide-event", "C06"],
  ]);
  const all = await c.log();
  expect(all.filter((entry) => judgementOf(entry) === "departure")).toMatchObject(
    departures.map(({ seq }) => ({ seq })),
  );
  expect(await actions({ departures: "only" }, "dan")).toEqual(["override", "make-ruling"]);
});

test("a period includes both its days, filters narrow each other, and every entry cites a policy", async () => {
  await decided();
  const april = ["set-committee", "record-event", "decide-event", "record-event", "decide-event"];
  expect(await actions({ from: "2026-04-14", to: "2026-04-14" })).toEqual(april);
  expect(await actions({ from: "2026-03-10", to: "2026-04-13" })).toEqual([]);
  expect(await actions({ kind: "voting" })).toEqual(["submit-review", "approve", "approve"]);
  expect(await actions({ kind: "discretion", from: "2026-04-01", about: "C05" })).toEqual(["decide-event"]);

  // An index has its own entries, and the decisions on its series' events.
  expect(await actions({ index: "southbound-tech-20" })).toEqual(["decide-event", "decide-event"]);
  expect(await actions({ index: "asean-40" })).toEqual([]);
  const { clauses } = await readLog(c.context("auditor"), LogFilter.parse({}));
  expect(clauses.map(({ id }) => id)).toEqual(["korea-tech-20"]);
  expect(clauses[0].cited.map(({ clause }) => clause)).toContain("2.2.2");

  const votes = await c.log({ action: "approve" });
  expect(votes.map(({ details }) => JSON.parse(details).policy)).toEqual(["voting", "voting"]);
  expect((await c.log()).filter(({ details }) => !JSON.parse(details).policy)).toEqual([]);
});

test("the download has one fact a column, marks and records what is under embargo, and runs no formula", async () => {
  await decided();
  const { name, rows } = await downloaded({ departures: "only" });
  expect(name).toBe("DRAFT-decision-log.csv");
  expect(rows).toMatchObject([
    { person: "manager", date: "2026-03-09", company: "C25", clause: "2.2.2", under_embargo: "no" },
    { action: "make-ruling", policy: "discretion", judgement: "departure" },
    { event: "2", subject: "Event 2", reason: `'=${REASON}`, under_embargo: "yes" },
  ]);
  const reads = await c.db.reading.findMany({ where: { what: { contains: "decision-log.csv" } } });
  expect(reads).toMatchObject([{ userId: "auditor", reviewId: "event:2:Asia Tech+" }]);
});

test("an outsider's download has nothing under embargo, and its rows give their hashes again", async () => {
  await decided();
  const { name, rows } = await downloaded({}, "dan");
  expect([name, rows.length]).toEqual(["decision-log.csv", (await c.log()).length - 2]);
  const vote = rows.find((row) => row.vote === "approve");
  const entry = {
    ...{ seq: Number(vote.entry), at: `${vote.date}T${vote.time_utc}Z`, actorId: vote.person_id },
    ...{ actorName: vote.person, action: vote.action, summary: vote.summary, indexId: vote.index },
    ...{ reviewId: vote.subject_id, company: null, companyName: null, clause: null, reason: null },
    ...{ before: vote.before, after: vote.after, details: vote.details, previousHash: vote.previous_hash },
  };
  expect(hashEntry(entry)).toBe(vote.hash);
});

test.each([
  [{ from: "14/04/2026" }, "2026-03-20"],
  [{ kind: "whims" }, "no such kind"],
  [{ departures: "yes" }, "departures"],
])("a download refuses %j, which the page takes as no filter", async (query, message) => {
  await expect(logDownload({ workspace: {} }, query)).rejects.toThrow(message);
  expect(LogFilter.parse(query)).toEqual(LogFilter.parse({}));
});
