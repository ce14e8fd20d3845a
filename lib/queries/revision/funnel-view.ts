import { fails, type Evidence, type RuleName } from "../../engine/evidence";
import type { LineOutcome } from "../../engine/review-result";
import type { Rulebook } from "../../rulebook/rulebook";
import { upperFirst } from "../../wording/format";
import { columnTitle } from "../../wording/input-names";
import { RULE_TITLES } from "../../wording/rule-titles";
import { perRevision } from "./per-revision";

export interface FunnelStep {
  /** A rule's name, or one of the steps that are no screen. */
  id: string;
  title: string;
  clause: string | null;
  /** Lines that this was the first step to stop, and how many of those were members. */
  removed: number;
  members: number;
  left: number;
  tested: boolean;
}

const FOLDED_INTO: Partial<Record<RuleName, RuleName>> = {
  "trading-record": "liquidity",
  "micro-liquidity": "liquidity",
  exception: "nationality",
};
const LATER_STEPS = {
  "no-value": "Nothing to rank, group or weight by",
  "zeroed-listing": RULE_TITLES["zeroed-listing"],
  "unreliable-price": RULE_TITLES["unreliable-price"],
  "held-back": RULE_TITLES["held-back"],
  data: "Missing data",
  schedule: "Not due this month",
  "country-weight": RULE_TITLES["country-weight"],
  cut: "Left out at an earlier stage",
  "held-above": "Held by a rung above",
  "group-full": "Its group is full",
  override: "Forced out by an override",
  selection: "Not selected",
};

function stepOf({ rule, about }: Evidence): string {
  if (rule === "column") return `column-${about}`;
  return rule.endsWith("-by") ? "no-value" : (FOLDED_INTO[rule] ?? rule);
}

/** A rulebook's screens in order, with one step for all the conditions on a column. */
export function screenSteps({
  screens,
  where = [],
}: Rulebook): Pick<FunnelStep, "id" | "title" | "clause">[] {
  return [
    ...screens.map(({ screen, clause }) => ({ id: screen, title: RULE_TITLES[screen], clause })),
    ...where
      .filter(({ column }, place) => where.findIndex((other) => other.column === column) === place)
      .map(({ column, clause }) => ({
        id: `column-${column}`,
        title: upperFirst(columnTitle(column)),
        clause,
      })),
  ];
}

/** The first step that kept a line out. Null for a line that is held. */
export function stoppedBy(
  line: LineOutcome,
  verdict: NonNullable<LineOutcome["verdict"]>,
  screens: readonly string[],
): string | null {
  if (line.isMember) return null;
  const failed = line.evidence.filter(fails).map(stepOf);
  const first = [...screens, "no-value", "zeroed-listing", "unreliable-price", "held-back"].find((screen) =>
    failed.some((rule) => rule === screen),
  );
  if (first) return first;
  if (line.evidence.some(({ outcome }) => outcome === "unknown")) return "data";
  const own = line.verdict ?? verdict;
  if (own.kind === "not-due") return "schedule";
  if (own.kind === "cut" || own.kind === "held-above" || own.kind === "group-full") return own.kind;
  if (own.kind === "overridden" && own.action === "force-out") return "override";
  return own.kind === "ineligible" && own.evidence.rule === "country-weight" ? "country-weight" : "selection";
}

/** From every line in the securities file down to the constituents, screen by screen. */
export const funnel = perRevision(({ result, rulebook }): { total: number; steps: FunnelStep[] } => {
  const screens = screenSteps(rulebook).map(({ id }) => id);
  const counts = new Map<string | null, { removed: number; members: number }>();
  const tested = new Set<string>();
  const untested = new Set<string>();
  let total = 0;
  for (const { lines, verdict } of result.companies) {
    for (const line of lines.filter(({ evidence }) => evidence.length > 0)) {
      total++;
      const step = stoppedBy(line, verdict, screens);
      const { removed = 0, members = 0 } = counts.get(step) ?? {};
      counts.set(step, { removed: removed + 1, members: members + Number(line.wasMember) });
      for (const evidence of line.evidence)
        (evidence.outcome === "not-tested" ? untested : tested).add(
          evidence.rule === "column" ? stepOf(evidence) : evidence.rule,
        );
    }
  }
  const steps = [
    ...screenSteps(rulebook),
    ...Object.entries(LATER_STEPS).flatMap(([id, title]) =>
      counts.has(id) || id === "selection" ? { id, title, clause: null } : [],
    ),
  ];
  let left = total;
  return {
    total,
    steps: steps.map((step) => {
      const { removed = 0, members = 0 } = counts.get(step.id) ?? {};
      left -= removed;
      return { ...step, removed, members, left, tested: tested.has(step.id) || !untested.has(step.id) };
    }),
  };
});
