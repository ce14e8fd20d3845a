import { dateOfDay, type CalendarDate, type Month } from "../market/calendar-date";
import { columnOf } from "../market/panel";
import { partOfKey, type LevelMonth } from "./series";
import { compareFlags, type Flag, type FlagKind } from "./flags";

/** Closer than this, two figures differ only in how a machine rounded them. */
const SAME = 1e-11;

export const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= SAME * Math.abs(a);

export interface Restatement {
  /** The published days on which some figure would change or be withdrawn, in order. */
  dates: CalendarDate[];
  parts: string[];
  /** The figures that were not published, whether of new days or of a new variant. */
  added: number;
}

/** How a fresh calculation stands to what was published. Where they agree, `fresh` is given the published figure. */
export function reconcile(
  published: ReadonlyMap<Month, LevelMonth>,
  fresh: ReadonlyMap<Month, LevelMonth>,
): Restatement {
  const [days, parts] = [new Set<number>(), new Set<string>()];
  let added = 0;
  for (const { values } of fresh.values())
    for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) added++;
  for (const [month, old] of published) {
    const now = fresh.get(month);
    const columns = old.keys.map((key) => now && columnOf(now, key));
    old.days.forEach((day, oldRow) => {
      const row = now?.days.indexOf(day) ?? -1;
      columns.forEach((column, oldColumn) => {
        const before = old.values[oldRow * columns.length + oldColumn] as number;
        if (Number.isNaN(before)) return;
        const at = now && row >= 0 && column !== undefined ? row * now.keys.length + column : -1;
        const after = at < 0 ? NaN : (now?.values[at] as number);
        if (!Number.isNaN(after)) added--;
        if (now && isSame(before, after)) now.values[at] = before;
        else {
          days.add(day);
          parts.add(partOfKey(old.keys[oldColumn] as string));
        }
      });
    });
  }
  return { dates: [...days].sort((a, b) => a - b).map(dateOfDay), parts: [...parts].sort(), added };
}

const TOLERATED: readonly FlagKind[] = ["level-move", "large-move"];

/** A published day was judged by the tolerances of its time. Unless it is restated, it keeps the flags that they gave. */
export function keepTolerated(
  published: ReadonlyMap<Month, LevelMonth>,
  fresh: ReadonlyMap<Month, LevelMonth>,
  restated: readonly CalendarDate[],
): void {
  const again = new Set(restated);
  for (const [month, old] of published) {
    const now = fresh.get(month);
    if (!now) continue;
    const standing = new Set(old.days.map(dateOfDay).filter((date) => !again.has(date)));
    const isKept = ({ date, kind }: Flag): boolean => standing.has(date) && TOLERATED.includes(kind);
    now.flags = [...now.flags.filter((flag) => !isKept(flag)), ...old.flags.filter(isKept)].sort(
      compareFlags,
    );
  }
}
