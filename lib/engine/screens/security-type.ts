import { SECURITY_TYPES, type SecurityType } from "../../market/line";
import { placeOf } from "../../rulebook/geography";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import type { Measurement, Screen, ScreenContext } from "./screen";

export function securityType(
  { allowed, also, clauses }: RuleOf<"security-type">,
  { rulebook }: ScreenContext,
): Screen {
  const known = new Map<string, SecurityType[]>();
  return (line) => {
    const country = placeOf(rulebook, line);
    const kinds =
      known.get(country) ??
      SECURITY_TYPES.filter((kind) => allowed.includes(kind) || also?.[kind]?.includes(country));
    known.set(country, kinds);
    const passed = kinds.includes(line.securityType);
    const clause = passed ? undefined : clauses?.[line.securityType];
    const tested: Measurement = {
      outcome: passIf(passed),
      measured: line.securityType,
      test: "one-of",
      threshold: kinds.join(";"),
      unit: "text",
    };
    return clause ? { ...tested, clause } : tested;
  };
}
