import { LRUCache } from "lru-cache";
import type { Context } from "../../governance/command";
import { isInsider, manages, readCommittee, type Committee } from "../../governance/committees/committee";
import { loadRecords } from "../../governance/events/load-records";
import { earliestDay, proposalsFor, type TreatmentStage } from "../../governance/events/proposal";
import { listEvents, type StoredEvent } from "../../governance/events/stored-event";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import { addDays, dateOf, type CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { day, together } from "../../wording/format";
import type { InboxItem } from "../inbox/inbox";

export interface EventRow extends Pick<StoredEvent, "id" | "title" | "withdrawn"> {
  announcedOn: CalendarDate;
  date: CalendarDate;
  stages: Standing[];
}

interface Standing {
  series: string;
  stage: TreatmentStage;
  noticeBy: CalendarDate | null;
  wasReleased: boolean;
}

const PAGE_SIZE = 50;
/** For so long after an event, the list and the inbox say if its treatment is out of date. Its own page always does. */
const WATCHED_DAYS = 35;
const remembered = new LRUCache<string, Map<number, Standing[]>>({ max: 20 });

/** Whether anything can still be done about it, or still go out of date. */
function isLive({ facts, series, treatments, withdrawn }: StoredEvent, today: CalendarDate): boolean {
  const recent = addDays(today, -WATCHED_DAYS);
  const unreleased = [...series, ...treatments.map((own) => own.series)].some(
    (name) => !treatments.some((own) => own.series === name && own.releasedHash),
  );
  return (
    !withdrawn &&
    (unreleased || facts.date >= recent || treatments.some(({ lastOn }) => (lastOn ?? "") >= recent))
  );
}

/** Each live event's proposals, worked out again only when something has been logged. */
async function liveStandings(
  workspace: Workspace,
): Promise<{ events: StoredEvent[]; standings: Map<number, Standing[]> }> {
  const today = dateOf(workspace.now());
  const head = await lastEntry(workspace.db);
  const events = await listEvents(workspace.db);
  const key = `${head?.hash} ${today}`;
  const known = remembered.get(key);
  if (known) return { events, standings: known };

  const live = events.filter((event) => isLive(event, today));
  const standings = new Map<number, Standing[]>();
  const records =
    live.length > 0 ? await loadRecords(workspace, live.map(earliestDay).sort()[0] ?? today) : undefined;
  for (const event of live)
    standings.set(
      event.id,
      (await proposalsFor(workspace, event, records)).map(({ series, stage, indices, released }) => ({
        series,
        stage,
        noticeBy: indices.flatMap(({ notice }) => notice?.by ?? []).sort()[0] ?? null,
        wasReleased: released !== null,
      })),
    );
  remembered.set(key, standings);
  return { events, standings };
}

function committeeReader({ db }: Workspace): (series: string) => Promise<Committee> {
  const read = new Map<string, Promise<Committee>>();
  return (series) =>
    read.get(series) ?? (read.set(series, readCommittee(db, series)).get(series) as Promise<Committee>);
}

/** Those that await someone first, and then the latest. */
export async function eventRows(
  { workspace, actor }: Context,
  page: number,
): Promise<{ rows: EventRow[]; total: number; pages: number }> {
  const { events, standings } = await liveStandings(workspace);
  const committeeOf = committeeReader(workspace);
  const rows: EventRow[] = [];
  for (const { id, title, withdrawn, facts, treatments } of events) {
    const past = treatments
      .filter(({ releasedHash }) => releasedHash)
      .map(({ series }): Standing => ({ series, stage: "released", noticeBy: null, wasReleased: true }));
    const stages: Standing[] = [];
    for (const standing of standings.get(id) ?? past) {
      if (isInsider(await committeeOf(standing.series), actor)) stages.push(standing);
      else if (standing.wasReleased) stages.push({ ...standing, stage: "released", noticeBy: null });
    }
    rows.push({ id, title, withdrawn, announcedOn: facts.announcedOn, date: facts.date, stages });
  }
  const waits = ({ stages }: EventRow): number =>
    Number(stages.some(({ stage }) => stage !== "released" && stage !== "no-change"));
  rows.sort((a, b) => waits(b) - waits(a));
  return {
    rows: rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    total: rows.length,
    pages: Math.ceil(rows.length / PAGE_SIZE),
  };
}

/** The last days for notice of the treatments that this person may know of and that are not yet out. */
export async function noticeDeadlines({
  workspace,
  actor,
}: Context): Promise<{ event: StoredEvent; standing: Standing; committee: Committee }[]> {
  const { events, standings } = await liveStandings(workspace);
  const committeeOf = committeeReader(workspace);
  const found = [];
  for (const event of events)
    for (const standing of standings.get(event.id) ?? []) {
      const committee = await committeeOf(standing.series);
      if (standing.stage !== "released" && standing.stage !== "no-change" && isInsider(committee, actor))
        found.push({ event, standing, committee });
    }
  return found;
}

/** A treatment that is with the committee reaches the inbox as a motion. */
export async function eventTasks(context: Context): Promise<InboxItem[]> {
  const waiting = (await noticeDeadlines(context)).filter(
    ({ standing, committee }) => standing.stage !== "in-committee" && manages(committee, context.actor),
  );
  return [...groupBy(waiting, ({ event }) => event)].map(([{ id, title }, own]) => {
    const [by] = own.flatMap(({ standing }) => standing.noticeBy ?? []).sort();
    const outdated = own.some(({ standing }) => standing.stage === "outdated");
    const where = together(own.map(({ standing }) => standing.series));
    return {
      title,
      detail: outdated
        ? `What was released for ${where} is out of date.`
        : `It touches ${where}.${by ? ` Notice is due by ${day(by)}.` : ""}`,
      action: "Treat the event",
      href: `/events/${id}`,
    };
  });
}
