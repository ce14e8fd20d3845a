import { LRUCache } from "lru-cache";
import { firstDifference } from "../../history/same-effect";
import { lastEntry } from "../../ledger/read-entries";
import type { CalendarDate } from "../../market/calendar-date";
import type { Upgrade } from "../../wording/explain-upgrade";
import { readClocks } from "../rulebooks/today";
import type { World } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { dueQuarters, type DueQuarter, type Unreleased } from "./due-quarters";
import { examine, upgradeBehind, worldOf, type Proposal, type TreatmentStage } from "./proposal";
import type { SeriesTreatment, StoredEvent } from "./stored-event";
import { stopWatching, watchedEvents } from "./watch";

export interface Standing {
  series: string;
  stage: TreatmentStage;
  noticeBy: CalendarDate | null;
  /** The day for its notice has passed in the series' zone. */
  late: boolean;
  /** Set if it differs from what an earlier version released. */
  upgrade?: Upgrade | null;
}

type Proposed = Standing & { wasReleased: boolean; unreleased: Unreleased[] };

interface Awaiting {
  proposed: Map<StoredEvent, Proposed[]>;
  quarters: DueQuarter[];
}

const remembered = new LRUCache<string, Promise<Awaiting>>({ max: 20 });

/** What awaits someone, worked out again only when something has been logged. This heeds no embargo. */
export async function awaiting(workspace: Workspace): Promise<Awaiting> {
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

export function awaitsSomeone({ stage }: Pick<Standing, "stage">): boolean {
  return stage !== "released" && stage !== "no-change";
}

async function lookAtAll(workspace: Workspace, seq: number | undefined): Promise<Awaiting> {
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
      unreleased: awaitsSomeone(proposal) ? unreleasedIn(proposal) : [],
    }));
    if (stages.some(awaitsSomeone)) proposed.set(event, stages);
    else quiet.set(event.id, lastDay);
  }
  await stopWatching(workspace, quiet, seq);
  return { proposed, quarters: await dueQuarters(workspace, seq) };
}

/** An amendment may leave one index of the series, or an index's earlier days, as they were released. */
function unreleasedIn(proposal: Proposal): Unreleased[] {
  return proposal.rulebooks.flatMap(({ id: indexId }) => {
    const [was, now] = [proposal.released, proposal].map(
      (own: SeriesTreatment | null) => own?.indices.find(({ index }) => index === indexId)?.changes ?? [],
    );
    const from = firstDifference(was ?? [], now ?? []);
    return from ? { indexId, from, hash: proposal.hash } : [];
  });
}
