import type { RulebookFile } from "./rulebook-file";
import { methodsIn } from "./selection-rules";
import { JOINT_LIMITS } from "./weighting-rules";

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
    weightings: child.weightings,
    within: child.within ?? (child.fedBy ? undefined : parent.within),
    columns: (parent.columns ?? child.columns) && { ...parent.columns, ...child.columns },
    screens: [...inherited, ...own],
    // Its own come first, so that a mistake in one is found on its line.
    where: (parent.where ?? child.where) && [
      ...(child.where ?? []),
      ...(parent.where ?? []).filter(({ column }) => !child.where?.some((other) => other.column === column)),
    ],
    calendar: overlay(
      parent.calendar && {
        ...parent.calendar,
        ...((child.calendar?.lastClose ?? child.calendar?.effective) && {
          lastClose: undefined,
          effective: undefined,
        }),
        ...(child.calendar?.capping && { pricing: undefined }),
      },
      child.calendar,
    ),
    selection:
      changesMethod || child.selection?.earlier
        ? child.selection
        : overlay(parent.selection, child.selection),
    capping: overlay(
      parent.capping && JOINT_LIMITS.some((limit) => child.capping?.[limit])
        ? { ...parent.capping, groups: undefined, concentration: undefined, largest: undefined }
        : parent.capping,
      child.capping,
    ),
    maintenance: (parent.maintenance ?? child.maintenance) && { ...parent.maintenance, ...child.maintenance },
    assumedValues: { ...parent.assumedValues, ...child.assumedValues },
    cites: { ...parent.cites, ...child.cites },
    assumptions: { ...parent.assumptions, ...child.assumptions },
    clauses: { ...parent.clauses, ...child.clauses },
  };
}

function overlay<Section extends { clause?: string; clauses?: object }>(
  parent?: Section,
  child?: Section,
): Section | undefined {
  if (!parent || !child) return child ?? parent;
  return { ...parent, ...child, clauses: { ...(child.clause ? {} : parent.clauses), ...child.clauses } };
}
