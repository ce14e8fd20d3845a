import type { HeldLine } from "../../market/composition";
import { UNDERLYING_INDICES, type SourceLine } from "../../market/line";
import type { Rulebook } from "../../rulebook/rulebook";
import type { ReviewResult } from "../review-result";
import { linesIn, namedPart } from "./cut-index";

/** What a review hands to the indices that it feeds: every line that it saw, and which underlying indices hold it. */
export function sourceLines(
  { companies, lines }: Pick<ReviewResult, "companies"> & { lines: readonly HeldLine[] },
  rulebook: Rulebook,
): SourceLine[] {
  const provided = UNDERLYING_INDICES.filter(
    (index) => index === rulebook.id || namedPart(rulebook, index),
  ).map((index) => ({
    index,
    held: new Set(linesIn(lines, { base: index }, rulebook).map(({ id }) => id)),
  }));
  const investability = new Map(lines.map((line) => [line.id, line.investability]));
  const seen = new Set([...companies.flatMap((company) => company.lines), ...lines].map(({ id }) => id));
  return [...seen].map((id): SourceLine => {
    const underlying = provided.flatMap(({ index, held }) => (held.has(id) ? index : []));
    return underlying.length > 0 ? { id, underlying, investability: investability.get(id) } : { id };
  });
}
