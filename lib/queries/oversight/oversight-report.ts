import { z } from "zod";
import type { Context } from "../../governance/command";
import { isInsider, readCommittee, seriesOf } from "../../governance/committees/committee";
import { requireSeries } from "../../governance/committees/guards";
import { calendarDate, identifier, parseInput } from "../../governance/fields";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Entry } from "../../ledger/entry";
import { lastEntry } from "../../ledger/read-entries";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import { counted, grouped } from "../../wording/format";
import { logAccess } from "../record/log-access";
import { subjectTitles } from "../record/subject-titles";
import { conflicts } from "./conflicts";
import { judgements } from "./judgements";
import { complaints, openFollowUps } from "./open-matters";
import { LARGEST, recalculations } from "./recalculations";
import { ON_TIME, reviewTiming } from "./review-timing";
import type { Scope, Section } from "./section";

export const Period = z
  .object({ from: calendarDate, to: calendarDate, series: identifier.optional() })
  .refine(({ from, to }) => from <= to, "The period ends before it begins.");

export interface OversightReport {
  from: CalendarDate;
  to: CalendarDate;
  series: string | null;
  /** The last entry of the log when it was drawn up. */
  head: Pick<Entry, "seq" | "hash"> | null;
  /** It shows something that is under embargo. */
  embargoed: boolean;
  /** The series whose unpublished decisions this person may not see, and which it therefore leaves out. */
  outsideOf: string[];
  stats: { label: string; value: string; note: string }[];
  sections: Section[];
}

/** `what` goes into the record of who read anything in it that is under embargo. */
export async function oversightReport(
  context: Context,
  query: unknown,
  read: { what: string; isDownload: boolean },
): Promise<OversightReport> {
  const { workspace, actor } = context;
  const { db } = workspace;
  const { from, to, series = null } = parseInput(Period, query);
  if (series) await requireSeries(workspace, series);
  const head = await lastEntry(db);
  const access = await logAccess(context);
  const all = await everyRulebook(workspace);
  const rulebooks = all.filter((rulebook) => !series || seriesOf(rulebook) === series);
  const shown: Entry[][] = [];
  const scope: Scope = {
    ...{ context, from, to, rulebooks },
    ofIndex: series ? { indexId: { in: rulebooks.map(({ id }) => id) } } : {},
    inPeriod: { at: { gte: from, lt: addDays(to, 1) } },
    nameOf: (indexId) => all.find(({ id }) => id === indexId)?.name ?? indexId,
    titleOf: await subjectTitles(workspace, all),
    async readLog(where, keep = () => true) {
      const entries = await db.ledgerEntry.findMany({
        where: { ...where, seq: { lte: head?.seq ?? 0 } },
        orderBy: { seq: "asc" },
      });
      const seen = entries.filter((entry) => access.maySee(entry) && keep(entry));
      shown.push(seen);
      return seen;
    },
  };
  const reviews = await reviewTiming(scope);
  const [byClause, each] = await judgements(scope);
  const [restated, declared] = [await recalculations(scope), await conflicts(scope)];
  const [heard, followUps] = [await complaints(scope), await openFollowUps(scope)];

  const outsideOf: string[] = [];
  for (const name of new Set(rulebooks.map(seriesOf)))
    if (
      !isInsider(await readCommittee(db, name), actor) &&
      (await db.review.count({ where: { series: name } })) > 0
    )
      outsideOf.push(name);
  const amiss = ({ rows }: Section): number => rows.filter((row) => row.amiss).length;
  const onTime = reviews.rows.filter(({ cells }) => cells.Outcome === ON_TIME).length;
  const largest = Math.max(...restated.rows.map(({ cells }) => Math.abs(Number(cells[LARGEST]))));
  const aside = declared.rows.filter(({ cells }) => cells["Stood aside"] === "Yes").length;
  return {
    ...{ from, to, series, head, outsideOf },
    embargoed: await access.record(shown.flat(), read.what, read.isDownload),
    stats: [
      {
        label: "Reviews on time",
        value: `${onTime} of ${onTime + amiss(reviews)}`,
        note: `${amiss(reviews)} late or missed`,
      },
      {
        label: "Departures",
        value: grouped(amiss(each)),
        note: `And ${counted(each.rows.length - amiss(each), "use")} of discretion`,
      },
      {
        label: "Recalculations",
        value: grouped(restated.rows.length),
        note: restated.rows.length > 0 ? `Up to ${largest} bp` : "None released",
      },
      { label: "Conflicts", value: grouped(declared.rows.length), note: `${aside} stood aside` },
      { label: "Complaints", value: grouped(heard.rows.length), note: `${amiss(heard)} still open` },
      { label: "Follow-ups", value: grouped(followUps.rows.length), note: "Open at the end" },
    ],
    sections: [reviews, byClause, each, restated, declared, heard, followUps],
  };
}
