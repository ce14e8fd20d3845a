import { z } from "zod";
import { loadDailyData } from "../../governance/commands/levels/load-daily-data";
import { loadFiles } from "../../governance/commands/reviews/load-files";
import { openReview } from "../../governance/commands/reviews/open-review";
import { DAILY_FILES } from "../../governance/daily-data/daily-store";
import { Mapping } from "../../governance/imports/given-files";
import { INPUT_NAMES } from "../../snapshot/inputs";
import { endpoint } from "../endpoint";
import { runCommand } from "../run-command";
import { date, month, OfIndex, OfReview } from "../shapes";

const mappings = z
  .record(z.string(), Mapping)
  .optional()
  .describe("By file field, how to read a file whose layout is not recognised.");

const Revised = z.object({ reviewId: z.string(), revision: z.string() }).meta({ id: "Revised" });
const SEVERAL = "An input's further files go in fields such as securities.2 and securities.3.";

const NewReview = z.strictObject({ ...OfIndex.shape, month, mappings });

export const postReview = endpoint({
  id: "openReview",
  method: "POST",
  path: "/reviews",
  scope: "data",
  summary: "Open a review from its data files",
  description: SEVERAL,
  body: { schema: NewReview, files: INPUT_NAMES },
  command: true,
  response: Revised,
  async handle(context, _, request) {
    const { reviewId, revisionHash } = await runCommand(openReview, context, request, NewReview);
    return { reviewId, revision: revisionHash };
  },
});

const MoreInputs = z.strictObject({
  revision: z
    .string()
    .describe("The revision that you last saw. If the review has moved on, the answer is 409."),
  mappings,
});

export const postInputs = endpoint({
  id: "loadReviewInputs",
  method: "POST",
  path: "/reviews/{reviewId}/inputs",
  scope: "data",
  summary: "Add files to an open review, or replace them",
  description: `The new revision voids any votes. ${SEVERAL}`,
  parameters: OfReview,
  body: { schema: MoreInputs, files: INPUT_NAMES },
  command: true,
  response: Revised,
  async handle(context, { reviewId }, request) {
    const asCommand = MoreInputs.transform(({ revision, ...rest }) => ({
      ...rest,
      reviewId,
      revisionHash: revision,
    }));
    return { reviewId, revision: (await runCommand(loadFiles, context, request, asCommand)).revisionHash };
  },
});

const DailyData = z.strictObject({
  date: date.optional().describe("For a file of one day's figures that does not say which."),
  mappings,
});

export const postDailyData = endpoint({
  id: "loadDailyData",
  method: "POST",
  path: "/daily-data",
  scope: "data",
  summary: "Load daily prices, exchange rates, dividends and forward rates",
  description: "It changes no published level. An index manager publishes the new days.",
  body: { schema: DailyData, files: DAILY_FILES },
  command: true,
  response: z.object({
    load: z.int().describe("The load's number."),
    added: z.int(),
    corrected: z.int().describe("Figures that differ from those loaded before."),
  }),
  handle: (context, _, request) => runCommand(loadDailyData, context, request, DailyData),
});
