import { compareIds } from "../market/compare-ids";
import { exact, toDecimal, type Exact } from "../market/exact";
import { ratesOn } from "../market/exchange-rates";
import type { Line } from "../market/line";
import type { Member } from "../market/member";
import type { ReviewDates } from "../rulebook/review-calendar";
import { definesUniverse } from "../rulebook/screen-rules";
import type { Evidence } from "./evidence";
import type { ReviewInput } from "./review-input";
import { buildScreen } from "./screens/build-screen";
import { reclassification } from "./screens/reclassification";
import type { ScreenContext } from "./screens/screen";
import { investabilityOf } from "./weighting/investability";

/** A line's figures at the cut-off. */
export interface Valuation {
  price: Exact;
  shares: Exact;
  perUsd: Exact;
  investability: Exact;
  fullCap: Exact;
}

export interface AssessedLine {
  line: Line;
  member: Member | undefined;
  value: Valuation | null;
  evidence: Evidence[];
  /** The blank inputs that keep the line from being judged. */
  gaps: Evidence[];
  /** Whether it adds to its company's full cap. */
  inUniverse: boolean;
  eligible: boolean;
}

/** Values every line and puts it through every screen, so that even an early failure is fully explained. */
export function assessLines(input: ReviewInput, dates: ReviewDates): AssessedLine[] {
  const { rulebook, securities } = input;
  const context: ScreenContext = {
    assumptions: rulebook.assumptions,
    hasColumn: (column) => securities.columns.includes(column),
  };
  const screens = rulebook.screens.map((rule) => ({ rule, test: buildScreen(rule, context) }));
  const classify = reclassification(rulebook, input.review);
  const members = new Map(input.members?.map((member) => [member.id, member]));
  const rateOf = ratesOn(input.rates ?? [], dates.cutOff);

  return securities.lines
    .toSorted((a, b) => compareIds(a.id, b.id))
    .map((given) => {
      const member = members.get(given.id);
      const { line, evidence: reclassified } = classify(given, member !== undefined);
      const universe: Evidence[] = [];
      const screened: Evidence[] = [];
      for (const { rule, test } of screens) {
        const measurement = test(line);
        const clause = (member && rule.memberClause) ?? rule.clause;
        if (measurement)
          (definesUniverse(rule) ? universe : screened).push({ rule: rule.screen, clause, ...measurement });
      }

      const { investability, evidence: investable } = investabilityOf(line, rulebook.cites.weights, context);
      const { value, evidence: valued } = valueLine(
        line,
        rateOf(line.currency),
        investability,
        rankingClause(input),
      );
      const outside = universe.some(({ outcome }) => outcome === "fail");
      // A screen's input is not needed for a line that is outside the universe anyway.
      const needed = [...(outside ? [] : [...universe, ...screened]), valued, investable];
      const gaps = needed.filter(({ outcome }) => outcome === "unknown");
      const inUniverse = !outside && gaps.length === 0;
      return {
        line,
        member,
        value,
        evidence: [...universe, ...reclassified, ...screened, valued, investable],
        gaps,
        inUniverse,
        eligible: inUniverse && screened.every(({ outcome }) => outcome !== "fail"),
      };
    });
}

function valueLine(
  line: Line,
  perUsd: Exact | undefined,
  investability: Exact | null,
  clause: string,
): { value: Valuation | null; evidence: Evidence } {
  const base = { rule: "market-data", clause, test: "present", threshold: null, unit: "usd" } as const;
  if (line.price === undefined || line.shares === undefined || !perUsd) {
    const needs = line.price === undefined ? "price" : line.shares === undefined ? "shares" : "fx";
    return { value: null, evidence: { ...base, outcome: "unknown", measured: null, needs } };
  }
  const price = exact(line.price);
  const shares = exact(line.shares);
  const fullCap = price.mul(shares).div(perUsd);
  return {
    value: investability && { price, shares, perUsd, investability, fullCap },
    evidence: { ...base, outcome: "pass", measured: toDecimal(fullCap, 2) },
  };
}

function rankingClause({ rulebook: { selection } }: ReviewInput): string {
  return selection.method === "rank-buffer" ? selection.clauses.enter : selection.clause;
}
