import { groupBy } from "../../market/group-by";

/** By company: in how many countries these lines of it are listed. */
export function countListings(lines: Iterable<{ company: string; listedIn?: string }>): Map<string, number> {
  const companies = groupBy(lines, ({ company }) => company);
  return new Map(
    [...companies].map(([company, own]) => [company, new Set(own.map(({ listedIn }) => listedIn)).size]),
  );
}
