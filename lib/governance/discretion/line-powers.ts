import { fails } from "../../engine/evidence";
import type { CompanyOutcome, LineOutcome } from "../../engine/review-result";
import { dateIn } from "../../market/time-zone";
import { findPower } from "../../rulebook/powers";
import { day } from "../../wording/format";
import type { Review } from "../reviews/load-review";
import { rulingsIn } from "../reviews/manifest";

export const LINE_POWERS = ["exclude-line", "hold-back", "share-exception", "zero-listing"] as const;
export type LinePower = (typeof LINE_POWERS)[number];

export function announcedOn({ publications: [first], zone }: Review): string | undefined {
  return first && dateIn(zone, first.at);
}

/** Why a power that the rulebook declares does not reach a line, or null if it does. */
export function whyNotOnLine(
  power: LinePower,
  review: Review,
  company: CompanyOutcome,
  line: LineOutcome,
  today: string,
): string | null {
  const clause = findPower(review.rulebook, power)?.clause;
  if (clause === undefined) return `The rules of ${review.rulebook.name} give no such power.`;
  if (line.evidence.length === 0) return "The securities file does not list this line.";
  if (
    rulingsIn(review.manifest.decisions).some(
      ({ ruling }) => ruling.power === power && "line" in ruling && ruling.line === line.id,
    )
  )
    return `Rule ${clause} has already been used for this line.`;

  switch (power) {
    case "zero-listing":
      if (line.listedIn === company.country)
        return `Rule ${clause} is for secondary listings, and this line is listed in its own country.`;
      return line.evidence.some(fails)
        ? null
        : `Rule ${clause} is for listings that fail the screens, and this line fails none.`;
    case "exclude-line":
      return line.evidence.some(fails) ? "This line is already excluded." : null;
    case "share-exception":
      if (!line.isMember || !line.wasMember)
        return `Rule ${clause} covers only the share count of a line that stays in the index.`;
      return review.committee.chairId
        ? null
        : `Rule ${clause} needs the chair's agreement, and this committee has no chair.`;
    case "hold-back":
      if (announcedOn(review) === undefined)
        return `Rule ${clause} applies only after the review has been announced. Until then, load the line's surveillance status.`;
      if (today >= review.result.dates.effective)
        return `Rule ${clause} applies only before the review takes effect, on ${day(review.result.dates.effective)}.`;
      return line.isMember
        ? null
        : "The review neither adds nor keeps this line, so there is no change to hold back.";
  }
}
