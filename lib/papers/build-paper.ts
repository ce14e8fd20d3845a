import { isPaper } from "../exports/papers";
import { downloadName, fileNamesOf, type BuiltFile } from "../exports/review-files";
import { derive } from "../governance/derive";
import { Refusal } from "../governance/refusal";
import { planPublication } from "../governance/reviews/plan-publication";
import { tablesOf, writeTables } from "../governance/reviews/write-tables";
import type { Workspace } from "../governance/workspace";
import type { PackSource } from "./pack-source";
import { noticePaper } from "./notice-paper";
import { packRequest, printPack, printPaper } from "./print-papers";

/** Any of a review's files, from one revision. Null if the index has no such file. */
export async function buildPaper(
  workspace: Workspace,
  file: string,
  source: PackSource,
): Promise<BuiltFile | null> {
  const name = downloadName(file, source);
  if (file === "committee-pack.pdf")
    return { name, bytes: await derive(workspace, printPack, packRequest(source)) };
  if (file !== "notice.pdf") {
    if (!isPaper(file) && !fileNamesOf(source).includes(file)) return null;
    const [table = null] = await derive(workspace, writeTables, tablesOf([file], source));
    return table;
  }

  const { id: reviewId, publication, manifest, revisionHash } = source;
  const notice = publication
    ? await workspace.db.notice.findFirst({
        where: { reviewId, kind: publication.kind, createdAt: new Date(publication.at) },
      })
    : (await planPublication(workspace, source, null)).notices[0];
  if (!notice)
    throw new Refusal("not-found", "This review was released before notices were kept, so it has none.");
  const reference = `Revision ${manifest.number}: ${revisionHash}`;
  return { name, bytes: await derive(workspace, printPaper, noticePaper(notice, { ...source, reference })) };
}
