import { buildReviewFile, downloadName, type BuiltFile } from "../../exports/review-files";
import type { Paper } from "../../exports/pdf/paper";
import { Refusal } from "../../governance/refusal";
import { draftNotice } from "../../governance/reviews/publish";
import type { Workspace } from "../../governance/workspace";
import { committeePack, type PackSource } from "./committee-pack";
import { noticePaper } from "./notice-paper";

/** Any of a review's files, from one revision. Null if the index has no such file. */
export async function buildPaper(
  workspace: Workspace,
  file: string,
  source: PackSource,
): Promise<BuiltFile | null> {
  if (file === "committee-pack.pdf") return pdfFile(downloadName(file, source), committeePack(source));
  if (file !== "notice.pdf") return buildReviewFile(file, source);

  const { id: reviewId, publication, manifest, revisionHash } = source;
  const notice = publication
    ? await workspace.db.notice.findFirst({
        where: { reviewId, kind: publication.kind, createdAt: new Date(publication.at) },
      })
    : await draftNotice(workspace, source, null);
  if (!notice)
    throw new Refusal("not-found", "This review was released before notices were kept, so it has none.");
  const reference = `Revision ${manifest.number}: ${revisionHash}`;
  return pdfFile(downloadName(file, source), noticePaper(notice, { ...source, reference }));
}

/** The writer is loaded when it is first needed, because few requests want a PDF. */
export async function pdfFile(name: string, paper: Paper): Promise<BuiltFile> {
  const { writePdf } = await import("../../exports/pdf/write-pdf");
  return { name, bytes: await writePdf(paper) };
}
