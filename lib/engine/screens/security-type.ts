import { SECURITY_TYPES } from "../../market/line";
import { placeOf } from "../../rulebook/geography";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import type { Screen, ScreenContext } from "./screen";

export function securityType(
  { allowed, also, clauses }: RuleOf<"security-type">,
  { rulebook }: ScreenContext,
): Screen {
  return (line) => {
    const country = placeOf(rulebook, line);
    const kinds = SECURITY_TYPES.filter((kind) => allowed.includes(kind) || also?.[kind]?.includes(country));
    const passed = kinds.includes(line.securityType);
    const clause = passed ? undefined : clauses?.[line.securityType];
    return {
      ...(clause && { clause }),
      outcome: passIf(passed),
      measured: line.securityType,
      test: "one-of",
      threshold: kinds.join(";"),
      unit: "text",
    };
  };
}
