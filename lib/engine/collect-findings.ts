import { compareIds } from "../market/compare-ids";
import { ZERO } from "../market/exact";
import type { Rulebook } from "../rulebook/rulebook";
import type { AssessedLine } from "./assess-lines";
import type { Override } from "./review-input";
import type { Finding, NotTested } from "./review-result";
import { screenFindings } from "./screen-findings";
import type { ScreenContext } from "./screens/screen";
import type { Placement, Selected } from "./selection/placement";
import type { Weighting } from "./weighting/weigh-lines";

/** Everything about a result that a person should know of, or must answer, before it is approved. */
export function findingsCollector(
  context: ScreenContext,
  lines: readonly AssessedLine[],
  selected: Selected,
): (overrides: readonly Override[], placements: readonly Placement[], after: Weighting) => Finding[] {
  const { rulebook } = context;
  const ofData = dataFindings(selected.placements, rulebook);
  const ofRules = [...screenFindings(lines, context), ...(selected.findings ?? [])];
  return (overrides, placements, after) => [
    ...starvation(placements, ofData, rulebook),
    ...ofData,
    ...ofRules,
    ...overrideFindings(overrides, placements),
    ...countFindings(placements, rulebook),
    ...after.lines
      .filter(({ held }) => held.priced.findings.length > 0)
      .flatMap(({ held }) => held.priced.findings),
    ...cappingFindings(after, rulebook),
  ];
}

/** The rules that could not be tested for want of an input, each once. */
export function collectNotTested(
  lines: readonly AssessedLine[],
  { notTested = [] }: Selected,
  { screens }: Rulebook,
): NotTested[] {
  const found = new Map<string, NotTested & { rule: string }>();
  for (const { evidence } of lines) {
    for (const { outcome, needs, rule, clause } of evidence) {
      if (outcome !== "not-tested" || needs === undefined || found.has(`${rule} ${needs}`)) continue;
      // A member's evidence may cite a clause of its own, but there is one screen to waive.
      found.set(`${rule} ${needs}`, {
        rule,
        clause: screens.find(({ screen }) => screen === rule)?.clause ?? clause,
        needs,
      });
    }
  }
  // The waiver of a float screen covers the weights too.
  if (found.has("minimum-free-float free_float")) found.delete("investability free_float");
  return [...[...found.values()].map(({ clause, needs }) => ({ clause, needs })), ...notTested].sort(
    (a, b) => compareIds(a.clause, b.clause) || compareIds(a.needs, b.needs),
  );
}

function dataFindings(placements: readonly Placement[], { cites }: Rulebook): Finding[] {
  const faulty = placements.filter(
    ({ company }) => company.absent.length > 0 || company.lines.some(({ gaps }) => gaps.length > 0),
  );
  return faulty.flatMap(({ company }): Finding[] => [
    ...company.lines.flatMap(({ line, standing, gaps }) =>
      [...new Map(gaps.map(({ needs = "", clause }) => [needs, clause]))].map(([needs, clause]): Finding => {
        const about = { line: line.id, company: company.id, name: line.name, currency: line.currency };
        return { kind: "unjudged-line", severity: standing ? "blocking" : "note", clause, needs, ...about };
      }),
    ),
    ...company.absent.map(({ id, name = id }): Finding => {
      const about = { line: id, company: company.id, name };
      return { kind: "absent-member", severity: "acknowledge", clause: cites.universe, ...about };
    }),
  ]);
}

/** An empty index is a valid result only if the rules emptied it, not if the data did. */
function starvation(
  placements: readonly Placement[],
  ofData: readonly Finding[],
  { cites }: Rulebook,
): Finding[] {
  const starved =
    placements.every(({ rank, isMember }) => rank === null && !isMember) &&
    ofData.some(({ kind }) => kind === "unjudged-line");
  return starved ? [{ kind: "nothing-ranked", severity: "blocking", clause: cites.universe }] : [];
}

function overrideFindings(overrides: readonly Override[], placements: readonly Placement[]): Finding[] {
  const applied = new Set(
    placements.filter(({ verdict }) => verdict.kind === "overridden").map(({ company }) => company.id),
  );
  return overrides
    .filter(({ company }) => !applied.has(company))
    .map(({ company, clause }) => ({ kind: "unusable-override", severity: "blocking", clause, company }));
}

function countFindings(placements: readonly Placement[], { selection }: Rulebook): Finding[] {
  if (selection.method !== "rank-buffer") return [];
  const { count, clauses } = selection;
  const size = placements.filter(({ isMember }) => isMember).length;
  if (size > count)
    return [{ kind: "too-many-overrides", severity: "blocking", clause: clauses.count, forced: size, count }];
  if (size < count)
    return [{ kind: "below-count", severity: "note", clause: clauses.shortfall, eligible: size, count }];
  return [];
}

function cappingFindings(after: Weighting, { capping }: Rulebook): Finding[] {
  if (!capping || after.capping.method !== "too-few") return [];
  const companies = after.companies.filter(({ held }) => held.investableCap.gt(ZERO)).length;
  return [
    {
      kind: "too-few-to-cap",
      severity: "determine",
      clause: capping.clauses.tooFew,
      companies,
      cap: capping.company,
    },
  ];
}
