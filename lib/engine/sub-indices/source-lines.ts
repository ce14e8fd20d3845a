import { compareIds } from "../../market/compare-ids";
import type { HeldLine } from "../../market/composition";
import { UNDERLYING_INDICES, type RungsAbove, type SourceLine } from "../../market/line";
import type { Rulebook } from "../../rulebook/rulebook";
import type { ReviewResult } from "../review-result";
import { linesIn, namedPart } from "./cut-index";

/** What a review hands to the indices that it feeds: every line that it saw, and which underlying indices hold it. */
export function sourceLines(
  { companies, lines }: Pick<ReviewResult, "companies"> & { lines: readonly HeldLine[] },
  rulebook: Rulebook,
  wanted?: string,
): SourceLine[] {
  const provided = [...new Set([...UNDERLYING_INDICES, wanted ?? ""])]
    .filter((index) => index === rulebook.id || namedPart(rulebook, index))
    .map((index) => ({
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

/** What the reviews of the rungs above hand to a lower one. */
export function rungsAbove(
  rungs: readonly { index: string; before: Iterable<string>; after: Iterable<string> }[],
): RungsAbove {
  const held = rungs.flatMap(({ index, after }) => Array.from(after, (id) => ({ id, index })));
  const ids = new Set(held.map(({ id }) => id));
  const left = new Set(rungs.flatMap(({ before }) => [...before].filter((id) => !ids.has(id))));
  return { held: held.sort((a, b) => compareIds(a.id, b.id)), left: [...left].sort(compareIds) };
}
