import { releasedOpenings } from "../../governance/openings/stored-opening";
import { ruleVersions } from "../../governance/rulebooks/current-rulebook";
import { addMonths, daysBetween, type CalendarDate } from "../../market/calendar-date";
import { dateIn } from "../../market/time-zone";
import { datesOfReview, endsBefore, hasReviewIn } from "../../rulebook/rule-versions";
import { counted, monthName } from "../../wording/format";
import { date, figure, text, type ReportRow, type Scope, type Section } from "./section";

export const ON_TIME = "On time";

/** Every review that was to take effect in the period, even one that nobody opened. */
export async function reviewTiming({ context: { workspace }, from, to, rulebooks }: Scope): Promise<Section> {
  const reviews = await workspace.db.review.findMany({
    where: { state: { not: "discarded" } },
    include: { publications: { orderBy: { throughSeq: "asc" } } },
  });
  const openings = await releasedOpenings(workspace.db);
  const rows: ReportRow[] = [];
  for (const { id, name, zone } of rulebooks.filter(({ reviewedWith }) => !reviewedWith)) {
    const own = reviews.filter(({ indexId }) => indexId === id);
    const opening = openings.find(({ indexId }) => indexId === id);
    const [started] = [...own.filter(({ releasedHash }) => releasedHash), ...(opening ? [opening] : [])]
      .map(({ month }) => month)
      .sort();
    const [versions, today] = [await ruleVersions(workspace, id), dateIn(zone, workspace.now())];
    const months = new Set(own.map(({ month }) => month));
    for (let month = started; month && month < today.slice(0, 7);) {
      month = addMonths(month, 1);
      if (hasReviewIn(versions, month) && !endsBefore(versions, month)) months.add(month);
    }
    for (const month of months) {
      const { cutOff, effective } = datesOfReview(versions, month);
      const review = own.find((candidate) => candidate.month === month);
      if (effective < from || effective > to || (!review && effective > today)) continue;
      const daysOf = (announced: boolean): CalendarDate[] =>
        (review?.publications ?? []).flatMap(({ kind, at }) =>
          (kind === "announcement") === announced ? dateIn(zone, at) : [],
        );
      const [[announced = null], [released = null, ...later]] = [daysOf(true), daysOf(false)];
      const amiss = (released ?? today) >= effective;
      const late = (day: CalendarDate): string =>
        `Late by ${counted(daysBetween(effective, day) + 1, "day")}`;
      const waiting = amiss ? (review ? "Not released" : "Never opened") : "Not yet due";
      rows.push({
        href: review && `/reviews/${review.id}`,
        amiss,
        cells: {
          ...{ Review: `${name}, ${monthName(month)}`, Index: name, Month: month, "Cut-off": cutOff },
          ...{
            Announced: announced,
            Released: released,
            Effective: effective,
            Amended: released && later.length,
          },
          Outcome: released ? (amiss ? late(released) : ON_TIME) : waiting,
        },
      });
    }
  }
  return {
    title: "Reviews",
    tab: "Reviews",
    note: "Those that were to take effect in the period. One is on time if it was released before its effective day, in its series' time zone.",
    none: "No review was to take effect in the period.",
    columns: [
      ...[text("Review", 42), text("Index"), text("Month"), date("Cut-off"), date("Announced", 14)],
      ...[date("Released", 14), date("Effective", 14), figure("Amended", 11), text("Outcome", 17)],
    ],
    lead: "Review",
    verdict: "Outcome",
    rows: rows.sort((a, b) => String(a.cells.Effective).localeCompare(String(b.cells.Effective))),
  };
}
