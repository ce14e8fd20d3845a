import ical from "ical-generator";
import type { Context } from "../../governance/command";
import { DATE_KINDS, keyDates } from "./key-dates";

const HOUR = 3_600_000;

/** As iCalendar. Calendar services keep copies, so it holds nothing that is under embargo. */
export async function calendarFeed(context: Context): Promise<Response> {
  const { id: workspaceId, demo, now } = context.workspace;
  const calendar = ical({
    name: demo ? "Groundwork demo (made up)" : "Groundwork",
    prodId: "//Groundwork//Index calendar//EN",
    ttl: 3600,
  });
  for (const { id, date, at, kind, outside } of await keyDates(context)) {
    if (outside === null) continue;
    const start = new Date(at ?? date);
    const when = at ? { start, end: new Date(start.getTime() + HOUR) } : { start, allDay: true };
    calendar.createEvent({
      id: `${encodeURIComponent(id)}@${workspaceId}`,
      stamp: now(),
      summary: kind === "meeting" ? outside : `${DATE_KINDS[kind]}: ${outside}`,
      ...when,
    });
  }
  return new Response(calendar.toString(), {
    headers: { "Content-Type": "text/calendar; charset=utf-8", "Cache-Control": "private, no-store" },
  });
}
