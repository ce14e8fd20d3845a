import { expect, test } from "vitest";
import { range } from "../../testing/market";
import { pdfPages } from "../../testing/pdf";
import { writePdf } from "./write-pdf";

const paper = (...blocks) => ({
  title: "A paper",
  marks: ["DRAFT", "MADE-UP DATA"],
  reference: "Revision 1: abc",
  dated: "2026-03-09T09:00:00.000Z",
  blocks,
});
const lines = (...texts) => paper(...texts.map((text) => ({ kind: "text", text })));
const table = (rows) => paper({ kind: "table", columns: [{ title: "Heading", width: 1 }], rows });

test("names are intact in every script, and the same paper gives the same bytes", async () => {
  const names = [
    "SK하이닉스",
    "腾讯控股",
    "台灣積體電路",
    "ソニー株式会社",
    "Łódź",
    "Hòa Phát Việt",
    "Яндекс",
    "ปตท",
  ];
  const [first, second] = await Promise.all([writePdf(lines(...names)), writePdf(lines(...names))]);
  const [page] = await pdfPages(first);
  for (const name of names) expect(page).toContain(name);
  expect(page).not.toContain("U+");
  expect(first.equals(second)).toBe(true);
});

test("a character that no font has is printed as its number, with a note, and loose accents are joined", async () => {
  const [page] = await pdfPages(await writePdf(lines("A\u0634B", "Vie\u0323\u0302t\tNam")));
  expect(page).toContain("A[U+0634]B Việt Nam A character that this document's fonts lack");
});

test("every page has the marks, the revision, its number and the table's header, and no row is lost", async () => {
  const rows = range(1, 100).map((number) => `row${number}`);
  const pages = await pdfPages(await writePdf(table(rows.map((row) => [row]))));
  expect(pages.length).toBeGreaterThan(1);
  pages.forEach((page, position) =>
    expect(page).toContain(
      `A paper DRAFT · MADE-UP DATA Revision 1: abc Page ${position + 1} of ${pages.length} Heading row`,
    ),
  );
  expect(pages.join(" ").match(/row\d+/g)).toEqual(rows);
});

test("a cell longer than a page, and a word longer than a line, are printed whole", async () => {
  const pages = await pdfPages(await writePdf(table([[`${"why\n".repeat(90)}${"z".repeat(400)}`]])));
  const count = (pattern) => pages.join(" ").match(pattern).length;
  expect([pages.length, count(/why/g), count(/z/g)]).toEqual([2, 90, 400]);
});
