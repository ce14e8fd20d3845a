import type { RuleOf } from "../../rulebook/screen-rules";
import { judged, lacking, type Screen, type ScreenContext } from "./screen";

/** In some ICB subsectors a line needs a named TRBC activity as well. A blank code fails; it is not unknown. */
export function trbcActivity({ activities }: RuleOf<"trbc-activity">, context: ScreenContext): Screen {
  const neededEverywhere = context.assumptions.missingTrbc === "every-subsector";
  return ({ icb, trbc }) => {
    const allowed = icb === undefined ? undefined : activities[icb];
    if (!allowed && !neededEverywhere && trbc !== undefined) return null;

    const test = allowed
      ? ({ test: "one-of", threshold: Object.keys(allowed).sort().join(";"), unit: "code" } as const)
      : ({ test: "present", threshold: null, unit: "code", assumption: "missingTrbc" } as const);
    if (!allowed && !neededEverywhere) return { ...test, outcome: "not-applied", measured: null };
    if (!context.hasColumn("trbc")) return { ...test, ...lacking("trbc", context) };
    const passed = trbc !== undefined && (!allowed || Object.hasOwn(allowed, trbc));
    return judged(test, passed, trbc ?? null);
  };
}
