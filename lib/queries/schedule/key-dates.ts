import type { Context } from "../../governance/command";
import { isInsider, seriesOf } from "../../governance/committees/committee";
import { treatmentId } from "../../governance/events/stored-event";
import { listMeetings } from "../../governance/committees/meeting";
import { readClocks } from "../../governance/rulebooks/today";
import { addDays, addMonths, type CalendarDate, type Month } from "../../market/calendar-date";
import { dateIn, type TimeZone } from "../../market/time-zone";
import { endsBefore, hasReviewIn, datesOfReview } from "../../rulebook/rule-versions";
import { monthName } from "../../wording/format";
import { listCommittees } from "../committees";
import { noticeDeadlines } from "../events/live-events";
import type { InboxItem } from "../inbox/inbox-item";
import { everyIndexStatus, type IndexStatus } from "../indices/index-status";

export const DATE_KINDS = {
  "cut-off": "Cut-off",
  capping: "Capping date",
  meeting: "Meeting",
  notice: "Notice due",
  effective: "Effective",
  rules: "Rules",
} as const;

export interface KeyDate {
  /** The same for as long as the item lasts, so that a calendar program can follow it. */
  id: string;
  date: CalendarDate;
  /** Its series' zone, and the day that it is there. */
  zone: TimeZone;
  today: CalendarDate;
  /** For a meeting: ISO 8601 in UTC. */
  at?: string;
  kind: keyof typeof DATE_KINDS;
  series: string;
  title: string;
  /** What may be said of it outside Groundwork. Null if even that it exists is under embargo. */
  outside: string | null;
  /** The unreleased treatment that it gives away, by its id. */
  embargoed?: string;
  href: string;
  /** What should have been done by then and has not. */
  overdue: string | null;
}

const MONTHS_AHEAD = 12;

/** Data for a cut-off takes some days to arrive. */
export const DAYS_TO_OPEN = 7;

/** From the start of this month for a year, and anything overdue. The earliest first. */
export async function keyDates(context: Context, given?: readonly IndexStatus[]): Promise<KeyDate[]> {
  const { workspace, actor } = context;
  const { db } = workspace;
  const { zoneOf, todayOf, earliest } = await readClocks(workspace);
  const from = `${earliest.slice(0, 7)}-01`;
  const statuses = (given ?? (await everyIndexStatus(context))).filter(
    ({ rulebook }) => !rulebook.reviewedWith,
  );
  const dates = statuses.flatMap(ofIndex);
  const add = (item: Omit<KeyDate, "outside" | "overdue" | "zone" | "today"> & Partial<KeyDate>): unknown =>
    dates.push({
      outside: item.title,
      overdue: null,
      zone: zoneOf(item.series),
      today: todayOf(item.series),
      ...item,
    });

  for (const { id, series, title, startsAt: at, state, committee } of await listMeetings(db, {
    OR: [{ closedAt: null }, { closedAt: { gte: new Date(addDays(from, -1)) } }],
  })) {
    const date = dateIn(zoneOf(series), at);
    const overdue = date < todayOf(series) && state !== "minuted" ? "It has no minutes." : null;
    if (state !== "cancelled" && isInsider(committee, actor))
      add({
        id: `meeting-${id}`,
        date,
        at,
        kind: "meeting",
        series,
        title,
        outside: `${series} committee meeting`,
        href: `/meetings/${id}`,
        overdue,
      });
  }
  for (const {
    event: { id, title },
    standing: { series, noticeBy: date },
  } of await noticeDeadlines(context))
    if (date)
      add({
        id: `notice-${id}-${series}`,
        date,
        kind: "notice",
        series,
        title,
        outside: null,
        embargoed: treatmentId(id, series),
        href: `/events/${id}`,
        overdue: date < todayOf(series) ? "Its treatment has not been released." : null,
      });
  for (const {
    series,
    lastOn: date,
    event: { id, title },
  } of await db.treatment.findMany({
    where: { lastOn: { gte: from } },
    select: { series: true, lastOn: true, event: { select: { id: true, title: true } } },
    orderBy: [{ event: { date: "desc" } }, { eventId: "desc" }],
  }))
    if (date)
      add({ id: `event-${id}-${series}`, date, kind: "effective", series, title, href: `/events/${id}` });
  for (const { id, series, title, effectiveOn: date } of await db.ruleChange.findMany({
    where: { state: "approved", effectiveOn: { gte: from } },
  }))
    add({ id: `rules-${id}`, date, kind: "rules", series, title, href: `/rule-changes/${id}` });
  for (const { series, ruleReviewDue: date } of await listCommittees(workspace))
    if (date)
      add({
        id: `yearly-${series}`,
        date,
        kind: "rules",
        series,
        title: `Yearly review of the ${series} rules`,
        href: "/committees",
        overdue: date < todayOf(series) ? "It has not been recorded." : null,
      });
  return dates
    .filter(({ date, overdue }) => date >= from || overdue)
    .sort((a, b) => a.date.localeCompare(b.date) || a.series.localeCompare(b.series, "en"));
}

