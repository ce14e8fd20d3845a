import { compareIds } from "../../market/compare-ids";
import { passIf } from "../evidence";
import type { ReviewContext } from "../review-context";
import type { Restate } from "./prepared-line";

/**
 * A named security counts under another country, through its one line there. If the file has only one line of
 * it, that one is used wherever it is listed, and its evidence shows where.
 */
export function countryException({ rulebook, input }: ReviewContext): Restate {
  const exceptions = (rulebook.valuation?.exceptions ?? []).map((exception) => {
    const lines = input.securities.lines
      .filter(({ isin }) => isin === exception.isin)
      .sort((a, b) => compareIds(a.id, b.id));
    const local =
      lines.find(({ listedIn }) => listedIn === exception.country) ??
      lines.find(({ currency }) => currency === exception.currency);
    return { ...exception, used: local ?? (lines.length === 1 ? lines[0] : undefined) };
  });
  return (line) => {
    const exception = exceptions.find(({ isin }) => isin === line.isin);
    if (!exception) return null;
    const { country, currency, clause, name, used } = exception;
    const chosen = used?.id === line.id;
    const tested = {
      outcome: passIf(chosen),
      measured: line.currency,
      test: "one-of",
      threshold: currency,
      unit: "text",
    } as const;
    return {
      line: chosen
        ? { ...line, country, listedIn: line.currency === currency ? country : line.listedIn }
        : line,
      evidence: [{ rule: "exception", clause, about: name, ...tested }],
    };
  };
}
