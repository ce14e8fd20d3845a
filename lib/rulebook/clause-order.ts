import type { Clause } from "./rulebook";

const ORDER = new Intl.Collator("en", { numeric: true });

/** As the ground rules run: 4.2 before 4.10, and the appendices last. */
export function clausesInOrder(clauses: Readonly<Record<string, Clause>>): [string, Clause][] {
  return Object.entries(clauses).sort(([a], [b]) => ORDER.compare(a, b));
}
