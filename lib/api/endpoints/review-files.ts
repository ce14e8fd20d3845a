import { z } from "zod";
import { identifier } from "../../governance/fields";
import { Refusal } from "../../governance/refusal";
import { loadVisible } from "../../governance/reviews/embargo";
import { INDICATIVE, ON_REQUEST } from "../../governance/reviews/file-prefixes";
import { reviewFile } from "../../papers/review-downloads";
import { download } from "../../server/respond";
import { endpoint } from "../endpoint";
import { dateTime, OfReview } from "../shapes";
import { listsSuperseded } from "../../queries/indices/released-files";

const Publication = z
  .object({
    publication: z.int(),
    kind: z
      .enum(["announcement", "release", "amendment", "recalculation"])
      .describe("All but an announcement are final."),
    revision: z.string(),
    at: dateTime,
    files: z.array(
      z.object({
        file: z.string(),
        downloadName: z.string(),
        sha256: z.string(),
        superseded: z
          .boolean()
          .describe("By a later publication, or by a later constituent file of the same day."),
      }),
    ),
  })
  .meta({ id: "Publication" });

export const listFiles = endpoint({
  id: "listReviewFiles",
  list: "publications",
  method: "GET",
  path: "/reviews/{reviewId}/files",
  scope: "files",
  summary: "A review's publications and their files, oldest first",
  parameters: OfReview,
  response: z.object({ reviewId: z.string(), publications: z.array(Publication) }),
  async handle(context, { reviewId }) {
    const review = await loadVisible(context, reviewId);
    const stored = await context.workspace.db.releasedFile.findMany({
      where: { reviewId, NOT: { file: { startsWith: ON_REQUEST } } },
      orderBy: { file: "asc" },
    });
    const replaced = await context.workspace.db.constituentFile.findMany({
      where: { releasedBy: reviewId, supersededBy: { not: null } },
    });
    const publications = review.publications.map(({ throughSeq, kind, revisionHash, at }, place) => ({
      publication: throughSeq,
      kind,
      revision: revisionHash,
      at,
      files: stored
        .filter(
          (row) =>
            row.revisionHash === revisionHash &&
            row.file.startsWith(INDICATIVE) === (kind === "announcement"),
        )
        .map(({ file, downloadName, hash }) => ({
          file: file.replace(INDICATIVE, ""),
          downloadName,
          sha256: hash,
          superseded:
            place < review.publications.length - 1 ||
            listsSuperseded(
              file,
              review.indexId,
              replaced.filter(({ seq }) => seq === throughSeq),
            ),
        })),
    }));
    return { reviewId, publications };
  },
});

export const getFile = endpoint({
  id: "getReviewFile",
  method: "GET",
  path: "/reviews/{reviewId}/files/{file}",
  scope: "files",
  summary: "A published file, byte for byte as it went out",
  description: "A draft is never given, so a system cannot take one for the final file.",
  parameters: OfReview.extend({
    file: identifier.describe("Such as constituents.csv."),
    publication: z.coerce.number().int().optional().describe("By default the last final one."),
  }),
  response: "file",
  async handle(context, { reviewId, file, publication }) {
    if (file === "committee-pack.pdf")
      throw new Refusal("forbidden", "The committee pack holds reasons and votes. Sign in to download it.");
    const { publications } = await loadVisible(context, reviewId);
    const wanted = publication ?? publications.findLast(({ kind }) => kind !== "announcement")?.throughSeq;
    if (wanted === undefined) throw new Refusal("not-found", "This review has not been released.");
    return download(await reviewFile(context, reviewId, file, String(wanted)));
  },
});
