import type { CompanyOutcome, LineOutcome } from "../../engine/review-result";
import type { Ruling } from "../../engine/review-input";
import { countryName } from "../../market/country";
import { findPower } from "../../rulebook/powers";
import { fieldValue } from "../../wording/explain-ruling";
import { day } from "../../wording/format";
import { Refusal, refuseIf } from "../refusal";
import type { Review } from "../reviews/load-review";
import { rulingsIn, type RulingDecision } from "../reviews/manifest";
import type { Workspace } from "../workspace";
import { checkCorrection } from "./check-correction";
import { checkLiquidityMove } from "./check-liquidity-move";
import { announcedOn, whyNotOnLine } from "./line-powers";
import { readField } from "./read-field";
import type { RulingRequest } from "./ruling-request";

/** `replaces` is the ruling in force that this one takes the place of. */
type Titled = { ruling: Ruling; title: string; replaces?: RulingDecision };
type Checked = Titled & Pick<RulingDecision, "company" | "companyName">;

/** Turns a request into a ruling, or refuses what the clause forbids and says why. */
export async function checkRuling(
  workspace: Workspace,
  review: Review,
  request: RulingRequest,
): Promise<Checked> {
  const { today } = review;
  const general = { company: null, companyName: null };
  if (request.power === "move-liquidity")
    return { ...checkLiquidityMove(review, request, today), ...general };
  if (request.power === "country-status") return { ...checkCountryStatus(review, request), ...general };
  if (request.power === "determination") {
    const clause = findPower(review.rulebook, "determination")?.clause;
    if (clause === undefined)
      throw new Refusal("invalid", `The rules of ${review.rulebook.name} provide for no determinations.`);
    return { ruling: { ...request, clause }, title: `Made a determination: ${request.matter}`, ...general };
  }
  const company = review.result.companies.find(({ lines }) => lines.some(({ id }) => id === request.line));
  const line = company?.lines.find(({ id }) => id === request.line);
  if (!company || !line) throw new Refusal("not-found", "There is no such line in this review.");
  const checked =
    request.power === "correct-data"
      ? await checkCorrection(workspace, review, line, request)
      : request.power === "new-id"
        ? checkNewId(review, line, request)
        : checkLinePower(review, company, line, request, today);
  return { ...checked, company: company.company, companyName: company.name };
}

function checkLinePower(
  review: Review,
  company: CompanyOutcome,
  line: LineOutcome,
  request: RulingRequest & { power: Parameters<typeof whyNotOnLine>[0] },
  today: string,
): Titled {
  refuseIf(whyNotOnLine(request.power, review, company, line, today));
  const clause = findPower(review.rulebook, request.power)?.clause ?? "";
  switch (request.power) {
    case "zero-listing":
      return { ruling: { ...request, clause }, title: `Set the market cap of ${line.name} to zero` };
    case "exclude-line":
      return { ruling: { ...request, clause }, title: `Excluded ${line.name} for an unreliable price` };
    case "share-exception": {
      const shares = readField("shares", request.shares);
      return {
        ruling: { ...request, clause, shares, original: line.shares },
        title: `Made an exception to hold ${line.name} at ${fieldValue("shares", shares)} shares`,
      };
    }
    case "hold-back": {
      const [announced = "", postponeClause] = [
        announcedOn(review),
        findPower(review.rulebook, "hold-back")?.postponeClause,
      ];
      if (request.since < announced || request.since > today)
        throw new Refusal(
          "invalid",
          `Rule ${clause} is for surveillance that began between the announcement, on ${day(announced)}, and today.`,
        );
      if (request.postponed && !postponeClause)
        throw new Refusal("invalid", `Rule ${clause} lets a change be dropped, but not postponed.`);
      const ruling = { ...request, clause: (request.postponed && postponeClause) || clause };
      return {
        ruling,
        title: `${request.postponed ? "Postponed" : "Held back"} the change to ${line.name}, under surveillance since ${day(request.since)}`,
      };
    }
  }
}

function checkNewId(
  { result, rulebook }: Review,
  line: LineOutcome,
  request: RulingRequest & { power: "new-id" },
): Titled {
  if (!result.findings.some((finding) => finding.kind === "absent-member" && finding.line === request.was))
    throw new Refusal("conflict", `${request.was} is not a member that is missing from the securities file.`);
  if (line.wasMember) throw new Refusal("conflict", `${line.name} is already a member.`);
  return {
    ruling: { ...request, clause: rulebook.cites.universe },
    title: `Matched the member ${request.was} to its new id, ${line.id}`,
  };
}

function checkCountryStatus(
  { result, manifest }: Review,
  request: RulingRequest & { power: "country-status" },
): Titled {
  const outcome = result.countries?.find(({ country }) => country === request.country);
  if (!outcome) throw new Refusal("not-found", "This review screens no such country.");
  if (
    rulingsIn(manifest.decisions).some(
      ({ ruling }) => ruling.power === "country-status" && ruling.country === outcome.country,
    )
  )
    throw new Refusal("conflict", "That country's status has already been corrected. Withdraw that first.");
  const status = (eligible: boolean): string => (eligible ? "eligible" : "not eligible");
  return {
    ruling: { ...request, clause: outcome.clause, wasEligible: !outcome.wasEligible },
    title: `Corrected the status of ${countryName(outcome.country)} before the review from ${status(outcome.wasEligible)} to ${status(!outcome.wasEligible)}`,
  };
}
