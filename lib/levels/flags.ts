import type { CalendarDate } from "../market/calendar-date";
import { DEFAULT_TOLERANCES, isBeyond } from "./tolerances";

/** In the order in which they matter. Stored: add kinds, but never rename one. */
const FLAG_KINDS = [
  "level-move",
  "missing-price",
  "missing-rate",
  "action-inverted",
  "action-unseen",
  "large-move",
  "stale-entry",
  "closed-price",
  "no-calendar",
  "past-calendar",
  "restart",
  "missing-forward",
  "no-withholding",
] as const;
export type FlagKind = (typeof FLAG_KINDS)[number];

/** Something about a day's data that a person should know. */
export interface Flag {
  date: CalendarDate;
  kind: FlagKind;
  count: number;
  /** The first of the lines, currencies, markets or sub-indices. For the level's move, that move as a fraction. */
  subjects: string[];
}

export function compareFlags(a: Flag, b: Flag): number {
  return a.date.localeCompare(b.date) || FLAG_KINDS.indexOf(a.kind) - FLAG_KINDS.indexOf(b.kind);
}

const NAMED = 50;

export class Flags {
  readonly list: Flag[] = [];
  private readonly raised = new Map<FlagKind, Set<string>>();

  raise(kind: FlagKind, subject: string): void {
    this.raised.set(kind, (this.raised.get(kind) ?? new Set<string>()).add(subject));
  }

  judgeLevel(level: number, before: number, tolerance = DEFAULT_TOLERANCES.level): void {
    if (isBeyond(level, before, tolerance)) this.raise("level-move", (level / before - 1).toFixed(6));
  }

  /** Gives a date to all that were raised since the last call. */
  file(date: CalendarDate): void {
    for (const kind of FLAG_KINDS) {
      const subjects = this.raised.get(kind);
      if (subjects)
        this.list.push({ date, kind, count: subjects.size, subjects: [...subjects].slice(0, NAMED) });
    }
    this.raised.clear();
  }

  discard(): void {
    this.raised.clear();
  }
}
