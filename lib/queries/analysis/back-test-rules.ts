import { backTest } from "../../analysis/back-test";
import type { Derivable } from "../../compute/derivations";
import type { ReviewResult } from "../../engine/review-result";
import { derive } from "../../governance/derive";
import { Refusal } from "../../governance/refusal";
import { knockOn, type Shift } from "../../governance/reviews/knock-on";
import type { Revision } from "../../governance/reviews/load-review";
import { loadSnapshot } from "../../governance/reviews/load-snapshot";
import type { Manifest } from "../../governance/reviews/manifest";
import { isLargeReview } from "../../governance/reviews/run-engine";
import type { Workspace } from "../../governance/workspace";
import type { Month } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import { engineData } from "../../snapshot/snapshot";
import { totalsOf, type Totals } from "../revision/review-totals";
import { cannotRun } from "./suppositions";

export interface TestedReview {
  month: Month;
  before: Totals;
  after: Totals;
  /** The companies whose place would have differed. */
  moves: Shift[];
}

/** The stored data of each released review, under two rulebooks. */
export function backTestRules(
  workspace: Workspace,
  released: readonly Revision[],
  from: Rulebook,
  to: Rulebook,
): Promise<TestedReview[]> {
  const reviews = released.map(({ manifest: { month, inputs } }) => ({ month, inputs }));
  return derive(workspace, runBackTest, { reviews, from, to });
}

export const runBackTest: Derivable<
  { reviews: Pick<Manifest, "month" | "inputs">[]; from: Rulebook; to: Rulebook },
  TestedReview[]
> = {
  name: "run-back-test",
  lane: "analysis",
  isLong: ({ reviews }) =>
    reviews.some(isLargeReview) ||
    reviews.reduce((lines, { inputs }) => lines + (inputs.securities?.rows ?? 0), 0) > 1500,
  async run({ reviews, from, to }, desk) {
    const [earlier, later] = [backTest(from), backTest(to)];
    const tested: TestedReview[] = [];
    for (const [done, { month, inputs }] of reviews.entries()) {
      desk.report("Running under both sets of rules", { done, of: reviews.length, unit: "reviews" });
      const input = { review: month, ...engineData(await loadSnapshot(desk, inputs)) };
      const [before, after] = [orRefused(() => earlier(input)), orRefused(() => later(input))];
      if (before && after)
        tested.push({
          month,
          before: totalsOf(before),
          after: totalsOf(after),
          moves: knockOn(before, after, 0).moves,
        });
    }
    return tested;
  },
};

/** Only a refusal leaves a thread as what it is. */
function orRefused(run: () => ReviewResult | null): ReviewResult | null {
  try {
    return run();
  } catch (error) {
    throw error instanceof RulebookError ? new Refusal("invalid", cannotRun(error)) : error;
  }
}
