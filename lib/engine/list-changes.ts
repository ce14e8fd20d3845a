import type { CompanyOutcome, LineOutcome, ReviewResult } from "./review-result";

/** `lines`: the company stays, but a line of it joins or leaves. `segment`: it moves between size bands. */
export type ChangeKind = "addition" | "deletion" | "lines" | "segment";

export interface Change {
  kind: ChangeKind;
  company: CompanyOutcome;
  clause: string;
  /** The lines that join, leave or change segment. */
  lines: LineOutcome[];
}

/** The changes of membership that a result proposes. Changes of weight alone follow from these. */
export function listChanges(result: ReviewResult, universeClause: string): Change[] {
  return result.companies.flatMap((company): Change[] => {
    const lines = company.lines.filter((line) => line.wasMember !== line.isMember || changesSegment(line));
    const change = { company, lines, clause: company.verdict.clause };
    if (company.wasMember !== company.isMember)
      return [{ ...change, kind: company.isMember ? "addition" : "deletion" }];
    if (company.isMember && company.segment !== company.previousSegment && company.segment) {
      return [{ ...change, kind: "segment" }];
    }
    return lines[0]
      ? [{ ...change, kind: "lines", clause: lineClause(lines[0], company, universeClause) }]
      : [];
  });
}

export function changesSegment({ wasMember, isMember, segment, previousSegment }: LineOutcome): boolean {
  return wasMember && isMember && segment !== undefined && segment !== previousSegment;
}

/** The clause under which one line joins, stays or leaves. */
export function lineClause(line: LineOutcome, company: CompanyOutcome, universeClause: string): string {
  if (line.verdict) return line.verdict.clause;
  if (
    line.isMember ||
    (company.verdict.kind === "sized" && line.evidence.length > 0) ||
    company.verdict.kind === "overridden"
  )
    return company.verdict.clause;
  if (line.evidence.length === 0) return universeClause;
  return line.evidence.find(({ outcome }) => outcome === "fail")?.clause ?? company.verdict.clause;
}
