import type { Decimal } from "../../market/exact";
import type { Segment } from "../../market/member";
import type { Rulebook } from "../../rulebook/rulebook";
import type { AssessedLine } from "../lines/assessed-line";
import { fails, type Evidence } from "../evidence";
import type { Company, ValuedLine } from "../group-companies";
import type { CountryOutcome, Finding, NotTested, RankedOn, RegionOutcome, Verdict } from "../review-result";

/** Where selection leaves one line, for methods that can treat a company's lines differently. */
export interface LinePlace {
  held: boolean;
  segment: Segment | null;
  verdict: Verdict;
  evidence: Evidence[];
}

/** Where selection leaves one company. */
export interface Placement {
  company: Company;
  rank: number | null;
  isMember: boolean;
  segment: Segment | null;
  verdict: Verdict;
  evidence: Evidence[];
  region?: string;
  /** Cumulative, where the method goes by that. */
  position?: Decimal;
  rankedOn?: RankedOn;
  /** By line id. Without it, a member's holdable lines are all held, in its segment. */
  lines?: ReadonlyMap<string, LinePlace>;
}

export interface Ranked {
  company: Company;
  rank: number;
  evidence: Evidence[];
  rankedOn?: RankedOn;
}

/** What a method made of the companies that it ranked. It need not place the others. */
export interface Selected {
  placements: Placement[];
  regions?: RegionOutcome[];
  countries?: CountryOutcome[];
  findings?: Finding[];
  notTested?: NotTested[];
}

export function heldLines({ company, isMember, lines }: Placement): ValuedLine[] {
  return isMember ? company.holdable.filter(({ line }) => lines?.get(line.id)?.held ?? !lines) : [];
}

/** The first screen, or gap in the data, that kept any of these lines out. */
export function causeAmong(lines: readonly AssessedLine[]): Evidence | undefined {
  return lines
    .map(({ evidence, gaps }) => evidence.find(fails) ?? gaps[0])
    .find((evidence) => evidence !== undefined);
}

export function ineligible(evidence: Evidence): Verdict {
  return { kind: "ineligible", clause: evidence.clause, evidence };
}

/** For a company that has no eligible line. */
export function excluded(
  company: Company,
  { cites }: Rulebook,
): Pick<Placement, "isMember" | "segment" | "verdict"> {
  const cause = causeAmong(company.main ? [company.main, ...company.lines] : []);
  return {
    isMember: false,
    segment: null,
    verdict: cause ? ineligible(cause) : { kind: "absent", clause: cites.universe },
  };
}
