import type { ReviewResult } from "../../engine/review-result";
import { groupFindings, type FindingGroup } from "../../wording/group-findings";

export interface NotedLine {
  id: string;
  name: string;
  company: string;
}

/** The findings that need no answer, by kind. */
export function noteGroups({ findings }: ReviewResult): FindingGroup[] {
  return groupFindings(findings.filter(({ severity }) => severity === "note"));
}

export function notedLines(result: ReviewResult, group: string | undefined): NotedLine[] {
  const { findings = [] } = noteGroups(result).find(({ key }) => key === group) ?? {};
  return findings.flatMap((finding) =>
    "line" in finding ? { id: finding.line, name: finding.name, company: finding.company } : [],
  );
}
