import type { Month } from "../../market/calendar-date";
import { adjacentReview, reviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Evidence } from "../evidence";
import type { Restate } from "../lines/prepared-line";

/** Gives a line the ICB and TRBC codes that count at this review: a change made too late is set aside. */
export function reclassification(rulebook: Rulebook, review: Month): Restate {
  const clause = rulebook.screens.find((rule) => rule.screen === "icb-subsector")?.reclassificationClause;
  const { cutOff } = reviewDates(rulebook, review);
  const memberCutOff =
    rulebook.assumptions.reclassification === "through-next-review"
      ? reviewDates(rulebook, adjacentReview(rulebook, review, -1)).cutOff
      : cutOff;

  return (line, wasMember) => {
    if (clause === undefined || line.reclassifiedOn === undefined) return null;
    const deadline = wasMember ? memberCutOff : cutOff;
    const late = line.reclassifiedOn > deadline;
    const evidence: Evidence = {
      rule: "reclassification",
      clause,
      outcome: late ? "applied" : "not-applied",
      measured: line.reclassifiedOn,
      test: "above",
      threshold: deadline,
      unit: "date",
      assumption: "reclassification",
    };
    const earlier = { ...line, icb: line.previousIcb ?? line.icb, trbc: line.previousTrbc ?? line.trbc };
    return { line: late ? earlier : line, evidence: [evidence] };
  };
}
