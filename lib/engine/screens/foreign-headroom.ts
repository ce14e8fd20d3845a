import { exact, share, toDecimal } from "../../market/exact";
import type { RuleOf } from "../../rulebook/screen-rules";
import { untested, type Screen, type ScreenContext } from "./screen";

/** A member that is short of headroom is not deleted: `applied` marks it for a decision. */
export function foreignHeadroom(
  { enter, reviewBelow }: RuleOf<"foreign-headroom">,
  { hasColumn }: ScreenContext,
): Screen {
  return ({ foreignLimit, foreignHeld }, { standing }) => {
    const test = { test: "at-least", threshold: standing ? reviewBelow : enter, unit: "fraction" } as const;
    if (!hasColumn("foreign_limit")) return { ...test, ...untested("foreign_limit") };
    if (foreignLimit === undefined || foreignLimit === "1") return null;
    if (foreignHeld === undefined) return { ...test, ...untested("foreign_held") };
    const headroom = share(exact(foreignLimit).sub(exact(foreignHeld)), exact(foreignLimit));
    const outcome = headroom.gte(exact(test.threshold)) ? "pass" : standing ? "applied" : "fail";
    return { ...test, outcome, measured: toDecimal(headroom) };
  };
}
