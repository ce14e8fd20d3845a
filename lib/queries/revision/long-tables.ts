import { Refusal } from "../../governance/refusal";
import type { Review } from "../../governance/reviews/load-review";
import { requireCurrentRevision } from "../../governance/reviews/standing";
import { changeRows, weightRows } from "./changes-view";
import { notedLines } from "./noted-lines";
import { rankingRows } from "./ranking-view";
import { cutRows, withCut } from "./sub-index-view";

/** A table as a page gets it: whole if it is short, and otherwise its first rows and where to fetch them all. */
export interface LongTable<Row> {
  first: Row[];
  total: number;
  url: string | null;
}

const SENT_WHOLE_UP_TO = 500;
const SENT_FIRST = 150;

const TABLES = {
  ranking: rankingRows,
  changes: changeRows,
  weights: weightRows,
  noted: (review: Review, { group }: Record<string, string>) => notedLines(review.result, group),
  constituents: (review: Review, terms: Record<string, string>) =>
    withCut(terms, review.rulebook, (cut) => cutRows(review, cut)),
};
type TableName = keyof typeof TABLES;
type RowOf<Name extends TableName> = ReturnType<(typeof TABLES)[Name]>[number];

export function longTable<Name extends TableName>(
  review: Review,
  name: Name,
  terms: Record<string, string> = {},
): LongTable<RowOf<Name>> {
  const query = new URLSearchParams({ ...terms, revision: review.revisionHash });
  return shortened(
    TABLES[name](review, terms) as RowOf<Name>[],
    `/api/reviews/${review.id}/rows/${name}?${query}`,
  );
}

export function shortened<Row>(rows: Row[], url: string): LongTable<Row> {
  const total = rows.length;
  return total <= SENT_WHOLE_UP_TO
    ? { first: rows, total, url: null }
    : { first: rows.slice(0, SENT_FIRST), total, url };
}

export function allRows(
  review: Review,
  name: string,
  { revision, ...terms }: Record<string, string>,
): object {
  if (!Object.hasOwn(TABLES, name)) throw new Refusal("not-found", "There is no such table.");
  if (revision !== undefined) requireCurrentRevision(review, revision);
  return TABLES[name as TableName](review, terms);
}
