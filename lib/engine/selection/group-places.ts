import { compareIds } from "../../market/compare-ids";
import type { Stage } from "../../rulebook/rulebook";
import { valueIn, type Described } from "../column-value";

/** Counts the companies that each group has, against the places that a stage allows it. */
export class GroupPlaces {
  private readonly limits: { column: string; places: number; taken: Map<string, number> }[];

  constructor({ perGroup = {} }: Pick<Stage, "perGroup">) {
    this.limits = Object.entries(perGroup)
      .sort(([a], [b]) => compareIds(a, b))
      .map(([column, places]) => ({ column, places, taken: new Map() }));
  }

  take(company: Described): void {
    for (const { column, taken } of this.limits) {
      const group = valueIn(company, column);
      if (group !== undefined) taken.set(group, (taken.get(group) ?? 0) + 1);
    }
  }

  /** The first of a company's groups that has no room for it. */
  fullFor(company: Described): { column: string; group: string; places: number } | undefined {
    for (const { column, places, taken } of this.limits) {
      const group = valueIn(company, column);
      if (group !== undefined && (taken.get(group) ?? 0) >= places) return { column, group, places };
    }
    return undefined;
  }
}
