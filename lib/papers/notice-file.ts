import type { BuiltFile } from "../exports/review-files";
import type { Context } from "../governance/command";
import { derive } from "../governance/derive";
import { zoneOfIndex } from "../governance/rulebooks/today";
import { dateIn } from "../market/time-zone";
import { noticePaper } from "./notice-paper";
import { printPaper } from "./print-papers";
import { reviewFile } from "./review-downloads";
import { whyVoid } from "../governance/notices/read-notices";
import { findNotice } from "../queries/notices";

/**
 * A published notice as a PDF. That of a review's publication is the very file that the review offers, until it is
 * superseded. One that no longer holds says so in its name and on every page.
 */
export async function noticeFile(context: Context, id: string): Promise<BuiltFile> {
  const { db, demo: madeUp } = context.workspace;
  const notice = await findNotice(context, id);
  const { reviewId, indexId, kind, status, publishedAt: dated } = notice;
  const publication =
    reviewId &&
    status === "current" &&
    (await db.publication.findFirst({ where: { reviewId, kind, at: dated } }));
  if (publication) return reviewFile(context, reviewId, "notice.pdf", String(publication.throughSeq));

  const paper = noticePaper(notice, {
    status: kind === "announcement" ? "INDICATIVE" : "FINAL",
    madeUp,
    dated,
    reference: `Notice ${id}`,
  });
  const warning = whyVoid(notice);
  const marks = warning ? [status.toUpperCase()] : [];
  return {
    name: `${[...marks, ...(madeUp ? ["made-up"] : []), indexId, dateIn(await zoneOfIndex(context.workspace, indexId), dated), kind].join("-")}-notice.pdf`,
    bytes: await derive(context.workspace, printPaper, {
      ...paper,
      marks: [...marks, ...paper.marks],
      blocks: warning ? paper.blocks.toSpliced(2, 0, { kind: "heading", text: warning }) : paper.blocks,
    }),
  };
}
