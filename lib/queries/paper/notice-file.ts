import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { derive } from "../../governance/derive";
import { Refusal } from "../../governance/refusal";
import { zoneOfIndex } from "../../governance/rulebooks/today";
import { dateIn } from "../../market/time-zone";
import { noticePaper } from "./notice-paper";
import { printPaper } from "./print-papers";
import { reviewFile } from "../reviews/review-downloads";

/** A published notice as a PDF. That of a review's publication is the very file that the review offers. */
export async function noticeFile(context: Context, id: string): Promise<BuiltFile> {
  const { db, demo: madeUp } = context.workspace;
  const notice = await db.notice.findUnique({ where: { id } });
  if (!notice?.publishedAt) throw new Refusal("not-found", "No such notice has been published.");
  const { reviewId, indexId, kind, createdAt } = notice;
  const publication =
    reviewId && (await db.publication.findFirst({ where: { reviewId, kind, at: createdAt } }));
  if (publication) return reviewFile(context, reviewId, "notice.pdf", String(publication.throughSeq));

  const dated = notice.publishedAt.toISOString();
  const paper = noticePaper(notice, { status: "FINAL", madeUp, dated, reference: `Notice ${id}` });
  return {
    name: `${madeUp ? "made-up-" : ""}${indexId}-${dateIn(await zoneOfIndex(context.workspace, indexId), dated)}-${kind}-notice.pdf`,
    bytes: await derive(context.workspace, printPaper, paper),
  };
}
