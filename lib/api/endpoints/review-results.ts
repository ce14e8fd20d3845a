import { z } from "zod";
import { listChanges } from "../../engine/list-changes";
import { readReview } from "../../governance/reviews/embargo";
import { statusOf } from "../../queries/revision/status";
import { explainChange } from "../../wording/explain-change";
import { explainVerdict } from "../../wording/explain-verdict";
import { endpoint } from "../endpoint";
import { Revision, revisionOf } from "./reviews";
import { Constituent, decimal, OfReview, segment } from "../shapes";

const Company = z.object({
  company: z.string(),
  name: z.string(),
  country: z.string().nullable(),
  rank: z.int().nullable(),
  segment: segment.nullable(),
  previousSegment: segment.nullable(),
  weight: decimal,
  previousWeight: decimal.nullable(),
  clause: z.string(),
  reason: z.string().describe("For people to read. Its wording can change."),
});

const Change = Company.extend({
  change: z
    .enum(["addition", "deletion", "lines", "segment"])
    .describe("With lines, the company stays but a line of it joins or leaves."),
  overridden: z.boolean().describe("Whether a person decided it in place of the rules."),
  lines: z.array(z.object({ id: z.string(), wasMember: z.boolean(), isMember: z.boolean() })),
}).meta({ id: "Change" });

export const getChanges = endpoint({
  id: "getReviewChanges",
  list: "changes",
  method: "GET",
  path: "/reviews/{reviewId}/changes",
  scope: "read",
  summary: "A review's changes of membership, each with its clause",
  parameters: OfReview,
  response: Revision.extend({ changes: z.array(Change) }),
  async handle(context, { reviewId }) {
    const review = await readReview(context, reviewId, "Read the changes through the API");
    const changes = listChanges(review.result, review.rulebook.cites.universe).map((change) => ({
      ...change.company,
      change: change.kind,
      clause: change.clause,
      reason: explainChange(change, review.rulebook),
      overridden: change.company.verdict.kind === "overridden",
      lines: change.lines,
    }));
    return { ...revisionOf(review), changes };
  },
});

export const getConstituents = endpoint({
  id: "getReviewConstituents",
  list: "constituents",
  method: "GET",
  path: "/reviews/{reviewId}/constituents",
  scope: "read",
  summary: "The index after a review, heaviest first",
  parameters: OfReview,
  response: Revision.extend({
    awaitsCappingPrices: z.boolean().describe("If so, the weights and capping factors are indicative."),
    constituents: z.array(Constituent),
  }),
  async handle(context, { reviewId }) {
    const review = await readReview(context, reviewId, "Read the constituents through the API");
    const { capping, lines } = review.result;
    return { ...revisionOf(review), awaitsCappingPrices: capping?.indicative ?? false, constituents: lines };
  },
});

const Ranked = Company.extend({
  fullCap: decimal.nullable().describe("In US dollars, at the cut-off."),
  outcome: z.enum(["enters", "leaves", "rises", "falls", "stays", "outside", "ineligible"]),
  reserve: z.int().nullable().describe("Its place on the reserve list, from 1."),
}).meta({ id: "RankedCompany" });

export const getRanking = endpoint({
  id: "getReviewRanking",
  list: "companies",
  method: "GET",
  path: "/reviews/{reviewId}/ranking",
  scope: "read",
  summary: "Every company of a review, in rank order and then the unranked",
  parameters: OfReview,
  response: Revision.extend({ companies: z.array(Ranked) }),
  async handle(context, { reviewId }) {
    const review = await readReview(context, reviewId, "Read the ranking through the API");
    const { companies, reserve = [] } = review.result;
    return {
      ...revisionOf(review),
      companies: companies.map((company) => ({
        ...company,
        outcome: statusOf(company),
        reserve: reserve.indexOf(company.company) + 1 || null,
        clause: company.verdict.clause,
        reason: explainVerdict(company),
      })),
    };
  },
});
