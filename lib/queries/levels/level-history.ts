import type { Context } from "../../governance/command";
import { pageOf } from "../../governance/events/stored-event";
import { readPinned } from "../../governance/levels/level-inputs";
import { earlierPoints } from "../../governance/openings/imported-levels";
import type { Flag } from "../../levels/flags";
import { pointsOf, VARIANTS, type Point, type Variant } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import type { DivisorChange } from "../../levels/walk";
import type { CalendarDate } from "../../market/calendar-date";
import type { Step } from "../../market/composition";
import { periodOf, type LevelView } from "./level-view";

export interface Mark {
  /** The first day with a level on which it applies. */
  date: CalendarDate;
  kind: Step["cause"]["kind"];
  title: string;
  href: string;
}

export type LevelRow = Record<Variant, number | null> & { date: CalendarDate; change: number | null };

export const causePath = ({ kind, id }: Step["cause"]): string =>
  kind === "opening" ? pageOf(id) : `/${kind}s/${encodeURIComponent(id)}`;

/** Oldest first. */
export function divisorChanges(view: LevelView): DivisorChange[] {
  const { from } = periodOf(view);
  return view.months
    .flatMap(({ changes }) => changes)
    .filter(({ part, date }) => part === view.part && date > from);
}

export function periodFlags(view: LevelView): Flag[] {
  const { from } = periodOf(view);
  return view.months.flatMap(({ flags }) => flags).filter(({ date }) => date >= from);
}

/** The period's reviews and events. A sub-index shows only the events that changed its divisor. */
export async function marksOf({ workspace }: Context, view: LevelView): Promise<Mark[]> {
  const { from } = periodOf(view);
  const { steps } = await readPinned(workspace.blobs, view.publication.inputsHash, from.slice(0, 7));
  const whole = view.part === WHOLE || view.part === view.own.id;
  const felt = new Set(divisorChanges(view).map(({ cause }) => cause.id));
  const firstFrom = new Map(
    Array.from(new Set(steps.map(({ effective }) => effective)), (day) => [
      day,
      view.points.find(({ date }) => date >= day)?.date,
    ]),
  );
  return steps.flatMap(({ effective, cause }) => {
    const date = effective >= from && firstFrom.get(effective);
    return date && (whole || cause.kind !== "event" || felt.has(cause.id))
      ? { date, kind: cause.kind, title: cause.title, href: causePath(cause) }
      : [];
  });
}

/** Newest first. The change is that of the chosen variant. An imported day may lack the others. */
export function levelRows({
  months,
  part,
  basis,
  variant,
  points,
  earlier,
  imported,
}: LevelView): LevelRow[] {
  const seriesOf = (own: Variant): Point[] => [
    ...earlierPoints(imported, own, basis),
    ...pointsOf(months, part, `${own} ${basis}`),
  ];
  const [capital, total, net] = VARIANTS.map(
    (own) => new Map(seriesOf(own).map(({ date, value }) => [date, value])),
  );
  const chosen = seriesOf(variant);
  const from = (earlier[0] ?? points[0])?.date ?? "";
  return chosen
    .flatMap(({ date, value }, position): LevelRow | [] => {
      if (date < from) return [];
      const before = chosen[position - 1]?.value;
      return {
        date,
        capital: capital?.get(date) ?? null,
        total: total?.get(date) ?? null,
        net: net?.get(date) ?? null,
        change: before ? value / before - 1 : null,
      };
    })
    .reverse();
}
