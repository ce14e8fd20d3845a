import type { Queries } from "../../db/database";
import type { Context } from "../../governance/command";
import { eventOfTreatment, pageOf } from "../../governance/events/stored-event";
import { embargoLimits, recordRead } from "../../governance/reviews/embargo";
import type { Manifest } from "../../governance/reviews/manifest";
import { may } from "../../governance/roles";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import { actionsWith, policyOf, type LogAction } from "../../ledger/actions";
import type { Entry } from "../../ledger/entry";
import { hasPack } from "../../ledger/has-pack";
import { judgementOf, type Judgement } from "../../ledger/judgement";
import type { PolicyId } from "../../ledger/policies";
import { readDetails } from "../../ledger/read-details";
import { lastSeq } from "../../ledger/read-entries";
import type { Clause, Rulebook } from "../../rulebook/rulebook";
import { monthName } from "../../wording/format";
import { PAGE_SIZE, pageAmong, type Paged } from "../paging";
import { facetsOf } from "./log-facets";
import { conditionsOf, type LogFilter } from "./log-filter";

export { LogFilter } from "./log-filter";

export interface LogRow extends Entry {
  /** Of the review, or of the event, that it belongs to. */
  reviewTitle: string | null;
  href: string;
  /** From the rulebook version of the entry's review, or else from its index's rules today. */
  clauseText: Clause | null;
  policy: PolicyId | null;
  judgement: Judgement | null;
  /** It released something whose evidence pack this person may download. */
  packed: boolean;
}

export interface LogPage extends Paged {
  rows: LogRow[];
  /** There are more matches than `total`, and more pages than `pages`. */
  more: boolean;
  /** By rulebook, those that some entry cites. */
  clauses: { id: string; name: string; cited: { clause: string; title: string }[] }[];
  /** Null in the log of one review, which `reviewId` then names. */
  indices: { id: string; name: string }[] | null;
  reviewId: string | null;
  people: { id: string; name: string }[];
}

/** Counting every match of a common filter takes as long as reading them, so the count stops this far on. */
const COUNTED_AHEAD = 2000;

/** Newest first. */
export async function readLog(context: Context, filter: LogFilter, reviewId?: string): Promise<LogPage> {
  const { db } = context.workspace;
  const head = await lastSeq(db);
  const [limits, facets] = [await embargoLimits(context), await facetsOf(context.workspace, head)];
  const rulebooks = await everyRulebook(context.workspace);
  const wanted = conditionsOf(filter, { facets, rulebooks }, reviewId);
  const where = { AND: [withinLimits(limits, head), ...wanted] };
  // Entries are numbered without gaps, so the whole log need not be counted, or skipped through.
  const whole = wanted.length === 0;
  const most = whole ? head : (filter.page - 1) * PAGE_SIZE + COUNTED_AHEAD;
  const found = whole
    ? head - (await countHidden(db, limits))
    : await db.ledgerEntry.count({ where, orderBy: { seq: "desc" }, take: most + 1 });
  const { paged, skip, take } = pageAmong(Math.min(found, most), filter.page);
  const gapless = whole && found === head;
  const entries = await db.ledgerEntry.findMany({
    where: gapless ? { seq: { lte: head - skip } } : where,
    skip: gapless ? 0 : skip,
    orderBy: { seq: "desc" },
    take,
  });
  const isOffered = ([id, first]: [string | null, number]): boolean =>
    (reviewId ?? id) === id && first <= (limits.get(id ?? "") ?? Infinity);
  return {
    rows: await withReviews(context, entries),
    ...paged,
    more: found > most,
    clauses: rulebooks.flatMap(({ id, name, clauses }) => {
      const cited = [...(facets.clauses.get(id) ?? [])]
        .flatMap(([clause, firsts]) => ([...firsts].some(isOffered) ? clause : []))
        .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
        .map((clause) => ({ clause, title: clauses[clause]?.title ?? "" }));
      return cited.length > 0 ? { id, name, cited } : [];
    }),
    indices: reviewId ? null : rulebooks.map(({ id, name }) => ({ id, name })),
    reviewId: reviewId ?? null,
    people: await db.user.findMany({ select: { id: true, name: true }, orderBy: { name: "asc" } }),
  };
}

