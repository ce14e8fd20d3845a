import type { CompanyOutcome } from "../engine/review-result";

export type Status = "enters" | "leaves" | "stays" | "outside" | "ineligible";

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  enters: "Enters",
  leaves: "Leaves",
  stays: "Stays",
  outside: "Stays out",
  ineligible: "Not eligible",
};

export function statusOf({ wasMember, isMember, verdict }: CompanyOutcome): Status {
  if (isMember) return wasMember ? "stays" : "enters";
  return wasMember ? "leaves" : verdict.kind === "ineligible" ? "ineligible" : "outside";
}
