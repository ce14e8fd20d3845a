import Papa from "papaparse";
import readExcelFile from "read-excel-file/node";
import { expect, test } from "vitest";
import { fileNamesOf } from "../exports/review-files";
import { verifyPack } from "../evidence/verify-pack";
import { committee, REASON, STANDARD } from "../testing/committee";
import { ids, ladder, range, review } from "../testing/market";
import { pdfPages } from "../testing/pdf";
import { noticeFile } from "./notice-file";
import { evidencePack, reviewFile } from "./review-downloads";
import { packChanges } from "./pack-changes";
import { loadReview } from "../governance/reviews/load-review";

const textOf = async ({ bytes }) => (await pdfPages(bytes)).join(" ");
const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test("the four papers are drafts for insiders until release, then agree with the constituent file and never change", async () => {
  const { open, override, approve, act, seat, vote, amend, context, db } = await committee();
  await seat();
  const securities = ladder(30).map((line) => ({
    ...line,
    ...(line.id === "C01" && { shares: 100_000, free_float: 0.5 }),
    ...(line.id === "C14" && { name: "삼성전자" }),
  }));
  const { id } = await open({ ...STANDARD, securities });
  const file = (name, who = "ann", wanted?) => reviewFile(context(who), id, name, wanted);
  await override("C22", "force-in");
  await approve();

  const draft = await file("committee-pack.pdf");
  expect(await textOf(draft)).toMatch(/DRAFT · UNDER EMBARGO.*needs 3 approvals, and has 2/);
  expect(await db.reading.count({ where: { what: `Downloaded ${draft.name}` } })).toBe(1);
  await expect(file("committee-pack.pdf", "dan")).rejects.toThrow("under embargo");
  const [waiting] = (await loadReview(context("ann").workspace, id)).manifest.decisions;
  await expect(noticeFile(context("dan"), waiting.id)).rejects.toThrow("No such notice has been published");

  await vote("cat");
  await act("manager", "release-review");
  const constituents = rowsOf((await file("constituents.csv")).bytes.toString());
  const { revision } = constituents[0];
  const weights = constituents.map((row) => [row.id, Number(row.weight)]);
  expect([constituents.length, weights[0]]).toEqual([20, ["C01", 0.15]]);

  const [pack, raced] = await Promise.all([file("committee-pack.pdf"), file("committee-pack.pdf", "dan")]);
  const packText = await textOf(pack);
  expect([pack.name, raced.bytes.equals(pack.bytes)]).toEqual([
    "korea-tech-20-2026-03-committee-pack.pdf",
    true,
  ]);
  expect(packText).not.toContain("DRAFT");
  // It is 9 March, and the capping prices are those of the second Friday.
  expect(packText).toContain("cappingPrices.csv was loaded before 13 Mar 2026, so it cannot hold");
  const printed = [...packText.matchAll(/\((C\d+)\) KR (?:Stays|Enters) \S+% (\S+)%/g)];
  expect(printed.map(([, line, weight]) => [line, weight])).toEqual(
    weights.map(([line, weight]) => [line, (weight * 100).toFixed(2)]),
  );
  for (const part of [revision, "삼성전자 (C14)", "Forced in Name C22 2.2.2", REASON, "cat Approved"])
    expect(packText).toContain(part);

  const notice = await file("notice.pdf");
  const noticeText = await textOf(notice);
  expect(noticeText).toContain(
    "Additions: 삼성전자 (C14); Name C22 (C22). Deletions: Name C20 (C20); Name C25 (C25).",
  );
  expect([revision, REASON, "Approved"].map((part) => noticeText.includes(part))).toEqual([
    true,
    false,
    false,
  ]);
  const published = await db.notice.findFirst({ where: { kind: "release" } });
  expect(await noticeFile(context("admin"), published.id)).toEqual(notice);
  expect(await textOf(await noticeFile(context("admin"), waiting.id))).toContain("Forced in Name C22");

  const tabs = await readExcelFile((await file("workbook.xlsx")).bytes);
  const column = ({ data: [header, ...rows] }, name) => rows.map((row) => row[header.indexOf(name)]);
  expect(tabs.map((tab) => [tab.sheet, column(tab, "id")])).toEqual([
    ["Inclusions", ["C14", "C22"]],
    ["Exclusions", ["C20", "C25"]],
    ["Weights", weights.map(([line]) => line)],
  ]);
  expect(column(tabs[2], "weight")).toEqual(weights.map(([, weight]) => weight));

  const [first, title, blank, ...rest] = (await file("ftse-style.csv")).bytes.toString().split("\r\n");
  expect([first, title, blank, ...rest.splice(-2)]).toEqual([
    `23/03/2026 FINAL. FTSE-style file from Groundwork. Revision ${revision}`,
    "Constituents of Korea Tech+ 20 Capped after the March 2026 review",
    "",
    "XXXXXXXXXX",
    "",
  ]);
  const data = rowsOf(rest.join("\n"));
  expect(data.map((row) => [row.Code, Number(row["Weight (%)"]) / 100])).toEqual(
    weights.map(([line, weight]) => [line, expect.closeTo(weight, 12)]),
  );
  // 100,000 shares at a dollar, half of them free. It is held at 15%, so the others are the other 85%.
  const others = data.slice(1).reduce((total, row) => total + Number(row["Index Mkt Cap (USD m)"]), 0);
  expect(data[0]).toMatchObject({
    "Full Mkt Cap (USD m)": "0.100000",
    "Investable Mkt Cap (USD m)": "0.050000",
    "Index Mkt Cap (USD m)": ((others * 15) / 85).toFixed(6),
  });

  expect(verifyPack("pack.zip", (await evidencePack(context("auditor"), id)).bytes).faults).toEqual([]);
  await amend();
  expect((await file("committee-pack.pdf")).name).toMatch(/^DRAFT-/);
  expect(await file("committee-pack.pdf", "dan")).toEqual(pack);
});

test("a pack lists the 25 largest changes of a kind, and says where the others are", () => {
  const { result, rulebook } = review({ securities: ladder(60), members: ids(range(31, 60)) });
  const blocks = packChanges({ result, rulesOnly: result, rulebook, manifest: { decisions: [] } });
  const [additions, deletions] = blocks.filter(({ kind }) => kind === "table");
  expect([additions.rows.length, deletions.rows.map(([name]) => name)]).toEqual([
    20,
    ids(range(31, 55)).map((id) => `Name ${id} (${id})`),
  ]);
  expect(blocks.at(-1).text).toBe(
    "These are the 25 largest of 30. The other 5 are on the workbook's Exclusions tab.",
  );
});

test("a publication stores the workbook of an index of up to 1,000 lines", () => {
  const { rulebook } = review({ securities: ladder(10) });
  const stores = (length) =>
    fileNamesOf({ rulebook, result: { lines: { length } } }).includes("workbook.xlsx");
  expect([stores(1000), stores(1001)]).toEqual([true, false]);
});
