import { exact, ONE, share, sum, toDecimal } from "../../market/exact";
import type { Coverage, Region } from "../../rulebook/rulebook";
import type { Company } from "../group-companies";
import type { ReviewContext } from "../review-context";
import type { Finding } from "../review-result";
import { dueIn } from "../schedule";
import { companiesByRegion, joinListings, notDue, unplaced } from "./by-region";
import { positionsOf, type Position } from "./cumulative";
import type { Placement, Selected } from "./placement";
import { rankCompanies } from "./rank-companies";

/** In each region that is due, takes the companies within a part of its full cap. Screens bite after ranking. */
export function selectByCoverage(
  companies: readonly Company[],
  rule: Coverage,
  context: ReviewContext,
): Selected {
  const parts = companiesByRegion(companies, context.rulebook);
  const regions = rule.regions.flatMap((region) => {
    const own = parts.get(region);
    return own ? { region, own, placements: placeRegion(own, region, rule, context) } : [];
  });
  return {
    placements: joinListings(
      regions.flatMap(({ placements }) => placements),
      companies,
    ),
    regions: regions.map(({ region, own }) => ({
      id: region.id,
      name: region.name,
      due: dueIn(region, context),
      fullCap: toDecimal(sum(own.filter(({ inUniverse }) => inUniverse).map(({ fullCap }) => fullCap)), 2),
    })),
    findings: regions.flatMap(({ placements }) => distortions(placements, rule)),
  };
}

function placeRegion(
  companies: readonly Company[],
  region: Region,
  rule: Coverage,
  context: ReviewContext,
): Placement[] {
  const { rulebook, assumptions, launch } = context;
  const { clauses } = rule;
  const due = dueIn(region, context);
  const ranked = rankCompanies(
    due === "none" ? [] : companies.filter(({ inUniverse }) => inUniverse),
    assumptions,
    clauses.buffer,
  );
  const caps = ranked.map(({ company }) => company.fullCap);
  const positions = positionsOf(caps, sum(caps), assumptions);
  const scheduleClause = due === "none" ? clauses.schedule : clauses.newIssues;

  const untested = (company: Company): Pick<Placement, "isMember" | "segment" | "verdict"> | null => {
    if (!company.eligible) return unplaced(company, region, scheduleClause, rulebook);
    return due !== "full" && company.incumbent
      ? { isMember: true, segment: null, verdict: notDue(region, scheduleClause) }
      : null;
  };
  const placed = ranked.map(({ company, rank, evidence }, index): Placement => {
    const { figure: position, test } = positions[index] as Position;
    const base = { company, rank, evidence, region: region.id, position };
    const settled = untested(company);
    if (settled) return { ...base, ...settled };
    const line = company.incumbent ? "stay" : launch ? "launch" : "enter";
    const clause = line === "launch" ? clauses.launch : clauses.buffer;
    const tested = test(rule[line], clause);
    const verdict = {
      kind: "covered",
      clause,
      region: region.name,
      position,
      limit: rule[line],
      line,
    } as const;
    return {
      ...base,
      isMember: tested.outcome === "pass",
      segment: null,
      verdict,
      evidence: [...evidence, tested],
    };
  });
  const seen = new Set(ranked.map(({ company }) => company));
  const others = companies.filter((company) => !seen.has(company));
  return [
    ...placed,
    ...others.map((company) => ({
      company,
      rank: null,
      evidence: [],
      region: region.id,
      ...(untested(company) ?? unplaced(company, region, scheduleClause, rulebook)),
    })),
  ];
}

/** Secondary listings that cannot be held, yet are as large as the whole tail that the rule leaves out. */
function distortions(
  placements: readonly Placement[],
  { stay, clauses: { secondaryListing: clause } }: Coverage,
): Finding[] {
  const ranked = placements.filter(({ rank }) => rank !== null).map(({ company }) => company);
  const total = sum(ranked.map(({ fullCap }) => fullCap));
  return ranked.flatMap(({ id, name, main, eligible, fullCap }): Finding[] => {
    const part = share(fullCap, total);
    if (
      !clause ||
      eligible ||
      !main?.reviewed ||
      main.line.country === main.line.listedIn ||
      part.lt(ONE.sub(exact(stay)))
    )
      return [];
    return [
      {
        kind: "distorting-listing",
        severity: "note",
        clause,
        line: main.line.id,
        company: id,
        name,
        part: toDecimal(part),
      },
    ];
  });
}
