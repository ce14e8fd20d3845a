import type { NamedPart } from "./sub-index-rules";

/** The uncapped indices that share an index's members, and so its reviews and events. */
export function companionsOf({ subIndices }: { subIndices?: { named?: NamedPart[] } | null }): NamedPart[] {
  return (subIndices?.named ?? []).filter(({ uncapped }) => uncapped);
}
