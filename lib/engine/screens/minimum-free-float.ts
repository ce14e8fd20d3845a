import { exact, toDecimal } from "../../market/exact";
import { placeOf } from "../../rulebook/geography";
import type { RuleOf } from "../../rulebook/screen-rules";
import { investableCapOf } from "../lines/prepared-line";
import { freeFloatOf } from "../weighting/investability";
import { judged, lacking, type Screen, type ScreenContext } from "./screen";

export function minimumFreeFloat(rule: RuleOf<"minimum-free-float">, context: ScreenContext): Screen {
  return (line, { value }) => {
    const threshold = rule.byCountry?.[placeOf(context.rulebook, line)] ?? rule.above;
    const test = { test: "above", threshold, unit: "fraction" } as const;
    const float = freeFloatOf(line, context);
    if (!float) return { ...test, ...lacking("free_float", context) };
    const measured = judged(test, float.gt(exact(threshold)), toDecimal(float));

    const level =
      measured.outcome === "fail" &&
      rule.unlessTimesInclusion &&
      context.inclusionLevel(line)?.mul(exact(rule.unlessTimesInclusion));
    if (!level || !value) return measured;
    const spared = investableCapOf(value).gt(level);
    return [
      spared ? { ...measured, outcome: "not-applied" } : measured,
      {
        about: "exception for size",
        outcome: spared ? "applied" : "not-applied",
        measured: toDecimal(investableCapOf(value), 2),
        test: "above",
        threshold: toDecimal(level, 2),
        unit: "usd",
      },
    ];
  };
}
