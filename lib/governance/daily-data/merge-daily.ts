import { packBytes, type PackedBlob } from "../../ledger/blobs";
import { dateOfDay, type CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { packFloats } from "../../market/pack-floats";
import { monthOfDay, overlay, type DailyFigures } from "../../market/panel";
import type { Workspace } from "../workspace";
import { DAILY_KINDS, readPanel, type DailyKind, type DailyState } from "./daily-store";

export interface Correction {
  kind: DailyKind;
  key: string;
  date: CalendarDate;
  from: number;
  /** Null where a withholding rate is no longer given. */
  to: number | null;
}

interface Merged {
  state: DailyState;
  blobs: PackedBlob[];
  added: number;
  corrections: Correction[];
}

/** The store with new figures laid over it. Only the months that change are written again. */
export async function mergeDaily(
  workspace: Pick<Workspace, "blobs">,
  before: DailyState,
  given: Partial<Record<DailyKind, DailyFigures>>,
): Promise<Merged> {
  const merged: Merged = { state: structuredClone(before), blobs: [], added: 0, corrections: [] };
  for (const kind of DAILY_KINDS) {
    for (const [month, days] of groupBy(given[kind] ?? [], ([day]) => monthOfDay(day))) {
      const stored = before[kind][month];
      const { panel, added, changed } = overlay(
        stored && (await readPanel(workspace, stored)),
        new Map(days),
      );
      if (added + changed.length === 0) continue;
      const blob = packBytes(packFloats({ days: panel.days, keys: panel.keys }, panel.values));
      merged.blobs.push(blob);
      merged.state[kind][month] = {
        hash: blob.hash,
        figures: (stored?.figures ?? 0) + added,
        from: dateOfDay(panel.days[0] ?? 0),
        to: dateOfDay(panel.days.at(-1) ?? 0),
      };
      merged.added += added;
      for (const { day, key, from, to } of changed)
        merged.corrections.push({ kind, key, date: dateOfDay(day), from, to: Number.isNaN(to) ? null : to });
    }
  }
  return merged;
}
