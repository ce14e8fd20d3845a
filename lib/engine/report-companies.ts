import { exact, toDecimal, type Decimal } from "../market/exact";
import type { Member } from "../market/member";
import type { Rulebook } from "../rulebook/rulebook";
import type { AssessedLine } from "./lines/assessed-line";
import type { Evidence } from "./evidence";
import { weightExplainer } from "./report-limits";
import type { CompanyOutcome, LineOutcome } from "./review-result";
import type { Placement } from "./selection/placement";
import type { HeldCompany, LinePosition, Position } from "./weighting/holdings";
import type { WeightedCompany, Weighting } from "./weighting/weigh-lines";

/** Turns the engine's working state into plain data, but for the weight after the review. */
export function companyReporter(
  before: Weighting<Position>,
  { valuation }: Rulebook,
): (placement: Placement, held: HeldCompany) => CompanyOutcome {
  const earlier = new Map(before.companies.map((company) => [company.held.id, company]));
  return (
    { company, rank, isMember, segment, verdict, evidence, region, position, rankedOn, lines },
    held,
  ) => {
    const was = earlier.get(company.id);
    const heldBefore = (id: string): { held: Position; weight: Decimal } | undefined =>
      was?.lines.find((other) => other.held.id === id);
    const listed = company.lines.map((line) => {
      const { id } = line.line;
      const place = lines?.get(id);
      const holding = held.lines.find((other) => other.id === id);
      const outcome = reportLine(line, holding, heldBefore(id)?.weight);
      const leavesAt = !holding && heldBefore(id)?.held.usdPrice;
      if (leavesAt) outcome.leavesAtUsd = toDecimal(leavesAt);
      outcome.evidence = line.evidence.concat(
        place?.evidence ?? [],
        listingEvidence(holding, valuation?.duplicateListings),
        holding?.priced.evidence ?? [],
      );
      if (place && place.verdict !== verdict) outcome.verdict = place.verdict;
      return outcome;
    });
    return {
      company: company.id,
      name: company.name,
      country: company.main?.line.country ?? null,
      icb: company.main?.line.icb ?? null,
      fullCap: company.holdable.length > 0 ? toDecimal(company.fullCap, 2) : null,
      rank,
      wasMember: company.wasMember,
      isMember,
      segment,
      previousSegment: company.previousSegment,
      verdict,
      weight: "0",
      previousWeight: previousWeight(company.wasMember, was?.weight),
      evidence,
      lines: listed.concat(
        company.absent.map((member) => reportAbsent(member, heldBefore(member.id)?.weight)),
      ),
      region,
      position,
      rankedOn,
    };
  };
}

/** `outcomes` are in the order of `after`'s companies. `capped` is the weighting that set the factors. */
export function withWeights(
  outcomes: readonly CompanyOutcome[],
  after: Weighting,
  capped: Weighting,
  rulebook: Rulebook,
): CompanyOutcome[] {
  const { capping } = rulebook;
  const capEvidence = capping && weightExplainer(capped, rulebook, capping);
  const atCapping = new Map(capping ? capped.companies.map((company) => [company.held.id, company]) : []);
  return outcomes.map((outcome, position) => {
    if (!outcome.isMember) return outcome;
    const company = after.companies[position] as WeightedCompany;
    const weighted = { ...outcome };
    weighted.weight = company.weight;
    const tested = atCapping.get(company.held.id);
    if (capEvidence && tested?.lines.length)
      weighted.evidence = [...outcome.evidence, ...capEvidence(tested)];
    return weighted;
  });
}

function reportLine(
  { line, member, value, evidence }: AssessedLine,
  held: LinePosition | undefined,
  weightBefore: Decimal | undefined,
): LineOutcome {
  return {
    id: line.id,
    name: line.name,
    securityType: line.securityType,
    currency: line.currency,
    price: line.price ?? null,
    shares: line.shares ?? null,
    fullCap: value && toDecimal(value.fullCap, 2),
    wasMember: member !== undefined,
    isMember: held !== undefined,
    previousWeight: previousWeight(member !== undefined, weightBefore),
    evidence,
    listedIn: line.listedIn,
    segment: held?.segment ?? undefined,
    previousSegment: member?.segment,
  };
}

function listingEvidence(held: LinePosition | undefined, clause: string | undefined): Evidence[] {
  if (!clause || !held || held.listings < 2) return [];
  const shared = {
    measured: String(held.listings),
    test: "present",
    threshold: null,
    unit: "number",
  } as const;
  return [{ rule: "duplicate-listing", clause, outcome: "applied", ...shared }];
}

function reportAbsent({ id, name = id, segment, shares, last }: Member, weight?: Decimal): LineOutcome {
  const fullCap = last && shares && exact(last.price).mul(exact(shares)).div(exact(last.perUsd));
  return {
    id,
    name,
    securityType: null,
    currency: last?.currency ?? null,
    price: last?.price ?? null,
    shares: (last && shares) ?? null,
    fullCap: fullCap ? toDecimal(fullCap, 2) : null,
    previousWeight: weight ?? null,
    wasMember: true,
    isMember: false,
    evidence: [],
    previousSegment: segment,
  };
}

function previousWeight(wasMember: boolean, weight: Decimal | undefined): Decimal | null {
  return weight ?? (wasMember ? null : "0");
}
