import readExcelFile from "read-excel-file/node";
import { expect, test } from "vitest";
import { dueRecalculation } from "../../governance/levels/recalculation";
import { oversightFile } from "../../papers/oversight-files";
import { REASON } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { ids, range } from "../../testing/market";
import { pdfPages } from "../../testing/pdf";
import { oversightReport } from "./oversight-report";

const INDEX = "korea-tech-20";
const closes = (date, price) => ids(range(1, 30)).map((id) => ({ id, date, price }));

test("a year's report has its reviews, departures, recalculation, conflicts, complaint and follow-up", async () => {
  const c = await afterMarch(undefined, undefined, {
    async beforeRelease(own) {
      await own.override("C25", "keep");
      await own.override("C02", "force-out");
      const { id: decisionId } = (await own.review()).manifest.decisions.at(-1);
      await own.act("manager", "withdraw-decision", { decisionId, reason: REASON });
      await own.act("dan", "declare-conflict", { interest: "=I hold its shares.", recused: true });
    },
  });
  const manager = c.context("manager");
  await loadDaily(manager, {
    prices: ["2026-03-20", "2026-03-23", "2026-03-24"].flatMap((date) => closes(date, 1)),
  });
  await publishDaily(manager);
  await loadDaily(manager, { prices: closes("2026-03-24", 0.98) });
  const { hash } = await dueRecalculation(c.workspace, INDEX);
  const { motionId } = await c.run("manager", "propose-recalculation", {
    indexId: INDEX,
    hash,
    reason: REASON,
  });
  for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
  await c.run("manager", "release-recalculation", { indexId: INDEX, hash });
  const { appealId } = await c.run("admin", "lodge-appeal", {
    ...{ about: "level", indexId: INDEX, levelOn: "2026-03-24", kind: "complaint", appellant: "A fund" },
    ...{ standing: "other", grounds: REASON, receivedOn: "2026-04-10" },
  });
  await c.run("admin", "assign-appeal", { appealId, handlerId: "dan" });
  await c.seat();
  await c.record({ type: "split", id: "C06", ratio: 2 });
  await c.decide({ kind: "decline" });
  c.setDay("2026-05-04");
  await c.run("dan", "decide-appeal", { appealId, outcome: "upheld", resolution: REASON });
  c.setDay("2026-10-01");

  const year = { from: "2026-01-01", to: "2026-12-31" };
  const read = (who, period) =>
    oversightReport(c.context(who), period, { what: "Read it", isDownload: false });
  const tables = ({ sections }) => sections.map(({ rows }) => rows.map(({ cells }) => cells));
  const report = await read("auditor", year);
  const withdrawal = (await c.log({ action: "withdraw-decision" }))[0].seq;
  expect(tables(report)).toMatchObject([
    [
      { Released: "2026-03-09", Effective: "2026-03-23", Outcome: "On time" },
      { Effective: "2026-09-21", Outcome: "Never opened" },
    ],
    [{ Clause: "2.2.2", Departures: 3, Discretion: 0 }],
    [
      { Company: "Name C25", Later: null },
      { Later: `Withdrawn at entry ${withdrawal}` },
      { Subject: "Event 1" },
    ],
    // Every close of one day was 2% lower.
    [{ Days: 1, "First day": "2026-03-24", "Largest change (bp)": -200 }],
    [{ Member: "dan", "Stood aside": "Yes" }],
    [{ Outcome: "Upheld", Days: 24 }],
    [
      { "Follow-up": "Consider a change to the rules. Kept Name C25" },
      { Opened: "2026-05-04", "Days open": 150 },
    ],
  ]);
  expect(report.stats.map(({ value }) => value)).toEqual(["1 of 2", "3", "1", "1", "1", "2"]);
  expect([report.embargoed, await c.db.reading.count({ where: { what: "Read it" } })]).toEqual([true, 1]);

  // At the end of April the complaint was still open, and had yet to leave its follow-up.
  const april = tables(await read("auditor", { from: "2026-04-01", to: "2026-04-30" }));
  expect(april.map(({ length }) => length)).toEqual([0, 1, 1, 1, 0, 1, 1]);
  expect(april[5]).toMatchObject([{ Outcome: "Open", Days: 20, Reasons: null }]);
  expect(tables(await read("auditor", { ...year, series: "ASEAN" })).flat()).toEqual([]);
  const outsider = await read("dan", year);
  expect([outsider.stats[1].value, outsider.embargoed, outsider.outsideOf]).toEqual([
    "2",
    false,
    ["Asia Tech+"],
  ]);

  const file = (format, period = year) => oversightFile(c.context("auditor"), { ...period, format });
  const [pdf, xlsx] = [await file("pdf"), await file("xlsx")];
  expect(pdf.name).toBe("DRAFT-oversight-2026-01-01-2026-12-31.pdf");
  expect((await pdfPages(pdf.bytes)).join(" ")).toMatch(/UNDER EMBARGO.*Never opened.*-200/s);
  const sheets = await readExcelFile(Buffer.from(xlsx.bytes));
  expect(sheets.find(({ sheet }) => sheet === "Conflicts").data[1]).toEqual([
    ...[expect.any(Number), new Date("2026-03-09"), "dan", expect.stringContaining("Korea")],
    ...[expect.stringContaining("March 2026"), "Yes", "=I hold its shares."],
  ]);
  await expect(file("pdf", { from: "2026-02-01", to: "2026-01-01" })).rejects.toThrow(
    "ends before it begins",
  );
  await expect(file("doc")).rejects.toThrow("pdf or xlsx");
});
