import type { RuleOf, ScreenName, ScreenRule } from "./screen-rules";

const UNIVERSE_SCREENS: readonly string[] = [
  "underlying-index",
  "nationality",
  "listing-country",
  "market-section",
  "security-type",
  "receipt-only",
  "excluded-subsector",
] satisfies ScreenName[];

/**
 * A line that fails a universe screen is outside the review and adds nothing to its company's full cap.
 * One that fails any other screen still adds to it, but cannot be a constituent.
 */
export function definesUniverse({ screen: name }: { screen: string }): boolean {
  return UNIVERSE_SCREENS.includes(name);
}

export function findScreen<Name extends ScreenName>(
  { screens }: { screens: readonly ScreenRule[] },
  name: Name,
): RuleOf<Name> | undefined {
  return screens.find((rule): rule is RuleOf<Name> => rule.screen === name);
}
