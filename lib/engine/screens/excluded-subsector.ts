import type { RuleOf } from "../../rulebook/screen-rules";
import { judged, lacking, type Screen, type ScreenContext } from "./screen";

export function excludedSubsector(
  { subsectors }: RuleOf<"excluded-subsector">,
  context: ScreenContext,
): Screen {
  const test = {
    test: "none-of",
    threshold: Object.keys(subsectors).sort().join(";"),
    unit: "code",
  } as const;
  return ({ icb }) => {
    if (icb === undefined) return { ...test, ...lacking("icb", context) };
    return judged(test, !Object.hasOwn(subsectors, icb), icb);
  };
}
