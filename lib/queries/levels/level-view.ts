import { standardCuts } from "../../engine/sub-indices/standard-cuts";
import type { Context } from "../../governance/command";
import {
  calculatedAs,
  latestPublication,
  readSeries,
  type LevelPublication,
} from "../../governance/levels/publications";
import { earlierPoints, importedLevels, type Imported } from "../../governance/openings/imported-levels";
import { Refusal } from "../../governance/refusal";
import {
  basesOf,
  partOfKey,
  pointsOf,
  VARIANTS,
  type Basis,
  type LevelMonth,
  type Point,
  type Variant,
} from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import { addDays, monthsAfter, type CalendarDate } from "../../market/calendar-date";
import { companionsOf } from "../../rulebook/companions";
import { homeOf } from "../../rulebook/home-currency";
import type { Rulebook } from "../../rulebook/rulebook";
import { cutName } from "../../wording/name-cut";

export type Query = Readonly<Record<string, string | undefined>>;

export const PERIODS = [
  ["all", "Whole history"],
  ["day", "Last day"],
  ["week", "One week"],
  ["month", "One month"],
  ["quarter", "Three months"],
  ["ytd", "Year to date"],
  ["year", "One year"],
  ["five", "Five years"],
] as const;

/** A published series, as an address asks for it. */
export interface LevelView {
  own: Rulebook;
  family: Rulebook;
  publication: LevelPublication;
  superseded: boolean;
  months: LevelMonth[];
  parts: (readonly [id: string, name: string])[];
  part: string;
  name: string;
  /** Those that have figures. */
  bases: Basis[];
  basis: Basis;
  variant: Variant;
  /** The period's levels, from the close that its return is measured against. Never empty. */
  points: Point[];
  /** Set if it was brought in. `earlier` are the period's imported levels before `points`, which nothing here can explain. */
  imported: Imported | null;
  earlier: Point[];
}

/** Null if nothing is published. A choice that does not exist gives way to the default, as its filter shows. */
export async function levelView(
  { workspace }: Context,
  indexId: string,
  query: Query,
): Promise<LevelView | null> {
  const { own, family, part: whole } = await calculatedAs(workspace, indexId);
  const latest = await latestPublication(workspace.db, family.id);
  if (!latest) return null;
  const version = Number(query.version || latest.version);
  const known = Number.isInteger(version) && version >= 1 && version <= latest.version;
  const publication = known && (await latestPublication(workspace.db, family.id, version));
  if (!publication) throw new Refusal("not-found", "There is no such version of these levels.");

  const months = [...(await readSeries(workspace, publication)).values()];
  const parts = [
    [whole, own.name] as const,
    ...(whole === WHOLE
      ? subIndices(
          family,
          months,
          companionsOf(family).map(({ id }) => id),
        )
      : []),
  ];
  const [part, name] = parts.find(([id]) => id === query.part) ?? [whole, own.name];
  const bases = basesOf(months, part, homeOf(family));
  const basis = bases.find((known) => known === query.currency) ?? bases[0] ?? "USD";
  const variant = VARIANTS.find((known) => known === query.variant) ?? "capital";
  const all = pointsOf(months, part, `${variant} ${basis}`);
  const [first, last] = [all[0], all.at(-1)];
  if (!first || !last) return null;
  const imported = await importedLevels(workspace, publication, part);
  const history = [...earlierPoints(imported, variant, basis), ...all];
  const start = startOf(query.period, last.date);
  const inPeriod = history.slice(
    Math.max(
      0,
      history.findLastIndex(({ date }) => date <= start),
    ),
  );
  return {
    ...{ own, family, publication, months, parts, part, bases, basis, variant },
    name: part === whole ? name : `${own.name}: ${name}`,
    superseded: version < latest.version,
    points: inPeriod.filter(({ date }) => date >= first.date),
    imported,
    earlier: inPeriod.filter(({ date }) => date < first.date),
  };
}

/** In the rulebook's order. One that is an index in its own right has its own page. */
export function subIndices(
  family: Rulebook,
  months: readonly LevelMonth[],
  indexIds: readonly string[] = [],
): (readonly [string, string])[] {
  const found = new Set(months.flatMap(({ keys }) => keys.map(partOfKey)));
  const named = standardCuts(family).map(({ id, cut, dimension }) => {
    const level = dimension === "supersector" || dimension === "sector" ? ` (${dimension})` : "";
    return [id, `${cutName(cut, family)}${level}`] as const;
  });
  const dropped = [...found].filter((id) => id !== WHOLE && !named.some(([other]) => other === id));
  return [...named, ...dropped.map((id) => [id, id] as const)].filter(
    ([id]) => found.has(id) && !indexIds.includes(id),
  );
}

function startOf(period: string | undefined, last: CalendarDate): CalendarDate {
  if (period === "day" || period === "week") return addDays(last, period === "day" ? -1 : -7);
  if (period === "ytd") return addDays(`${last.slice(0, 4)}-01-01`, -1);
  const months = new Map(Object.entries({ month: 1, quarter: 3, year: 12, five: 60 })).get(period ?? "");
  return months ? monthsAfter(last, -months) : "";
}

export function periodOf({ points }: LevelView): { from: CalendarDate; to: CalendarDate; change: number } {
  const [first, last] = [points[0], points.at(-1)] as [Point, Point];
  return { from: first.date, to: last.date, change: last.value / first.value - 1 };
}