async function countHidden(db: Queries, limits: ReadonlyMap<string, number>): Promise<number> {
  const OR = [...limits].map(([reviewId, gt]) => ({ reviewId, seq: { gt } }));
  return OR.length > 0 ? db.ledgerEntry.count({ where: { OR } }) : 0;
}

export async function recentEntries(context: Context, count: number): Promise<LogRow[]> {
  const where = { ...(await visibleEntries(context)), action: { not: "load-data" satisfies LogAction } };
  return withReviews(
    context,
    await context.workspace.db.ledgerEntry.findMany({ where, orderBy: { seq: "desc" }, take: count }),
  );
}

const PRECEDENTS_SHOWN = 8;

export interface Precedent extends LogRow {
  /** An override that no clause gave the power to make. */
  setsNoPrecedent: boolean;
}

/** Earlier judgements on a company in any index, or under a clause of the same series. Newest first. */
export async function precedents(
  context: Context,
  series: string,
  { company, clause }: { company?: string; clause?: string },
): Promise<Precedent[]> {
  const { db } = context.workspace;
  const reviews = await db.review.findMany({ where: { series }, select: { id: true } });
  const where = {
    ...(await visibleEntries(context)),
    action: { in: actionsWith("judgement") },
    OR: [
      ...(company ? [{ company }] : []),
      ...(clause ? [{ clause, reviewId: { in: reviews.map(({ id }) => id) } }] : []),
    ],
  };
  const entries = await db.ledgerEntry.findMany({ where, orderBy: { seq: "desc" }, take: PRECEDENTS_SHOWN });
  return (await withReviews(context, entries)).map((row) => {
    const { action, details } = readDetails(row);
    return { ...row, setsNoPrecedent: action === "override" && (details.basis ?? "power") !== "power" };
  });
}

/** Leaves out what is under embargo for this person. Every query of the log starts from it. */
async function visibleEntries(context: Context): Promise<{ AND: { OR: object[] }[] }> {
  const head = await lastSeq(context.workspace.db);
  return withinLimits(await embargoLimits(context), head);
}

function withinLimits(limits: ReadonlyMap<string, number>, head: number): { AND: { OR: object[] }[] } {
  return {
    AND: [
      { OR: [{ seq: { lte: head } }] },
      ...[...limits].map(([id, lte]) => ({
        OR: [{ reviewId: null }, { reviewId: { not: id } }, { seq: { lte } }],
      })),
    ],
  };
}

async function withReviews(context: Context, entries: readonly Entry[]): Promise<LogRow[]> {
  const { db, blobs } = context.workspace;
  const reviews = new Map<string | null, { title: string; rulebook?: Rulebook; path?: string }>();
  const ids = [...new Set(entries.flatMap(({ reviewId }) => reviewId ?? []))];
  for (const review of await db.review.findMany({
    where: { id: { in: ids } },
    include: { publications: true },
  })) {
    const { id, month, revisionHash, publications } = review;
    const publicTo = Math.max(0, ...publications.map(({ throughSeq }) => throughSeq));
    if (entries.some(({ reviewId, seq }) => reviewId === id && seq > publicTo))
      await recordRead(context, review, "Read its log entries");
    const rulebook = await blobs.json<Rulebook>((await blobs.json<Manifest>(revisionHash)).rulebook);
    reviews.set(id, { title: `${rulebook.name}, ${monthName(month)}`, rulebook });
  }
  for (const { reviewId, indexId } of entries) {
    if (!reviewId || !indexId || reviews.has(reviewId)) continue;
    const event = eventOfTreatment(reviewId);
    const motion = event ? null : await db.motion.findFirst({ where: { subjectId: reviewId } });
    reviews.set(reviewId, {
      title: motion?.title ?? `Event ${event}`,
      path: motion?.path,
    });
  }
  const today = entries.some(({ clause }) => clause) ? await everyRulebook(context.workspace) : [];
  return entries.map((entry) => {
    const review = reviews.get(entry.reviewId);
    const rulebook = review?.rulebook ?? today.find(({ id }) => id === entry.indexId);
    return {
      ...entry,
      reviewTitle: review?.title ?? null,
      href: review?.path ?? pageOf(entry.reviewId ?? ""),
      clauseText: rulebook?.clauses[entry.clause ?? ""] ?? null,
      policy: policyOf(entry.action),
      judgement: judgementOf(entry),
      packed: may(context.actor, "download") && hasPack(entry),
    };
  });
}
