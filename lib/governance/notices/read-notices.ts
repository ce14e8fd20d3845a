import type { Queries } from "../../db/database";
import { moment } from "../../wording/format";
import type { NoticeName } from "./publish-notices";

export const NOTICE_STATUSES = ["current", "superseded", "retracted"] as const;

type Related = NoticeName & { publishedAt: string };

export interface PublishedNotice extends Related {
  indexId: string;
  reviewId: string | null;
  kind: string;
  body: string;
  status: (typeof NOTICE_STATUSES)[number];
  supersededBy: Related | null;
  supersedes: Related[];
}

type Filter = NonNullable<Parameters<Queries["notice"]["findMany"]>[0]>;

/** Newest first, each with its mark. Whatever shows a notice reads it through this. */
export async function readNotices(
  db: Queries,
  filter: Pick<Filter, "where" | "take" | "skip"> = {},
): Promise<PublishedNotice[]> {
  const select = { id: true, title: true, kind: true, publishedAt: true };
  const rows = await db.notice.findMany({
    ...filter,
    orderBy: [{ publishedAt: "desc" }, { place: "asc" }, { createdAt: "desc" }, { id: "asc" }],
    include: { supersededBy: { select }, supersedes: { select, orderBy: { publishedAt: "asc" } } },
  });
  const related = ({ id, title, publishedAt }: NoticeName & { publishedAt: Date }): Related => ({
    id,
    title,
    publishedAt: publishedAt.toISOString(),
  });
  return rows.map(({ indexId, reviewId, kind, body, supersededBy, supersedes, ...own }) => ({
    ...related(own),
    indexId,
    reviewId,
    kind,
    body,
    status: !supersededBy ? "current" : supersededBy.kind === "retraction" ? "retracted" : "superseded",
    supersededBy: supersededBy && related(supersededBy),
    supersedes: supersedes.map(related),
  }));
}

/** What stands above a notice that no longer holds, on paper and in e-mail. */
export function whyVoid({ status, supersededBy: later }: PublishedNotice): string | null {
  return later && `This notice was ${status} on ${moment(later.publishedAt)} by “${later.title}”.`;
}
