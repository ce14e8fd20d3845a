import { exact } from "../../market/exact";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import { lacking, type Screen, type ScreenContext } from "./screen";

export function minimumFreeFloat({ above }: RuleOf<"minimum-free-float">, context: ScreenContext): Screen {
  const test = { test: "above", threshold: above, unit: "fraction" } as const;
  const threshold = exact(above);
  return ({ freeFloat }) => {
    if (freeFloat === undefined) return { ...test, ...lacking("free_float", context) };
    return { ...test, outcome: passIf(exact(freeFloat).gt(threshold)), measured: freeFloat };
  };
}
