import { groupBy } from "../market/group-by";
import { findScreen } from "../rulebook/find-screen";
import type { AssessedLine } from "./lines/assessed-line";
import { fails, type Evidence, type RuleName } from "./evidence";
import { testWindow } from "./liquidity/test-window";
import type { Finding } from "./review-result";
import type { ScreenContext } from "./screens/screen";

const REMARKED: readonly RuleName[] = ["foreign-headroom", "exception", "surveillance", "restated"];

/** What the screens came across that a person should look at. */
export function screenFindings(lines: readonly AssessedLine[], context: ScreenContext): Finding[] {
  return [
    ...sourceFindings(lines, context),
    ...historyFindings(lines, context),
    ...lines.flatMap((line) => lineFindings(line, context)),
  ];
}

function lineFindings(
  { line, member, evidence, eligible }: AssessedLine,
  { rulebook }: ScreenContext,
): Finding[] {
  const about = { line: line.id, company: line.company, name: line.name };
  const { selection } = rulebook;
  const findings = evidence
    .filter(({ rule }) => REMARKED.includes(rule))
    .flatMap((tested): Finding[] => {
      const { rule, clause, outcome, measured, threshold } = tested;
      if (rule === "foreign-headroom" && outcome === "applied")
        return [
          {
            kind: "low-headroom",
            severity: "determine",
            clause,
            ...about,
            headroom: measured ?? "0",
            threshold: threshold ?? "0",
          },
        ];
      if (rule === "restated" && threshold !== null && !evidence.some(overrules)) {
        const figures = { event: tested.about ?? "", given: threshold, shares: measured ?? "" };
        return [
          { kind: "lagging-row", severity: eligible ? "acknowledge" : "note", clause, ...about, ...figures },
        ];
      }
      if (rule === "exception" && outcome === "pass" && measured !== threshold)
        return [{ kind: "foreign-price", severity: "note", clause, ...about, currency: threshold ?? "" }];
      if (
        rule === "surveillance" &&
        fails(tested) &&
        !findScreen(rulebook, "surveillance")?.segments[line.listedIn]
      )
        return [{ kind: "unnamed-surveillance", severity: "note", clause, ...about, country: line.listedIn }];
      return [];
    });
  if (selection.method === "size-segments" && member && !member.segment)
    findings.push({ kind: "no-segment", severity: "blocking", clause: selection.clauses.stay, ...about });
  return findings;
}

/** Whether a person has given the line its share count. */
function overrules({ rule, about }: Evidence): boolean {
  return rule === "share-exception" || (rule === "correction" && about === "shares");
}

/** A source that does not know a line would have it deleted just as if it had left the underlying index. */
function sourceFindings(lines: readonly AssessedLine[], { source, rulebook }: ScreenContext): Finding[] {
  const clause = findScreen(rulebook, "underlying-index")?.clause;
  if (!source || clause === undefined) return [];
  if (!lines.some(({ line }) => source.has(line.id)))
    return [{ kind: "unrelated-source", severity: "blocking", clause }];
  return lines
    .filter(
      ({ line, member, evidence }) =>
        member &&
        !source.has(line.id) &&
        evidence.some((tested) => tested.rule === "underlying-index" && fails(tested)),
    )
    .map(({ line }) => ({
      kind: "unknown-to-source",
      severity: "acknowledge",
      clause,
      line: line.id,
      company: line.company,
      name: line.name,
    }));
}

/** A market whose volumes miss whole months is tested on a shorter record than the rule means. */
function historyFindings(lines: readonly AssessedLine[], context: ScreenContext): Finding[] {
  const { trading, rulebook } = context;
  const clause = findScreen(rulebook, "liquidity")?.clause;
  if (!trading || clause === undefined) return [];
  const { months } = testWindow(context);
  const tested = lines.filter(
    ({ inUniverse, evidence }) =>
      inUniverse && evidence.some(({ liquidity }) => liquidity && !liquidity.keptFrom && !liquidity.newIssue),
  );
  return [...groupBy(tested, ({ line }) => line.listedIn).keys()].sort().flatMap((country): Finding[] => {
    const covered = months.filter((month) => trading.marketOf(country).months.has(month)).length;
    return covered < months.length
      ? [
          {
            kind: "short-history",
            severity: "acknowledge",
            clause,
            country,
            months: covered,
            from: months[0] ?? "",
          },
        ]
      : [];
  });
}
