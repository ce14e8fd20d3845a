import { compareIds } from "../../market/compare-ids";
import { exact, toDecimal, type Exact } from "../../market/exact";
import { ratesOn } from "../../market/exchange-rates";
import type { Line } from "../../market/line";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Evidence } from "../evidence";
import type { Deletion } from "../handover";
import type { ReviewContext } from "../review-context";
import { restateByRulings } from "../rulings";
import { restateByEvents } from "../apply-events";
import { reclassification } from "../screens/reclassification";
import { investabilityOf } from "../weighting/investability";
import { countryException } from "./country-exception";
import { holdersFloat } from "./holders-float";
import { inheritedPlaces } from "./inherited-places";
import { partlyPaid } from "./partly-paid";
import { trackerStock } from "./tracker-stock";
import type { Valuation, Restate, PreparedLine } from "./prepared-line";

/** Restates and values every line, in id order. */
export function prepareLines(context: ReviewContext): PreparedLine[] {
  const { input, rulebook, dates } = context;
  const members = new Map(input.members?.map((member) => [member.id, member]));
  const steps: Restate[] = [
    restateByEvents(input),
    restateByRulings(input, members),
    reclassification(rulebook, input.review),
    countryException(context),
    holdersFloat(context),
    trackerStock(rulebook),
    partlyPaid(rulebook),
    (line) =>
      rulebook.assumptions.joinedLines === "by-line"
        ? { line: { ...line, company: line.id }, evidence: [] }
        : null,
  ];
  const deletions = new Map(input.handover?.deletions?.map(({ id, ...deletion }) => [id, deletion]));
  const inherited = inheritedPlaces(context, members);
  const rateOf = ratesOn(input.rates ?? [], dates.cutOff);
  const clause = rankingClause(rulebook);
  const companies = new Map<string, PreparedLine[]>();

  return input.securities.lines
    .toSorted((a, b) => compareIds(a.id, b.id))
    .map((given) => {
      const member = members.get(given.id);
      const heir = inherited.get(given.id);
      const standing = member ?? heir?.member;
      let line = given;
      const restated = heir ? [heir.evidence] : [];
      for (const step of steps) {
        const changed = step(line, member !== undefined);
        line = changed?.line ?? line;
        if (changed) restated.push(...changed.evidence);
      }
      const { investability, evidence: investable } = investabilityOf(line, standing, context);
      const { value, evidence } = valueLine(line, rateOf(line.currency), investability, clause);
      const siblings = companies.get(line.company) ?? [];
      const deletion = latestDeletion(line, deletions.get(line.id));
      const prepared = {
        line,
        member,
        standing,
        deletion,
        value,
        siblings,
        restated,
        valued: [evidence, ...investable],
      };
      siblings.push(prepared);
      companies.set(line.company, siblings);
      return prepared;
    });
}

function latestDeletion(
  { deletedOn, deletedFor = "other" }: Line,
  carried: Deletion | undefined,
): Deletion | undefined {
  return deletedOn !== undefined && deletedOn >= (carried?.on ?? "")
    ? { on: deletedOn, reason: deletedFor }
    : carried;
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
    evidence: Object.assign(base, { outcome: "pass", measured: toDecimal(fullCap, 2) } as const),
  };
}

function rankingClause({ selection, valuation }: Rulebook): string {
  switch (selection.method) {
    case "rank-buffer":
      return selection.clauses.enter;
    case "coverage":
      return selection.clauses.buffer;
    case "size-segments":
      return valuation?.everyListedLine ?? selection.clauses.ranking;
    case "nominated":
      return selection.clauses.chosen;
    default:
      return selection.clause;
  }
}
