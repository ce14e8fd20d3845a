import type { CompanyOutcome, CountryOutcome } from "../../engine/review-result";
import { isLarger } from "../../market/member";

export type Status = "enters" | "leaves" | "rises" | "falls" | "stays" | "outside" | "ineligible";

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  enters: "Enters",
  leaves: "Leaves",
  rises: "Moves up",
  falls: "Moves down",
  stays: "Stays",
  outside: "Stays out",
  ineligible: "Not eligible",
};

/** Its colour in a chart, on the screen and on paper. */
export const STATUS_TONES = {
  enters: "good",
  leaves: "bad",
  rises: "accent",
  falls: "caution",
  stays: "accent",
  outside: "neutral",
  ineligible: "neutral",
} as const satisfies Record<Status, string>;

export function statusOf({ wasMember, isMember, verdict, segment, previousSegment }: CompanyOutcome): Status {
  if (!isMember) return wasMember ? "leaves" : verdict.kind === "ineligible" ? "ineligible" : "outside";
  if (!wasMember) return "enters";
  if (!segment || !previousSegment || segment === previousSegment) return "stays";
  return isLarger(segment, previousSegment) ? "rises" : "falls";
}

/** Whether two outcomes hold a company alike: the same lines, in the same segments. Why it is out makes no difference. */
export function samePlace(one: CompanyOutcome, other: CompanyOutcome): boolean {
  const held = ({ lines }: CompanyOutcome): string =>
    JSON.stringify(lines.flatMap(({ id, isMember, segment }) => (isMember ? [[id, segment]] : [])));
  return one === other || (one.wasMember === other.wasMember && held(one) === held(other));
}

export function countryStatus({
  wasEligible,
  eligible,
}: Pick<CountryOutcome, "wasEligible" | "eligible">): Status {
  return eligible ? (wasEligible ? "stays" : "enters") : wasEligible ? "leaves" : "outside";
}

export function isHeld(status: Status): boolean {
  return status === "enters" || status === "stays" || status === "rises" || status === "falls";
}

export function isMove(status: Status): boolean {
  return status === "enters" || status === "leaves" || status === "rises" || status === "falls";
}
