import type { RulebookFile } from "./rulebook-file";
import { methodsIn } from "./selection-rules";

/** Lays a file's settings over those of the rulebook that it extends. A screen replaces one of its kind. */
export function inheritSettings(parent: RulebookFile, child: RulebookFile): RulebookFile {
  const own = child.screens ?? [];
  const inherited = (parent.screens ?? []).filter(
    (rule) => !own.some(({ screen }) => screen === rule.screen),
  );
  const [method] = child.selection ? methodsIn(child.selection) : [];
  const changesMethod =
    method !== undefined && parent.selection && !methodsIn(parent.selection).includes(method);
  // What is released with an index is that index's own.
  const isIndex = !parent.id.startsWith("series/");
  return {
    ...parent,
    ...child,
    name: child.name,
    reviewedWith: child.reviewedWith,
    subIndices: child.subIndices ?? (isIndex ? undefined : parent.subIndices),
    screens: [...inherited, ...own],
    calendar: overlay(parent.calendar, child.calendar),
    selection: changesMethod ? child.selection : overlay(parent.selection, child.selection),
    capping: overlay(parent.capping, child.capping),
    maintenance: (parent.maintenance ?? child.maintenance) && { ...parent.maintenance, ...child.maintenance },
    assumedValues: { ...parent.assumedValues, ...child.assumedValues },
    cites: { ...parent.cites, ...child.cites },
    assumptions: { ...parent.assumptions, ...child.assumptions },
    clauses: { ...parent.clauses, ...child.clauses },
  };
}

function overlay<Section extends { clauses?: object }>(
  parent?: Section,
  child?: Section,
): Section | undefined {
  if (!parent || !child) return child ?? parent;
  return { ...parent, ...child, clauses: { ...parent.clauses, ...child.clauses } };
}
