import { z } from "zod";
import { eventOfTreatment, listOfRoutine } from "../../governance/events/stored-event";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import { constituentFile, releasedFiles, WhichFile } from "../../queries/indices/released-files";
import { download } from "../../server/respond";
import { endpoint } from "../endpoint";
import { date, dateTime, OfIndex, paging } from "../shapes";
import { SizedPage } from "../../queries/paging";

const ConstituentFile = z
  .object({
    date: date.describe("The day at whose open the index holds these lines."),
    issue: z.int(),
    at: dateTime,
    reviewId: z.string().nullable(),
    eventId: z.int().nullable(),
    routineList: z.int().nullable().describe("Set if it was issued for all the events of a routine list."),
    reissued: z.boolean().describe("That review or event made an earlier file of this day wrong."),
    supersededBy: z.int().nullable().describe("The issue that replaces it. Null while it stands."),
    sha256: z.object({ csv: z.string(), xlsx: z.string() }),
  })
  .meta({ id: "ConstituentFile" });

export const listIndexFiles = endpoint({
  id: "listIndexFiles",
  subscribers: "own-index",
  method: "GET",
  path: "/indices/{indexId}/files",
  scope: "files",
  summary: "Every final constituent file of an index, latest day first, and whether it still stands",
  parameters: OfIndex.extend({ date: date.optional(), ...paging }),
  response: z.object({ indexId: z.string(), page: z.int(), pages: z.int(), files: z.array(ConstituentFile) }),
  async handle(context, { page, pageSize, ...where }) {
    await currentRulebook(context.workspace, where.indexId, "latest");
    const { rows, ...paged } = await releasedFiles(context, where, new SizedPage(page, pageSize));
    const files = rows.map(({ seq, at, releasedBy, csvHash, xlsxHash, ...file }) => {
      const [eventId, routineList] = [eventOfTreatment(releasedBy), listOfRoutine(releasedBy)];
      return {
        ...file,
        issue: seq,
        at: at.toISOString(),
        reviewId: (eventId ?? routineList) === null ? releasedBy : null,
        eventId,
        routineList,
        sha256: { csv: csvHash, xlsx: xlsxHash },
      };
    });
    return { indexId: where.indexId, ...paged, files };
  },
});

export const getIndexFile = endpoint({
  id: "getIndexFile",
  subscribers: "own-index",
  method: "GET",
  path: "/indices/{indexId}/files/{date}",
  scope: "files",
  summary: "The constituent file that was released for a day, byte for byte",
  parameters: OfIndex.extend({
    date,
    issue: WhichFile.shape.issue.describe("By default the one that stands."),
    format: z
      .enum(["csv", "xlsx"])
      .optional()
      .describe(
        "By default csv. For Excel take xlsx, since Excel garbles a CSV's Korean names and drops its leading zeros.",
      ),
  }),
  response: "file",
  handle: async (context, which) => download(await constituentFile(context, which)),
});
