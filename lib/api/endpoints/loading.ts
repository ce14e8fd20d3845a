import { z } from "zod";
import { DAILY_FILES } from "../../governance/daily-data/daily-store";
import { Mapping } from "../../governance/imports/given-files";
import { INPUT_NAMES } from "../../snapshot/inputs";
import { endpoint } from "../endpoint";
import { revised } from "../public-job";
import { runLoad } from "../run-load";
import { date, Loaded, month, OfIndex, OfReview, Revised } from "../shapes";
import { STORE_INPUTS } from "../../governance/daily-data/review-tables";

const mappings = z
  .record(z.string(), Mapping)
  .optional()
  .describe("By file field, how to read a file whose layout is not recognised.");

const SEVERAL = "An input's further files go in fields such as securities.2 and securities.3.";

const NewReview = z.strictObject({ ...OfIndex.shape, month, mappings });

export const postReview = endpoint({
  id: "openReview",
  method: "POST",
  path: "/reviews",
  scope: "data",
  summary: "Open a review, from the market data or from files of its own",
  description: `With no securities file, it takes from the market data whatever it is not given. ${SEVERAL}`,
  body: { schema: NewReview, files: INPUT_NAMES },
  command: true,
  long: true,
  response: Revised,
  handle: (context, _, request) => runLoad("open-review", context, request, NewReview, revised),
});

const MoreInputs = z.strictObject({
  revision: z
    .string()
    .describe("The revision that you last saw. If the review has moved on, the answer is 409."),
  fromStore: z
    .array(z.enum(STORE_INPUTS))
    .optional()
    .describe("Inputs to take from the market data instead."),
  keep: z
    .array(z.string())
    .optional()
    .describe(
      "The ids of corrections to lay over the new files. Any other correction of a replaced file lapses.",
    ),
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
  long: true,
  response: Revised,
  handle(context, { reviewId }, request) {
    const asCommand = MoreInputs.transform(({ revision, ...rest }) => ({
      ...rest,
      reviewId,
      revisionHash: revision,
    }));
    // A repeat is answered from its receipt, and one that an earlier release stored does not name the review.
    return runLoad("load-files", context, request, asCommand, (done) => revised({ ...done, reviewId }));
  },
});

const DailyData = z.strictObject({
  date: date.optional().describe("For a file of one day's figures whose name does not say which."),
  mappings,
});

export const postDailyData = endpoint({
  id: "loadDailyData",
  method: "POST",
  path: "/daily-data",
  scope: "data",
  summary: "Load securities, prices, exchange rates, dividends, volumes and forward rates",
  description: `It changes no published level. An index manager publishes the new days. ${SEVERAL}`,
  body: { schema: DailyData, files: DAILY_FILES },
  command: true,
  long: true,
  response: Loaded,
  handle: (context, _, request) => runLoad("load-daily-data", context, request, DailyData, (done) => done),
});
