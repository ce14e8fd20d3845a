import type { DataCheck, Suspect } from "../../engine/data-check";
import { addDays, dateOfDay, dayNumber, isWeekend, type CalendarDate } from "../../market/calendar-date";
import { countryName } from "../../market/country";
import { majorCurrency } from "../../market/currency";
import { groupBy } from "../../market/group-by";
import { lastQuotes, type Rate } from "../../market/quote";
import { isOpenOn, lastOpenDay, type TradingCalendar } from "../../market/trading-calendar";
import { counted, day, grouped } from "../../wording/format";
import type { CheckedReview } from "./checked-review";

const SHORTER = 0.8;
const RATE_MOVE = 1.3;
const RATE_DAYS = 5;
const matters = (text: string, material = true): Suspect => ({ text, material });

export function checkLength({ snapshot: { securities }, previous }: CheckedReview): DataCheck {
  const before = previous?.securities.rows.length ?? 0;
  const short = securities.rows.length < SHORTER * before;
  return {
    kind: "short-file",
    title: "short securities file",
    suspects: short
      ? [
          matters(
            `${securities.file} has ${counted(securities.rows.length, "line")}, and the last review's had ${grouped(before)}`,
          ),
        ]
      : [],
  };
}

export function checkRates({ snapshot, previous, result }: CheckedReview): DataCheck {
  const { cutOff } = result.dates;
  const on = (rates: readonly Rate[] = [], date: CalendarDate): Map<string, Rate> =>
    lastQuotes(
      rates.filter(({ perUsd }) => perUsd),
      ({ currency }) => currency,
      date,
    );
  const before = previous && on(previous.fx?.rows, previous.dates.cutOff);
  const used = new Set(snapshot.securities.rows.map(({ currency }) => majorCurrency(currency) ?? currency));
  const suspects = [...on(snapshot.fx?.rows, cutOff).values()]
    .filter(({ currency }) => used.has(currency))
    .flatMap(({ currency, perUsd = "1", date }) => {
      const earlier = before?.get(currency)?.perUsd ?? perUsd;
      const [now, then] = [Number(perUsd), Number(earlier)];
      const moved = Math.abs(Math.log(now / then));
      const move = `${currency} went from ${grouped(earlier)} to ${grouped(perUsd)} per US dollar`;
      if (moved > Math.log(1.12) && Math.abs(Math.log(now * then)) < moved / 2)
        return matters(`${move}, which looks the wrong way round`);
      if (moved >= Math.log(RATE_MOVE)) return matters(move);
      return date && date < addDays(cutOff, -RATE_DAYS)
        ? matters(`the last rate for ${currency} is of ${day(date)}, and the cut-off is ${day(cutOff)}`)
        : [];
    });
  return { kind: "rates", title: "doubtful exchange rates", suspects };
}

function calendarsInUse({ snapshot, calendars = [] }: CheckedReview): TradingCalendar[] {
  const listed = new Set(snapshot.securities.rows.map(({ listedIn }) => listedIn));
  return calendars.filter(({ country }) => listed.has(country));
}

/** A file may be of an earlier day than it stands for only if a calendar shows that its markets were shut in between. */
export function checkDates(review: CheckedReview): DataCheck {
  const {
    snapshot,
    result: { dates },
  } = review;
  const calendars = calendarsInUse(review);
  const covered = new Set(snapshot.securities.rows.map(({ listedIn }) => listedIn)).size === calendars.length;
  const suspects = (
    [
      [snapshot.securities, dates.cutOff, "cut-off"],
      [snapshot.cappingPrices, dates.capping, "capping date"],
    ] as const
  ).flatMap(([table, wanted, title]) => {
    if (!table?.asOf || !wanted || table.asOf === wanted || table.columns.includes("date")) return [];
    const { asOf, file } = table;
    const shutBetween =
      covered &&
      asOf < wanted &&
      calendars.every((calendar) => (lastOpenDay(calendar, wanted) ?? wanted) <= asOf);
    return shutBetween
      ? []
      : matters(`${file} is dated ${day(asOf)} by its name or title, and the ${title} is ${day(wanted)}`);
  });
  return { kind: "wrong-date", title: "data that may be of another day", suspects };
}

export function checkCalendars(review: CheckedReview): DataCheck {
  const {
    snapshot,
    result: { dates },
  } = review;
  const named = [
    ["cut-off", dates.cutOff],
    ["capping date", dates.capping],
    ["last close", dates.lastClose],
    ["effective date", dates.effective],
  ] as const;
  const suspects = calendarsInUse(review).flatMap((calendar) => {
    const market = countryName(calendar.country);
    const notes = named.flatMap(([title, date]) => {
      const open = !date || isOpenOn(calendar, date);
      if (!date || open) return [];
      if (open === null)
        return matters(
          `The calendar of ${market} runs from ${day(calendar.from)} to ${day(calendar.to)}, so it cannot say whether the market is open on the ${title}, ${day(date)}`,
          false,
        );
      const last = lastOpenDay(calendar, date);
      return matters(
        `${market} is shut on the ${title}, ${day(date)}${last ? `; its last close before is ${day(last)}` : ""}`,
        false,
      );
    });
    return [...notes, ...volumeFaults(snapshot, calendar, dates.cutOff)];
  });
  return { kind: "calendar", title: "differences from the exchange calendars", suspects };
}

/** A missing day, or a row for a holiday, moves a month's median. */
function volumeFaults(
  { volumes, securities }: CheckedReview["snapshot"],
  calendar: TradingCalendar,
  cutOff: CalendarDate,
): Suspect[] {
  if (!volumes) return [];
  const own = new Set(
    groupBy(securities.rows, ({ listedIn }) => listedIn)
      .get(calendar.country)
      ?.map(({ id }) => id),
  );
  const days = new Set<number>();
  volumes.ids.forEach((id, position) => {
    if (own.has(id))
      for (const number of volumes.days.subarray(volumes.starts[position], volumes.starts[position + 1]))
        days.add(number);
  });
  const last = dayNumber(cutOff);
  const first = Math.max(
    last - 800,
    [...days].reduce((least, number) => Math.min(least, number), last + 1),
  );
  const span = Array.from({ length: last - first + 1 }, (_, step) => ({
    traded: days.has(first + step),
    date: dateOfDay(first + step),
  })).map((entry) => ({ ...entry, open: isOpenOn(calendar, entry.date) }));
  const faults = [
    [span.filter(({ open, traded }) => open && !traded), "have no row for", "trading day", true],
    [span.filter(({ open, traded }) => open === false && traded), "have rows for", "closed day", true],
    [
      span.filter(({ open, date }) => open === null && !isWeekend(dayNumber(date))),
      "go outside the calendar, and so were not checked, on",
      "day",
      false,
    ],
  ] as const;
  return faults.flatMap(([found, verb, noun, material]) =>
    found[0]
      ? matters(
          `The volumes of ${countryName(calendar.country)} ${verb} ${counted(found.length, noun)}, the first being ${day(found[0].date)}`,
          material,
        )
      : [],
  );
}