/** An index that the workspace has neither reviewed nor brought in has dates, but nothing of it is overdue. */
function ofIndex({
  rulebook,
  versions,
  today,
  open,
  released,
  opening,
  embargoed,
  nextMonth,
}: IndexStatus): KeyDate[] {
  const coming = Array.from({ length: MONTHS_AHEAD + 1 }, (_, step) => addMonths(today.slice(0, 7), step));
  const owed: Month | undefined = open?.month ?? (released || opening || embargoed ? nextMonth : undefined);
  return [...new Set([...(owed ? [owed] : []), ...coming])].flatMap((month) => {
    const review = [open, released].find((candidate) => candidate?.month === month);
    // A review that exists keeps the dates that it was worked out with.
    const dates = review?.result.dates ?? (hasReviewIn(versions, month) && datesOfReview(versions, month));
    if (!dates || (!review && endsBefore(versions, month))) return [];
    const { cutOff, capping, lastClose, effective } = dates;
    const title = `${rulebook.name}, ${monthName(month)} review`;
    const pending = month === owed && released?.month !== month;
    const item = (
      kind: KeyDate["kind"],
      date: CalendarDate,
      lateAfter: CalendarDate,
      lacking: string | false | undefined,
      text = title,
    ): KeyDate => ({
      id: `${rulebook.id}-${month}-${kind}`,
      date,
      kind,
      series: seriesOf(rulebook),
      zone: rulebook.zone,
      today,
      title: text,
      outside: text,
      href: review ? `/reviews/${review.id}` : `/indices/${rulebook.id}`,
      overdue: (pending && today > lateAfter && lacking) || null,
    });
    const until = review?.publications.at(-1)?.revisableUntil;
    return [
      item(
        "cut-off",
        cutOff,
        addDays(cutOff, DAYS_TO_OPEN),
        !open && !embargoed && "The review has not been opened.",
      ),
      ...(capping
        ? [
            item(
              "capping",
              capping,
              capping,
              open?.result.capping?.indicative && "The capping prices have not been loaded.",
            ),
          ]
        : []),
      ...(until
        ? [item("notice", until, until, false, `${title}: any revision of the announced changes`)]
        : []),
      item("effective", effective, lastClose, "The review has not been released."),
    ];
  });
}

/** For the inbox of those who answer for the series. */
export async function overdueTasks(context: Context, statuses: readonly IndexStatus[]): Promise<InboxItem[]> {
  const own = new Set(
    statuses
      .filter(({ committee }) => isInsider(committee, context.actor))
      .map(({ committee }) => committee.series),
  );
  const late = (await keyDates(context, statuses)).filter(
    ({ overdue, series }) => overdue && own.has(series),
  );
  const [first] = late;
  if (!first) return [];
  return [
    {
      title: late.length === 1 ? "A date is overdue" : `${late.length} dates are overdue`,
      detail: `${first.title}. ${first.overdue}`,
      action: "See the calendar",
      href: "/calendar",
    },
  ];
}
