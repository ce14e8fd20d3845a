import { lacksBoard } from "../../market/exchanges";
import type { RuleOf } from "../../rulebook/screen-rules";
import { judged, lacking, untested, type Screen, type ScreenContext } from "./screen";

export function marketSection(rule: RuleOf<"market-section">, context: ScreenContext): Screen {
  const lists = new Map(
    Object.entries(rule.sections).map(([country, sections]) => [
      country,
      { threshold: sections.join(";"), folded: sections.map(foldSection) },
    ]),
  );
  return ({ listedIn, market }) => {
    const list = lists.get(listedIn);
    if (!list && rule.elsewhere === "fail")
      return { test: "one-of", threshold: null, unit: "country", outcome: "fail", measured: listedIn };
    if (!list?.threshold) return null;
    const test = { test: "one-of", threshold: list.threshold, unit: "text" } as const;
    if (market === undefined) return { ...test, ...lacking("market", context) };
    const isListed = list.folded.includes(foldSection(market));
    if (!isListed && lacksBoard(market, listedIn)) return { ...test, ...untested("board") };
    return judged(test, isListed, market);
  };
}

/** "KOSPI market" is KOSPI, and "Mainboard" and "Main Market" are the Main Board. */
export function foldSection(section: string): string {
  return section
    .toLowerCase()
    .replace(/[\s_–-]/g, "")
    .replace(/(?<=.)(market|board|stockexchange)$/, "");
}
