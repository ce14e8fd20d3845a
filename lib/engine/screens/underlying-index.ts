import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import { lacking, type Screen, type ScreenContext } from "./screen";

export function underlyingIndex(rule: RuleOf<"underlying-index">, context: ScreenContext): Screen {
  const test = { test: "one-of", threshold: rule.index, unit: "text" } as const;
  return ({ underlying = [] }) => {
    if (!context.hasColumn("underlying")) return { ...test, ...lacking("underlying", context) };
    return {
      ...test,
      outcome: passIf(underlying.includes(rule.index)),
      measured: underlying.join(";") || null,
    };
  };
}
