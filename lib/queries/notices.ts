import type { Context } from "../governance/command";
import { embargoLimits } from "../governance/reviews/embargo";
import { pageAmong, type Paged } from "./paging";

export interface NoticeRow {
  id: string;
  title: string;
  body: string;
  kind: string;
  reviewId: string | null;
  /** Null while it waits for its review to be published. */
  publishedAt: string | null;
}

export interface FollowUpRow {
  id: string;
  indexId: string;
  reviewId: string | null;
  title: string;
  createdAt: string;
  closedAt: string | null;
  outcome: string | null;
}

const PUBLISHED = { publishedAt: { not: null } };

/** Newest first. A notice under embargo is shown on its review's own page, where the read is recorded. */
export async function listNotices(
  context: Context,
  waitingOn?: string,
  range: { skip?: number; take?: number } = {},
): Promise<NoticeRow[]> {
  if (waitingOn && (await embargoLimits(context)).has(waitingOn)) return [];
  const where = waitingOn ? { reviewId: waitingOn, publishedAt: null } : PUBLISHED;
  const notices = await context.workspace.db.notice.findMany({
    where,
    orderBy: [{ publishedAt: "desc" }, { createdAt: "desc" }, { id: "asc" }],
    ...range,
  });
  return notices.map(({ id, title, body, kind, reviewId, publishedAt }) => ({
    id,
    title,
    body,
    kind,
    reviewId,
    publishedAt: publishedAt?.toISOString() ?? null,
  }));
}

/** A page of those that are published. */
export async function noticePage(context: Context, asked: unknown): Promise<Paged & { rows: NoticeRow[] }> {
  const { paged, ...range } = pageAmong(await context.workspace.db.notice.count({ where: PUBLISHED }), asked);
  return { ...paged, rows: await listNotices(context, undefined, range) };
}

/** Open ones first. One that comes of a decision is listed once that decision's notice is out. */
export async function listFollowUps({ workspace: { db } }: Context): Promise<FollowUpRow[]> {
  const waiting = await db.notice.findMany({ where: { publishedAt: null }, select: { id: true } });
  const found = await db.followUp.findMany({
    where: { id: { notIn: waiting.map(({ id }) => id) } },
    orderBy: [{ closedAt: { sort: "desc", nulls: "first" } }, { createdAt: "asc" }],
  });
  return found.map(({ createdAt, closedAt, ...rest }) => ({
    ...rest,
    createdAt: createdAt.toISOString(),
    closedAt: closedAt?.toISOString() ?? null,
  }));
}
