import { compareIds } from "../market/compare-ids";
import { ZERO } from "../market/exact";
import { columnsNeeded } from "../rulebook/columns";
import type { Rulebook } from "../rulebook/rulebook";
import type { AssessedLine } from "./lines/assessed-line";
import { sourceColumn, valueIn } from "./column-value";
import { fails, type RuleName } from "./evidence";
import type { Override } from "./review-input";
import type { Finding, NotTested } from "./review-result";
import { screenFindings } from "./screen-findings";
import type { ScreenContext } from "./screens/screen";
import type { Placement, Selected } from "./selection/placement";
import type { OtherWeights } from "./weighting/other-weightings";
import type { Weighting } from "./weighting/weigh-lines";

/** Everything about a result that a person should know of, or must answer, before it is approved. */
export function findingsCollector(
  context: ScreenContext,
  lines: readonly AssessedLine[],
  selected: Selected,
): (
  overrides: readonly Override[],
  placements: readonly Placement[],
  after: Weighting,
  others: readonly OtherWeights[],
) => Finding[] {
  const { rulebook } = context;
  const ofData = [
    ...inputFindings(context),
    ...dataFindings(selected.placements, rulebook),
    ...blankFindings(selected.placements),
  ];
  const ofRules = [...screenFindings(lines, context), ...(selected.findings ?? [])];
  return (overrides, placements, after, others) => [
    ...starvation(placements, ofData, rulebook),
    ...ofData,
    ...ofRules,
    ...overrideFindings(overrides, placements),
    ...countFindings(placements, rulebook),
    ...after.lines
      .filter(({ held }) => held.priced.findings.length > 0)
      .flatMap(({ held }) => held.priced.findings),
    ...cappingFindings(after, placements, rulebook),
    ...others.flatMap(({ rules, capped }) =>
      cappingFindings(capped, placements, rules).map((finding) => ({ ...finding, weighting: rules.name })),
    ),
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
    ofData.some(({ kind }) => kind === "unjudged-line" || kind === "no-value");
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

/** Unlike a screen, a ranking or a weighting cannot be waived. */
function inputFindings({ rulebook, input, hasColumn }: ScreenContext): Finding[] {
  const { below } = rulebook;
  const isGiven = (column: string): boolean =>
    hasColumn(sourceColumn(column)) ||
    input.securities.lines.some(
      (lead) => valueIn({ lead, fullCap: ZERO, investableCap: ZERO }, column) !== undefined,
    );
  return [
    ...columnsNeeded(rulebook)
      .filter(({ column }) => !isGiven(column))
      .map(({ column, ...use }): Finding => ({
        kind: "missing-column",
        severity: "blocking",
        column: sourceColumn(column),
        ...use,
      })),
    ...(below && !input.above
      ? [{ kind: "no-rung-above", severity: "blocking", clause: below.clause } as const]
      : []),
  ];
}

const ON_COLUMNS: readonly RuleName[] = ["column", "ranked-by", "grouped-by", "weighted-by"];

/** One for each company and column. A member's deletion for want of a value must be acknowledged. */
function blankFindings(placements: readonly Placement[]): Finding[] {
  return placements.flatMap(({ company: { id, name, lead, lines, incumbent, eligible } }) => {
    const found = new Map<string, Finding>();
    for (const { evidence, inUniverse } of eligible ? [] : lines) {
      const failed = inUniverse ? evidence.filter(fails) : [];
      for (const { rule, clause, about: column = "", measured } of failed) {
        // A screen that fails a figure has said all that there is to say of it.
        const isNews = measured === null || (rule === "weighted-by" && failed.length === 1);
        if (!ON_COLUMNS.includes(rule) || !isNews || found.has(column)) continue;
        const severity = incumbent ? "acknowledge" : "note";
        found.set(column, {
          kind: "no-value",
          severity,
          clause,
          line: lead?.id ?? id,
          company: id,
          name,
          column,
          value: measured ?? undefined,
        });
      }
    }
    return [...found.values()];
  });
}

function cappingFindings(
  { capping: { applied, order, assumed } }: Weighting,
  placements: readonly Placement[],
  { capping, cites }: Rulebook,
): Finding[] {
  if (!capping) return [];
  const companies = order.length;
  const findings = assumed.map(({ id, column }): Finding => {
    const name = placements.find(({ company }) => company.id === id)?.company.name ?? id;
    return {
      kind: "assumed-base",
      severity: "acknowledge",
      clause: cites.weights,
      company: id,
      name,
      column,
    };
  });
  if (!applied)
    findings.push({
      kind: "too-few-to-cap",
      severity: "determine",
      clause: capping.clauses.tooFew,
      companies,
      cap: capping.company ?? "1",
    });
  else if (applied.fault) {
    const { limit } = applied.fault;
    const clause = capping.clauses[limit === "company" ? "cap" : limit] ?? capping.clauses.cap;
    const kind = applied.method === "unmet" ? "limit-unmet" : "method-unfinished";
    findings.push({ kind, severity: "determine", clause, companies, ...applied.fault });
  }
  return findings;
}
