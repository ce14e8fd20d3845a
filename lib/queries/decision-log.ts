import { z } from "zod";
import { storableText } from "../governance/fields";
import type { Manifest } from "../governance/reviews/manifest";
import type { Workspace } from "../governance/workspace";
import type { Entry } from "../ledger/entry";
import type { Clause, Rulebook } from "../rulebook/rulebook";
import { monthName } from "../wording/format";

const filterText = storableText(200).catch("");

/** As it stands in the page's address. Anything unreadable there counts as no filter. */
export const LogFilter = z.object({
  clause: filterText,
  /** A company. `company` itself names the one whose sheet is open. */
  about: filterText,
  person: filterText,
  page: z.coerce.number().int().min(1).max(1e6).catch(1),
});
export type LogFilter = z.output<typeof LogFilter>;

export interface LogRow extends Entry {
  reviewTitle: string | null;
  /** From the rulebook version of the entry's review. */
  clauseText: Clause | null;
}

export interface LogPage {
  rows: LogRow[];
  total: number;
  page: number;
  pages: number;
  clauses: string[];
  people: { id: string; name: string }[];
}

const PAGE_SIZE = 50;

/** Newest first. A company is found by its id, or by part of its name. */
export async function readLog(workspace: Workspace, filter: LogFilter, reviewId?: string): Promise<LogPage> {
  const { db } = workspace;
  const name = { contains: filter.about.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
  const where = {
    reviewId,
    clause: filter.clause || undefined,
    actorId: filter.person || undefined,
    OR: filter.about ? [{ company: filter.about }, { companyName: name }] : undefined,
  };
  const total = await db.ledgerEntry.count({ where });
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(filter.page, pages);
  const entries = await db.ledgerEntry.findMany({
    where,
    orderBy: { seq: "desc" },
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  const clauses = await db.ledgerEntry.groupBy({ by: ["clause"], where: { reviewId } });
  return {
    rows: await withReviews(workspace, entries),
    total,
    page,
    pages,
    clauses: clauses
      .flatMap(({ clause }) => clause ?? [])
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
    people: await db.user.findMany({ select: { id: true, name: true }, orderBy: { name: "asc" } }),
  };
}

export async function recentEntries(workspace: Workspace, count: number): Promise<LogRow[]> {
  return withReviews(
    workspace,
    await workspace.db.ledgerEntry.findMany({
      where: { action: { not: "load-data" } },
      orderBy: { seq: "desc" },
      take: count,
    }),
  );
}

async function withReviews({ db, blobs }: Workspace, entries: readonly Entry[]): Promise<LogRow[]> {
  const reviews = new Map<string | null, { title: string; rulebook: Rulebook }>();
  const ids = [...new Set(entries.flatMap(({ reviewId }) => reviewId ?? []))];
  for (const { id, month, revisionHash } of await db.review.findMany({ where: { id: { in: ids } } })) {
    const rulebook = await blobs.json<Rulebook>((await blobs.json<Manifest>(revisionHash)).rulebook);
    reviews.set(id, { title: `${rulebook.name}, ${monthName(month)}`, rulebook });
  }
  return entries.map((entry) => {
    const review = reviews.get(entry.reviewId);
    return {
      ...entry,
      reviewTitle: review?.title ?? null,
      clauseText: review?.rulebook.clauses[entry.clause ?? ""] ?? null,
    };
  });
}
