import { expect, test } from "vitest";
import { compareFiles, sameHoldings } from "../../exports/compare-files";
import { listDifferences, listEachIndex, underHeading } from "./describe-difference";

const file = (...lines) => Buffer.from(`${lines.join("\r\n")}\r\n`);
const told = (before, after) => underHeading("File", listDifferences(compareFiles(before, after)));

test("labels, the order of rows and a column that the old file lacks are no difference", () => {
  expect(
    told(
      file("id,shares,status", "A,1,INDICATIVE", "B,2,INDICATIVE"),
      file("id,shares,status,icb", "B,2,FINAL,10", "A,1,FINAL,10"),
    ),
  ).toBe("File: no change.");
});

test("each kind of column is spelt as itself, with enough places to show the change", () => {
  const header = "id,name,isin,icb,price_date,capping_factor,weight";
  expect(
    told(
      file(header, "A,Acme,,10101010,2026-03-13,0.50000001,0.1000001"),
      file(header, 'A,"Acme, Inc",KR7005930003,10102010,2026-03-16,0.50000002,0.1000002'),
    ).split("; "),
  ).toEqual([
    "File:\nAcme, Inc (A): name from Acme to Acme, Inc",
    "ISIN from none to KR7005930003",
    "ICB subsector from 10101010 to 10102010",
    "price date from 13 Mar 2026 to 16 Mar 2026",
    "capping factor from 0.50000001 to 0.50000002",
    "weight from 10.000010% to 10.000020%.",
  ]);
});

test("a column that changes in twelve rows is told in full, and in thirteen by its largest change in proportion", () => {
  const prices = (count, rise) =>
    file("id,price", ...Array.from({ length: count }, (_, at) => `L${at},${10 * (at + 1) + rise}`));
  expect(told(prices(12, 0), prices(12, 1)).split("\n")).toHaveLength(13);
  expect(told(prices(13, 0), prices(13, 1))).toBe(
    "File:\nPrice: 13 lines change, most of all that of L0, from 10 to 11.",
  );
});

test("a file of sub-indices is told index by index, and leaves out those that stay the same", () => {
  const header = "sub_index,sub_index_name,id,weight";
  const difference = compareFiles(
    file(header, "jp,Japan,A,0.6", "jp,Japan,B,0.4", "kr,Korea,C,1", "tech,Technology,A,1"),
    file(header, "jp,Japan,A,1", "kr,Korea,C,1", "tech,Technology,A,1"),
    ["sub_index", "id"],
  );
  expect(underHeading("File", listEachIndex(difference, "sub_index_name"))).toBe(
    "File:\nJapan. Now out: B. Weight: 1 line changes, that of A, from 60.00% to 100.00%.",
  );
});

test("holdings are the same at other prices, and not with other shares or lines", () => {
  const same = (...rows) =>
    sameHoldings(compareFiles(file("id,price,shares", "A,1,5"), file("id,price,shares", ...rows)));
  expect([same("A,2,5"), same("A,1,6"), same("A,1,5", "B,1,5"), same()]).toEqual([true, false, false, false]);
});
