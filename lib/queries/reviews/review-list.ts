import type { Context } from "../../governance/command";
import { defaultCommittee, isInsider } from "../../governance/committees/committee";
import { isEmbargoed, visibleReview } from "../../governance/reviews/embargo";
import { loadReview, type Review } from "../../governance/reviews/load-review";
import { stageOf, type Stage } from "../../governance/reviews/stage";
import type { ReviewState } from "../../governance/reviews/standing";
import { fileOf, readStoredRules, zoneOfFile } from "../../governance/rulebooks/stored-rules";
import type { Month } from "../../market/calendar-date";
import { dateIn } from "../../market/time-zone";
import { counted, percent, together } from "../../wording/format";
import { pageAmong, type Paged } from "../paging";
import { totalsOfRevision, totalsOfRevisions, type RevisionTotals } from "../summaries/revision-totals";

export interface ReviewSummary extends RevisionTotals {
  id: string;
  indexId: string;
  revisionHash: string;
  stage: Stage;
  embargoed: boolean;
}

export function summarise(review: Review): ReviewSummary {
  const { id, indexId, revisionHash, stage } = review;
  return { ...totalsOfRevision(review), id, indexId, revisionHash, stage, embargoed: isEmbargoed(review) };
}

/** Newest first, without those of which this person may see nothing. */
export async function listReviews(context: Context, indexId?: string): Promise<ReviewSummary[]> {
  return summariesOf(context, await visibleRows(context, indexId));
}

/** One page of them. */
export async function reviewPage(
  context: Context,
  { indexId, page }: { indexId?: string; page?: unknown },
): Promise<Paged & { rows: ReviewSummary[] }> {
  const rows = await visibleRows(context, indexId);
  const { paged, skip, take } = pageAmong(rows.length, page);
  return { ...paged, rows: await summariesOf(context, rows.slice(skip, skip + take)) };
}

interface ReviewRow {
  id: string;
  indexId: string;
  month: Month;
  state: ReviewState;
  revisionHash: string;
  releasedHash: string | null;
  isPublic: boolean;
}

/** Enough to name each of them. It reads no revision. */
export async function visibleRows(
  { workspace: { db }, actor }: Context,
  indexId?: string,
): Promise<ReviewRow[]> {
  const committees = new Map((await db.committee.findMany()).map((own) => [own.series, own]));
  const rows = await db.$queryRaw<(ReviewRow & { series: string })[]>`
    SELECT id, "indexId", series, month, state, "revisionHash", "releasedHash",
      id IN (SELECT "reviewId" FROM "Publication") AS "isPublic"
    FROM "Review" WHERE "indexId" = coalesce(${indexId ?? null}::text, "indexId")
    ORDER BY month DESC, "openedAt" DESC`;
  return rows.filter(
    ({ series, isPublic }) =>
      isPublic || isInsider(committees.get(series) ?? defaultCommittee(series), actor),
  );
}

/** Everyone who may see it sees the same revision, and no vote can change its stage. */
function isSettled({ state, isPublic, revisionHash, releasedHash }: ReviewRow): boolean {
  return isPublic ? state === "released" && revisionHash === releasedHash : state === "discarded";
}

/** Only those that are under way are loaded, and an index has at most two of those. */
async function summariesOf(context: Context, rows: readonly ReviewRow[]): Promise<ReviewSummary[]> {
  const { workspace } = context;
  const settled = rows.filter(isSettled).map(({ revisionHash }) => revisionHash);
  const known = await totalsOfRevisions(workspace, settled);
  const rules = await readStoredRules(workspace, "");
  const now = workspace.now();
  const summaries: ReviewSummary[] = [];
  for (const row of rows) {
    const { id, indexId, revisionHash, isPublic } = row;
    const totals = isSettled(row) && known.get(revisionHash);
    if (totals) {
      const today = dateIn(totals.zone ?? zoneOfFile(rules, fileOf(rules, indexId)), now);
      const stage = stageOf({ ...row, publications: [] }, totals.dates.effective, today);
      summaries.push({ ...totals, id, indexId, revisionHash, stage, embargoed: !isPublic });
    } else {
      const review = await visibleReview(context, await loadReview(workspace, id));
      if (review) summaries.push(summarise(review));
    }
  }
  return summaries;
}

/** Such as "2 additions, 2 deletions and 1 override. One-way turnover 3.10%." */
export function describeTotals({ additions, deletions, moves, overrides, turnover }: ReviewSummary): string {
  const counts = together([
    counted(additions, "addition"),
    counted(deletions, "deletion"),
    ...(moves > 0 ? [counted(moves, "change of size", "changes of size")] : []),
    overrides > 0 ? counted(overrides, "override") : "no overrides",
  ]);
  return `${counts}.${turnover === null ? "" : ` One-way turnover ${percent(turnover)}.`}`;
}
