interface Linked {
  id: string;
  needs: readonly string[];
}

/** Some rows with all that they build on or, for `dependents`, with all that build on them. */
export function withLinked<Row extends Linked>(
  some: readonly Row[],
  all: readonly Row[],
  way: "needs" | "dependents",
): Row[] {
  const found = new Set(some);
  for (const row of found)
    for (const other of all)
      if (way === "needs" ? row.needs.includes(other.id) : other.needs.includes(row.id)) found.add(other);
  return all.filter((row) => found.has(row));
}
