const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, "");

/** The end of a message, such as `; did you mean "capping"?`. Empty if no known word is near. */
export function suggestion(written: string, known: readonly string[]): string {
  const word = fold(written.slice(0, 80));
  const [nearest] = known
    .map((candidate) => ({ candidate, slips: slipsBetween(word, fold(candidate)) }))
    .filter(({ slips }) => slips <= Math.max(1, Math.min(3, Math.floor(word.length / 3))))
    .sort((a, b) => a.slips - b.slips);
  return nearest ? `; did you mean "${nearest.candidate}"?` : "";
}

/** Letters added, dropped, changed or swapped with a neighbour. */
function slipsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      const changed = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed, swapped));
    }
  }
  return at(a.length, b.length);
}
