import { exact, ONE, toDecimal, type Exact } from "../../market/exact";
import type { Line } from "../../market/line";
import type { Member } from "../../market/member";
import type { Evidence } from "../evidence";
import type { ReviewContext } from "../review-context";
import { isHeldBack } from "../rulings";
import { lacking } from "../screens/screen";
import { floatBand } from "./float-band";

/** The part of a line's shares that the index holds. Without a free float column, all shares count as free. */
export function investabilityOf(
  line: Line,
  member: Member | undefined,
  context: ReviewContext,
): { investability: Exact | null; evidence: Evidence[] } {
  const { rulebook, assumptions, source } = context;
  const rules = rulebook.investability ?? {};
  const base = {
    rule: "investability",
    clause: rulebook.cites.weights,
    outcome: "applied",
    test: "present",
    threshold: null,
    unit: "fraction",
  } as const;

  if (member?.investability !== undefined && isHeldBack(context.input, line.id)) {
    const kept = toDecimal(exact(member.investability).mul(exact(member.listings ?? 1)), 16);
    return { investability: exact(kept), evidence: [{ ...base, measured: kept }] };
  }
  const since = context.input.events?.figures.find(({ id }) => id === line.id)?.investability;
  if (since !== undefined) return { investability: exact(since), evidence: [{ ...base, measured: since }] };

  const released =
    assumptions.sourceInvestability === "source" ? source?.get(line.id)?.investability : undefined;
  if (released !== undefined)
    return {
      investability: exact(released),
      evidence: [{ ...base, measured: released, assumption: "sourceInvestability" }],
    };
  // A line that the source does not hold cannot be a member, so its float is not missed.
  const excepted = rulebook.valuation?.exceptions?.some(({ isin }) => isin === line.isin);
  if (source && assumptions.sourceInvestability === "source" && !excepted && !context.hasColumn("free_float"))
    return {
      investability: ONE,
      evidence: [{ ...base, outcome: "not-applied", measured: null, needs: "free_float" }],
    };

  const missing = line.freeFloat === undefined ? lacking("free_float", context) : null;
  if (missing?.outcome === "unknown") return { investability: null, evidence: [{ ...base, ...missing }] };

  const float = freeFloatOf(line, context) ?? ONE;
  const limit = exact(rules.ignoreForeignLimits ? 1 : (line.foreignLimit ?? 1));
  const limited = limit.lt(float);
  const steps: Evidence[] = [];
  let investability = limited && assumptions.investability !== "free-float" ? limit : float;
  if (rules.bands && !missing) {
    const banded = floatBand(rules.bands, float, limited ? limit : null, member?.investability);
    investability = banded.investability;
    steps.push(banded.evidence);
  }
  if (rules.chinaA && line.securityType === "china_a") {
    investability = investability.mul(exact(rules.chinaA.factor));
    steps.push({ ...base, rule: "china-a", clause: rules.chinaA.clause, measured: rules.chinaA.factor });
  }
  const assumed = limited && !rules.bands && ({ assumption: "investability" } as const);
  return {
    investability,
    evidence: [
      ...steps,
      Object.assign(base, missing, { measured: toDecimal(investability) }, assumed || null),
    ],
  };
}

export function freeFloatOf(
  { freeFloat }: Line,
  { rulebook }: Pick<ReviewContext, "rulebook">,
): Exact | null {
  if (freeFloat === undefined) return null;
  const places = rulebook.investability?.floatDecimals;
  return exact(places === undefined ? freeFloat : toDecimal(exact(freeFloat), places));
}
