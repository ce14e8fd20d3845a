import { timelineOf } from "../../history/timeline";
import type { IndexRecord } from "../../history/index-record";
import type { CalendarDate } from "../../market/calendar-date";
import { applyStep, type HeldLine } from "../../market/composition";

/** A time during which an index holds a line. */
export interface Spell {
  index: string;
  /** A review's newcomer counts from the cut-off, whose figures it joins with. */
  from: CalendarDate;
  joins: CalendarDate;
  /** The first day on which it is out. */
  until?: CalendarDate;
  /** As it was last held. */
  line: HeldLine;
}

/** By the line's id, for everything that has been released. */
export function spellsOf(records: readonly IndexRecord[]): Map<string, Spell[]> {
  const spells = new Map<string, Spell[]>();
  for (const record of records) {
    const held = new Map<string, HeldLine>();
    const open = new Map<string, Spell>();
    for (const step of timelineOf(record)) {
      const { effective, lines, moves } = step;
      applyStep(held, step);
      const review = lines && record.reviews.find(({ id }) => id === step.cause.id);
      const moved = moves.map((move) => (move.kind === "add" ? move.line.id : move.id));
      for (const id of lines ? new Set([...open.keys(), ...held.keys()]) : moved) {
        const [line, spell] = [held.get(id), open.get(id)];
        if (line && spell) spell.line = line;
        else if (line) {
          const begun = {
            index: record.rulebook.name,
            from: review?.result.dates.cutOff ?? effective,
            joins: effective,
            line,
          };
          open.set(id, begun);
          spells.set(id, [...(spells.get(id) ?? []), begun]);
        } else if (spell) {
          spell.until = effective;
          open.delete(id);
        }
      }
    }
  }
  return spells;
}

export function spellsOn(spells: readonly Spell[] = [], date: CalendarDate): Spell[] {
  return spells.filter(({ from, until = "~" }) => from <= date && date < until);
}
