import type { Context } from "../../governance/command";
import {
  DAILY_FILES,
  dailyState,
  readPanel,
  type DailyFile,
  type DailyState,
} from "../../governance/daily-data/daily-store";
import { spellsOf } from "../../governance/daily-data/held-lines";
import { figuresOn, readBook } from "../../governance/daily-data/month-book";
import { loadWorld } from "../../governance/timeline/load-world";
import { untilLogged } from "../../governance/until-logged";
import type { Workspace } from "../../governance/workspace";
import { later } from "../../market/business-days";
import {
  addDays,
  dateOf,
  dayNumber,
  isMonth,
  isWeekend,
  type CalendarDate,
  type Month,
} from "../../market/calendar-date";
import { columnOf, lastRate, type Panel } from "../../market/panel";
import { isOpenOn } from "../../market/trading-calendar";
import type { Coverage } from "./coverage";
import { marketOf } from "../../levels/timeline-input";

/** What is loaded for one day, and what the indices need and lack. */
export interface DayData {
  date: CalendarDate;
  parts: { kind: DailyFile; count: number }[];
  /** How many of the lines that are held could be dealt in that day. */
  held: number;
  /** Those of them without a close. */
  unpriced: { id: string; name: string }[];
  /** Their currencies that have no rate of that day. */
  unrated: string[];
}

function lastClosesOn({ prices }: DailyState): CalendarDate | undefined {
  return Object.values(prices)
    .map(({ to }) => to)
    .sort()
    .at(-1);
}

/** By default, of the last day that has closes. */
export async function dayData(context: Context, date?: CalendarDate): Promise<DayData> {
  const { workspace } = context;
  const on = date ?? lastClosesOn((await dailyState(workspace)).state) ?? dateOf(workspace.now());
  return (await daysData(context, [on]))[0] as DayData;
}

/** The days must be of one month. */
function daysData({ workspace }: Context, dates: readonly CalendarDate[]): Promise<DayData[]> {
  return remembered(workspace, dates, () => lookAt(workspace, dates));
}

const remembered = untilLogged<DayData[]>();

async function lookAt(workspace: Workspace, dates: readonly CalendarDate[]): Promise<DayData[]> {
  const [first] = dates.toSorted();
  if (!first) return [];
  const month = first.slice(0, 7);
  const { state } = await dailyState(workspace);
  const book = await readBook(workspace, state, month);
  const panels: Partial<Record<DailyFile, Panel>> = {};
  for (const kind of ["prices", "fx", "dividends", "forwards"] as const)
    if (state[kind][month]) panels[kind] = await readPanel(workspace, state[kind][month]);
  const { market, recordsOn } = await loadWorld(workspace, first);
  const spells = [...spellsOf(recordsOn(first)).values()];
  const calendars = new Map(market.facts.calendars.map((calendar) => [calendar.country, calendar]));

  const days: DayData[] = [];
  for (const date of dates) {
    const day = dayNumber(date);
    const rowOf = (panel?: Panel): Float64Array => {
      const row = panel?.days.indexOf(day) ?? -1;
      return panel && row >= 0
        ? panel.values.subarray(row * panel.keys.length, (row + 1) * panel.keys.length)
        : new Float64Array();
    };
    const counts: Partial<Record<DailyFile, number>> = {
      securities: book.days.find((own) => own.date === date)?.lines ?? 0,
      volumes: (await figuresOn(workspace, book, "volumes", date)).size,
    };
    const open = new Map([...calendars].map(([country, calendar]) => [country, isOpenOn(calendar, date)]));
    const held = spells
      .flatMap((own) => own.find(({ joins, until = "~" }) => joins <= date && date < until)?.line ?? [])
      .filter((line) => open.get(marketOf(line)) ?? !isWeekend(day));
    const closes = rowOf(panels.prices);
    const unpriced = held
      .filter(({ id }) => Number.isNaN(closes[(panels.prices && columnOf(panels.prices, id)) ?? -1] ?? NaN))
      .filter(({ id }) => market.eventsOf(id).length === 0 || !market.history(id).on(date)?.suspension);
    days.push({
      date,
      parts: DAILY_FILES.map((kind) => ({
        kind,
        count: counts[kind] ?? rowOf(panels[kind]).filter((value) => !Number.isNaN(value)).length,
      })),
      held: held.length,
      unpriced: unpriced.map(({ id, name }) => ({ id, name })),
      unrated: [...new Set(held.map(({ currency }) => currency))]
        .filter((currency) => lastRate(panels.fx ? [panels.fx] : [], currency, day)?.day !== day)
        .sort(),
    });
  }
  return days;
}

/** The weekdays of a month, and any other day of it that has data, newest first. Null while the store is empty. */
export async function monthOfData(
  context: Context,
  coverage: readonly Coverage[],
  wanted = "",
): Promise<{ month: Month; first: Month; last: Month; days: DayData[] } | null> {
  const [start] = coverage.flatMap(({ from }) => from ?? []).sort();
  if (!start) return null;
  const loaded = coverage.flatMap(({ kind, to }) => (kind === "dividends" ? [] : (to ?? [])));
  const latest = [start, ...loaded].sort().at(-1) ?? start;
  const end = later(latest, addDays(dateOf(context.workspace.now()), -1));
  const [first, last] = [start.slice(0, 7), end.slice(0, 7)];
  const month = isMonth(wanted) && wanted >= first && wanted <= last ? wanted : latest.slice(0, 7);
  const dates = Array.from({ length: 31 }, (_, step) => addDays(`${month}-01`, step)).filter(
    (date) => date.startsWith(month) && date >= start && date <= end,
  );
  const days = (await daysData(context, dates.reverse())).filter(
    ({ date, parts, held }) =>
      !isWeekend(dayNumber(date)) || held > 0 || parts.some(({ count }) => count > 0),
  );
  return { month, first, last, days };
}
