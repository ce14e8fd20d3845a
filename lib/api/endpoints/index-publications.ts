import { z } from "zod";
import { publishedFile, WhichPublished } from "../../papers/published-file";
import { indexPublications } from "../../queries/audience/index-publications";
import { SizedPage } from "../../queries/paging";
import { download } from "../../server/respond";
import { endpoint } from "../endpoint";
import { date, dateTime, month, OfIndex, paging } from "../shapes";

const IndexPublication = z
  .object({
    publication: z.int(),
    reviewId: z.string(),
    month,
    kind: z
      .enum(["announcement", "release", "amendment", "recalculation"])
      .describe("All but an announcement are final."),
    at: dateTime,
    revisableUntil: date.nullable().describe("Set on an announcement."),
    superseded: z.boolean().describe("By a later publication of the same review."),
    files: z.array(
      z.object({
        file: z.string(),
        sha256: z.string().nullable().describe("Null for a long workbook, which is built on request."),
        superseded: z
          .boolean()
          .describe("By a later publication, or by a later constituent file of the same day."),
      }),
    ),
  })
  .meta({ id: "IndexPublication" });

export const listPublications = endpoint({
  id: "listIndexPublications",
  method: "GET",
  path: "/indices/{indexId}/publications",
  scope: "files",
  subscribers: "own-index",
  summary: "What has been announced and released of an index's reviews, latest first, with the files",
  parameters: OfIndex.extend(paging),
  response: z.object({
    indexId: z.string(),
    page: z.int(),
    pages: z.int(),
    publications: z.array(IndexPublication),
  }),
  handle: async ({ workspace }, { indexId, page, pageSize }) => ({
    indexId,
    ...(await indexPublications(workspace, { indexId }, new SizedPage(page, pageSize))),
  }),
});

export const getPublishedFile = endpoint({
  id: "getPublishedFile",
  method: "GET",
  path: "/indices/{indexId}/publications/{publication}/{file}",
  scope: "files",
  subscribers: "own-index",
  summary: "An announced or final file of a review, byte for byte",
  description:
    "For Excel take an .xlsx file, since Excel garbles a CSV's Korean names and drops its leading zeros.",
  parameters: WhichPublished,
  response: "file",
  handle: async (context, which) => download(await publishedFile(context, which)),
});
