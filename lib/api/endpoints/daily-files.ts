import { z } from "zod";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import { TRACKER_FILES } from "../../governance/trackers/tracker-issue";
import { trackerDays, trackerFile, WhichTrackerFile } from "../../queries/levels/tracker-files";
import { download } from "../../server/respond";
import { endpoint } from "../endpoint";
import { askedDate, date, dateTime, OfIndex, paging } from "../shapes";
import { SizedPage } from "../../queries/paging";

const kind = z.enum(TRACKER_FILES);

const DailyFiles = z
  .object({
    date: date.describe("The day of the close."),
    opensOn: date.describe("The day of the open that follows it."),
    issue: z.int().describe("From 1. A late release or a recalculation gives the day another."),
    version: z.int().describe("That of the levels."),
    at: dateTime,
    superseded: z.boolean(),
    files: z.array(z.object({ kind, sha256: z.string() })),
  })
  .meta({ id: "DailyFiles" });

export const listDailyFiles = endpoint({
  id: "listDailyFiles",
  subscribers: "own-index",
  method: "GET",
  path: "/indices/{indexId}/daily-files",
  scope: "files",
  summary: "The files for trackers that were stored with each day's levels, latest first",
  parameters: OfIndex.extend({ date: askedDate.optional(), ...paging }),
  response: z.object({ indexId: z.string(), page: z.int(), pages: z.int(), days: z.array(DailyFiles) }),
  async handle(context, { page, pageSize, ...where }) {
    await currentRulebook(context.workspace, where.indexId, "latest");
    return { indexId: where.indexId, ...(await trackerDays(context, where, new SizedPage(page, pageSize))) };
  },
});

export const getDailyFile = endpoint({
  id: "getDailyFile",
  subscribers: "own-index",
  method: "GET",
  path: "/indices/{indexId}/daily-files/{date}/{kind}",
  scope: "files",
  summary: "A day's close, next open, pro-forma or coming events, byte for byte",
  parameters: OfIndex.extend({
    date: askedDate,
    kind,
    issue: WhichTrackerFile.shape.issue.describe("By default the one that stands."),
  }),
  response: "file",
  handle: async (context, which) => download(await trackerFile(context, which)),
});
