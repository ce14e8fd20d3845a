import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import { lacking, type Screen, type ScreenContext } from "./screen";

export function marketSection(rule: RuleOf<"market-section">, context: ScreenContext): Screen {
  return ({ listedIn, market }) => {
    const sections = rule.sections[listedIn];
    if (!sections) return null;
    const test = { test: "one-of", threshold: sections.join(";"), unit: "text" } as const;
    if (market === undefined) return { ...test, ...lacking("market", context) };
    return { ...test, outcome: passIf(sections.map(fold).includes(fold(market))), measured: market };
  };
}

/** "KOSPI market" is KOSPI, and "mainboard" is the Main Board. */
function fold(section: string): string {
  return section.toLowerCase().replace(/\s+market$|[\s_-]/g, "");
}
