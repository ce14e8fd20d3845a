import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { isInsider } from "../../governance/committees/committee";
import { Refusal } from "../../governance/refusal";
import { loadVisible, recordDownload } from "../../governance/reviews/embargo";
import type { Review } from "../../governance/reviews/load-review";

export interface RemarkRow {
  id: string;
  subjectId: string;
  by: { name: string };
  at: string;
  text: string;
  fileName: string | null;
}

/** Oldest first. Someone outside the committee sees only what was said before the last publication. */
export async function reviewRemarks(context: Context, review: Review): Promise<RemarkRow[]> {
  const until = isInsider(review.committee, context.actor)
    ? undefined
    : { lte: new Date(review.publications.at(-1)?.at ?? 0) };
  return readRemarks(context, { reviewId: review.id, at: until });
}

export async function readRemarks(
  { workspace }: Pick<Context, "workspace">,
  where: { reviewId: string; at?: { lte: Date } } | { subjectId: string },
): Promise<RemarkRow[]> {
  const remarks = await workspace.db.remark.findMany({
    where,
    orderBy: { at: "asc" },
    include: { author: true },
  });
  return remarks.map(({ id, subjectId, author, at, text, fileName }) => ({
    id,
    subjectId,
    by: { name: author.name },
    at: at.toISOString(),
    text,
    fileName,
  }));
}

export async function attachedFile(context: Context, id: string): Promise<BuiltFile> {
  const { db, blobs } = context.workspace;
  const missing = new Refusal("not-found", "There is no such attachment.");
  const remark = await db.remark.findUnique({ where: { id } });
  if (!remark?.fileHash || !remark.fileName) throw missing;
  if (remark.reviewId) {
    const review = await loadVisible(context, remark.reviewId);
    if (!(await reviewRemarks(context, review)).some((visible) => visible.id === id)) throw missing;
    await recordDownload(context, review, remark.fileName ?? "");
  }
  return { name: remark.fileName, bytes: await blobs.bytes(remark.fileHash) };
}
