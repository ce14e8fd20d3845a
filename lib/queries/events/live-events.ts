import { LRUCache } from "lru-cache";
import type { Context } from "../../governance/command";
import { isInsider, readCommittee } from "../../governance/committees/committee";
import { dueQuarters, type DueQuarter } from "../../governance/events/due-quarters";
import { examine, upgradeBehind, worldOf, type TreatmentStage } from "../../governance/events/proposal";
import type { StoredEvent } from "../../governance/events/stored-event";
import { stopWatching, watchedEvents } from "../../governance/events/watch";
import { readClocks } from "../../governance/rulebooks/today";
import type { World } from "../../governance/timeline/load-world";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import type { CalendarDate } from "../../market/calendar-date";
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

type Proposed = Standing & { wasReleased: boolean };

interface Live {
  proposed: Map<StoredEvent, Proposed[]>;
  quarters: DueQuarter[];
}

const remembered = new LRUCache<string, Promise<Live>>({ max: 20 });

/** What awaits someone, worked out again only when something has been logged. */
async function live(workspace: Workspace): Promise<Live> {
  const { zones, todayOf } = await readClocks(workspace);
  const last = await lastEntry(workspace.db);
  const key = [last?.hash, ...[...zones.keys()].map(todayOf)].join();
  const known = remembered.get(key) ?? lookAtAll(workspace, last?.seq);
  remembered.set(key, known);
  return known.catch((error: unknown) => {
    remembered.delete(key);
    throw error;
  });
}

async function lookAtAll(workspace: Workspace, seq: number | undefined): Promise<Live> {
  const watched = await watchedEvents(workspace.db);
  const proposed = new Map<StoredEvent, Proposed[]>();
  const quiet = new Map<number, CalendarDate>();
  const world = watched.length > 0 && (await worldOf(workspace, watched));
  for (const event of watched) {
    const { proposals, lastDay } = await examine(workspace, event, world as World);
    const stages = proposals.map((proposal) => ({
      series: proposal.series,
      stage: proposal.stage,
      upgrade: upgradeBehind(proposal),
      noticeBy: proposal.indices.flatMap(({ notice }) => notice?.by ?? []).sort()[0] ?? null,
      late: proposal.indices.some(({ notice }) => notice && notice.by < proposal.today),
      wasReleased: proposal.released !== null,
    }));
    if (stages.some(awaitsSomeone)) proposed.set(event, stages);
    else quiet.set(event.id, lastDay);
  }
  await stopWatching(workspace, quiet, seq);
  return { proposed, quarters: await dueQuarters(workspace) };
}

/** The quarterly updates that have yet to be opened, in the series that this person is inside. */
export async function quartersToOpen({ workspace, actor }: Context): Promise<DueQuarter[]> {
  const due: DueQuarter[] = [];
  for (const quarter of (await live(workspace)).quarters) {
    const series: string[] = [];
    for (const name of quarter.series)
      if (isInsider(await readCommittee(workspace.db, name), actor)) series.push(name);
    if (series.length > 0) due.push({ ...quarter, series });
  }
  return due;
}

export function releasedIn(series: string): Standing {
  return { series, stage: "released", noticeBy: null, late: false };
}

export function awaitsSomeone({ stage }: Standing): boolean {
  return stage !== "released" && stage !== "no-change";
}

/** The events that await someone, the latest first. Of a series that this person is outside of, they see only that it was released. */
export async function liveEvents({
  workspace,
  actor,
}: Context): Promise<{ event: StoredEvent; stages: Standing[] }[]> {
  const proposed = [...(await live(workspace)).proposed];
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
