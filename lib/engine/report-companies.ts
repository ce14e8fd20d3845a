import { exact, ONE, share, sum, toDecimal, ZERO, type Decimal, type Exact } from "../market/exact";
import type { Member } from "../market/member";
import type { Rulebook } from "../rulebook/rulebook";
import type { AssessedLine } from "./assess-lines";
import type { Evidence } from "./evidence";
import type { CompanyOutcome, LineOutcome } from "./review-result";
import type { Placement } from "./selection/placement";
import type { Weighting } from "./weighting/weigh-lines";

interface Weightings {
  before: Weighting;
  after: Weighting;
}

/** Turns the engine's working state into plain data. */
export function reportCompanies(
  placements: readonly Placement[],
  weightings: Weightings,
  rulebook: Rulebook,
): CompanyOutcome[] {
  const { before, after } = weightings;
  const investableTotal = sum(after.investableCaps.values());
  const breaches = new Map(
    after.capping.rounds().flatMap(({ over }) => over.map(({ company, weight }) => [company, weight])),
  );
  return placements.map(
    ({ company, rank, isMember, segment, verdict, evidence, region, position, lines }) => ({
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
      weight: toDecimal(after.weights.get(company.id) ?? ZERO),
      previousWeight: previousWeight(company.wasMember, before.weights.get(company.id)),
      evidence: isMember
        ? [
            ...evidence,
            ...capEvidence(company.id, breaches.get(company.id), after, investableTotal, rulebook),
          ]
        : evidence,
      lines: [
        ...company.lines.map((line) => {
          const place = lines?.get(line.line.id);
          const outcome = reportLine(line, place?.evidence ?? [], weightings, rulebook);
          if (place && place.verdict !== verdict) outcome.verdict = place.verdict;
          return outcome;
        }),
        ...company.absent.map(reportAbsent),
      ],
      region,
      position,
    }),
  );
}

function reportLine(
  { line, member, value, evidence }: AssessedLine,
  placed: readonly Evidence[],
  { before, after }: Weightings,
  { valuation }: Rulebook,
): LineOutcome {
  const held = after.lines.get(line.id);
  const clause = valuation?.duplicateListings;
  const shared: Evidence[] =
    clause && held && held.listings > 1
      ? [
          {
            rule: "duplicate-listing",
            clause,
            outcome: "applied",
            measured: String(held.listings),
            test: "present",
            threshold: null,
            unit: "number",
          },
        ]
      : [];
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
    previousWeight: previousWeight(member !== undefined, before.lines.get(line.id)?.weight),
    evidence: [...evidence, ...placed, ...shared, ...(held?.priced.evidence ?? [])],
    listedIn: line.listedIn,
    segment: held?.segment ?? undefined,
    previousSegment: member?.segment,
  };
}

function reportAbsent({ id, name = id, segment }: Member): LineOutcome {
  const unknown = {
    securityType: null,
    currency: null,
    price: null,
    shares: null,
    fullCap: null,
    previousWeight: null,
  };
  return { id, name, ...unknown, wasMember: true, isMember: false, evidence: [], previousSegment: segment };
}

function previousWeight(wasMember: boolean, weight: Exact | undefined): Decimal | null {
  return weight ? toDecimal(weight) : wasMember ? null : "0";
}

function capEvidence(
  id: string,
  /** The weight that broke the cap, which may have come only after others' excess was shared out. */
  breach: Decimal | undefined,
  after: Weighting,
  investableTotal: Exact,
  { capping }: Rulebook,
): Evidence[] {
  if (!capping) return [];
  const { method, factors } = after.capping;
  const base = {
    rule: "company-cap",
    test: "at-most",
    threshold: capping.company,
    unit: "fraction",
  } as const;
  if (method === "too-few") {
    const measured = toDecimal(share(after.investableCaps.get(id) ?? ZERO, investableTotal));
    return [
      {
        ...base,
        clause: capping.clauses.tooFew,
        outcome: "not-applied",
        measured,
        assumption: "tooFewToCap",
      },
    ];
  }
  const measured = breach ?? toDecimal(after.weights.get(id) ?? ZERO);
  const reduced = (factors.get(id) ?? ONE).lt(ONE);
  const clause =
    reduced && exact(measured).lte(exact(capping.company)) ? capping.clauses.largest : capping.clauses.cap;
  return [{ ...base, clause, outcome: reduced ? "applied" : "pass", measured }];
}
