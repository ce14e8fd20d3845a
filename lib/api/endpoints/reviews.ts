import { z } from "zod";
import { inputHolding } from "../../engine/corrections";
import { identifier } from "../../governance/fields";
import { openItems } from "../../governance/reviews/checklist";
import { isEmbargoed, readReview } from "../../governance/reviews/embargo";
import type { Review } from "../../governance/reviews/load-review";
import { correctionsIn } from "../../governance/reviews/manifest";
import { reviewingRulebook } from "../../governance/rulebooks/current-rulebook";
import { listReviews as visibleReviews } from "../../queries/reviews/review-list";
import { totalsOf } from "../../queries/revision/review-totals";
import { explainFinding } from "../../wording/explain-finding";
import { endpoint } from "../endpoint";
import { date, decimal, month, OfReview } from "../shapes";

/** Every answer about a review says which revision it is from, and whether that is still secret. */
export const Revision = z.object({
  reviewId: z.string(),
  revision: z.string().describe("The SHA-256 of the revision's manifest."),
  stage: z.enum([
    "draft",
    "in-committee",
    "approved",
    "announced",
    "released",
    "effective",
    "superseded",
    "discarded",
  ]),
  embargoed: z.boolean(),
});

export function revisionOf(review: Review): z.input<typeof Revision> {
  return {
    reviewId: review.id,
    revision: review.revisionHash,
    stage: review.stage,
    embargoed: isEmbargoed(review),
  };
}

const Summary = Revision.extend({
  indexId: z.string(),
  month,
  dates: z.object({ cutOff: date, capping: date.nullable(), lastClose: date, effective: date }),
  companies: z.int(),
  lines: z.int(),
  additions: z.int(),
  deletions: z.int(),
  turnover: decimal.nullable().describe("One-way, as a fraction of 1. Null at a launch."),
}).meta({ id: "ReviewSummary" });

function summaryOf(review: Review): z.input<typeof Summary> {
  const { indexId, month: reviewed, result } = review;
  return { ...revisionOf(review), ...totalsOf(result), indexId, month: reviewed, dates: result.dates };
}

export const listReviews = endpoint({
  id: "listReviews",
  list: "reviews",
  method: "GET",
  path: "/reviews",
  scope: "read",
  summary: "The reviews that the token's owner may see, newest first",
  parameters: z.object({ indexId: identifier.optional() }),
  response: z.object({ reviews: z.array(Summary) }),
  async handle(context, { indexId }) {
    const reviewed = indexId && (await reviewingRulebook(context.workspace, indexId)).id;
    const reviews = await visibleReviews(context, reviewed);
    return { reviews: reviews.map((own) => ({ ...own, reviewId: own.id, revision: own.revisionHash })) };
  },
});

const Item = z.object({ clause: z.string(), detail: z.string() });

export const getReview = endpoint({
  id: "getReview",
  method: "GET",
  path: "/reviews/{reviewId}",
  scope: "read",
  summary: "Where a review stands",
  parameters: OfReview,
  response: Summary.extend({
    stale: z.string().nullable().describe("Why it must be computed again, if it must."),
    blocking: z.array(Item).describe("While there is any of these, the result is not valid."),
    openItems: z.array(Item).describe("What a person must settle before it goes to the committee."),
    corrections: z
      .array(z.object({ id: z.string(), title: z.string(), input: z.enum(["securities", "cappingPrices"]) }))
      .describe("Those in force. Each lapses when its input is replaced, unless that request keeps it."),
  }),
  async handle(context, { reviewId }) {
    const review = await readReview(context, reviewId, "Read the summary through the API");
    const { result, stale } = review;
    return {
      ...summaryOf(review),
      stale,
      blocking: result.findings
        .filter(({ severity }) => severity === "blocking")
        .map((finding) => ({ clause: finding.clause, detail: explainFinding(finding) })),
      openItems: openItems(review),
      corrections: correctionsIn(review.manifest.decisions).map(({ id, title, ruling }) => ({
        id,
        title,
        input: inputHolding(ruling.field),
      })),
    };
  },
});
