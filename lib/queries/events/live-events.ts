import { LRUCache } from "lru-cache";
import type { Context } from "../../governance/command";
import { isInsider, readCommittee } from "../../governance/committees/committee";
import { proposalsFor, upgradeBehind, type TreatmentStage } from "../../governance/events/proposal";
import { recordsForEach } from "../../governance/events/shared-records";
import { listEvents, type StoredEvent } from "../../governance/events/stored-event";
import { readClocks } from "../../governance/rulebooks/today";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import type { Upgrade } from "../../wording/explain-upgrade";

export interface Standing {
  series: string;
  stage: TreatmentStage;
  noticeBy: CalendarDate | null;
  /** The day for its notice has passed in the series' zone. */
  late: boolean;
  /** Set if it differs from what an earlier version released. */
  upgrade?: Upgrade | null;
}

/** For so long after an event, the list and the inbox say if its treatment is out of date. Its own page always does. */
const WATCHED_DAYS = 35;

type Proposed = Standing & { wasReleased: boolean };
const remembered = new LRUCache<string, Map<StoredEvent, Proposed[]>>({ max: 20 });

/** Those about which anything can still be done, or still go out of date. The latest first. */
export async function listLive({ db }: Workspace, today: CalendarDate): Promise<StoredEvent[]> {
  const recent = addDays(today, -WATCHED_DAYS);
  // Prisma cannot ask whether each of an event's series has a release.
  const live = await db.$queryRaw<{ id: number }[]>`
    SELECT e.id FROM "MarketEvent" e LEFT JOIN "Treatment" t ON t."eventId" = e.id
    WHERE e."withdrawnAt" IS NULL
    GROUP BY e.id
    HAVING e.date >= ${recent} OR max(t."lastOn") >= ${recent}
      OR count(t.id) > count(t."releasedHash") OR NOT e.series <@ array_agg(t.series)`;
  return listEvents(db, { where: { id: { in: live.map(({ id }) => id) } } });
}

/** Each live event's proposals, worked out again only when something has been logged. */
async function liveProposals(workspace: Workspace): Promise<Map<StoredEvent, Proposed[]>> {
  const { zones, todayOf, earliest } = await readClocks(workspace);
  const key = [(await lastEntry(workspace.db))?.hash, ...[...zones.keys()].map(todayOf)].join();
  const known = remembered.get(key);
  if (known) return known;

  const live = await listLive(workspace, earliest);
  const proposed = new Map<StoredEvent, Proposed[]>();
  const recordsOf = await recordsForEach(workspace, live);
  for (const event of live)
    proposed.set(
      event,
      (await proposalsFor(workspace, event, await recordsOf(event))).map((proposal) => ({
        series: proposal.series,
        stage: proposal.stage,
        upgrade: upgradeBehind(proposal),
        noticeBy: proposal.indices.flatMap(({ notice }) => notice?.by ?? []).sort()[0] ?? null,
        late: proposal.indices.some(({ notice }) => notice && notice.by < proposal.today),
        wasReleased: proposal.released !== null,
      })),
    );
  remembered.set(key, proposed);
  return proposed;
}

export function releasedIn(series: string): Standing {
  return { series, stage: "released", noticeBy: null, late: false };
}

export function awaitsSomeone({ stage }: Standing): boolean {
  return stage !== "released" && stage !== "no-change";
}

/** The live events, the latest first. Of a series that this person is outside of, they see only that it was released. */
export async function liveEvents({
  workspace,
  actor,
}: Context): Promise<{ event: StoredEvent; stages: Standing[] }[]> {
  const proposed = [...(await liveProposals(workspace))];
  const inside = new Set<string>();
  for (const series of new Set(proposed.flatMap(([, own]) => own.map(({ series }) => series))))
    if (isInsider(await readCommittee(workspace.db, series), actor)) inside.add(series);
  return proposed.map(([event, own]) => ({
    event,
    stages: own.flatMap(({ wasReleased, ...standing }) =>
      inside.has(standing.series) ? standing : wasReleased ? releasedIn(standing.series) : [],
    ),
  }));
}

/** The treatments that this person may know of and that are not yet out. */
export async function noticeDeadlines(
  context: Context,
): Promise<{ event: StoredEvent; standing: Standing }[]> {
  return (await liveEvents(context)).flatMap(({ event, stages }) =>
    stages.filter(awaitsSomeone).map((standing) => ({ event, standing })),
  );
}
