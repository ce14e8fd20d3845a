import { exact, toDecimal } from "../../market/exact";
import { findScreen } from "../../rulebook/find-screen";
import type { ScreenedLine } from "../lines/assessed-line";
import { fails, type Evidence } from "../evidence";
import { investableCapOf } from "../lines/prepared-line";
import { untested, type ScreenContext } from "./screen";

/**
 * A member that fails on liquidity alone, because few can afford a share, is kept if it converts freely into a
 * line of its company that passes everything. Its liquidity evidence is then set aside.
 */
export function spareHighPrices(
  lines: readonly ScreenedLine[],
  { rulebook, hasColumn }: ScreenContext,
): void {
  const rule = findScreen(rulebook, "liquidity")?.highPrice;
  const sound = lines.filter(({ universe, screened }) => ![...universe, ...screened].some(fails));
  if (!rule || sound.length === 0) return;

  for (const { line, standing, value, screened, universe } of lines) {
    const [failure, ...others] = [...universe, ...screened].filter(fails);
    if (
      failure?.rule !== "liquidity" ||
      others.length > 0 ||
      !value ||
      !standing ||
      standing.segment === "micro"
    )
      continue;
    const price = value.price.div(value.perUsd);
    const dear = price.gt(exact(rule.priceAbove));
    const large = investableCapOf(value).gt(exact(rule.investableCapAbove));
    const base = {
      clause: rule.clause,
      outcome: dear || large ? "applied" : "not-applied",
      test: "above",
      unit: "usd",
    } as const;
    const tests: Evidence[] = [
      large && !dear
        ? {
            ...base,
            rule: "high-price",
            about: "investable cap",
            measured: toDecimal(investableCapOf(value), 2),
            threshold: rule.investableCapAbove,
          }
        : {
            ...base,
            rule: "high-price",
            about: "share price",
            measured: toDecimal(price, 2),
            threshold: rule.priceAbove,
          },
    ];
    if (dear || large) {
      const ids = sound.map((other) => other.line.id);
      const converts = ids.includes(line.convertsInto ?? "");
      const known = hasColumn("converts_into");
      tests.push({
        rule: "free-conversion",
        clause: rule.clause,
        test: "one-of",
        threshold: ids.join(";"),
        unit: "text",
        ...(known
          ? { outcome: converts ? "applied" : "not-applied", measured: line.convertsInto ?? null }
          : untested("converts_into")),
      });
      if (converts || !known) screened[screened.indexOf(failure)] = { ...failure, outcome: "not-applied" };
    }
    screened.push(...tests);
  }
}
