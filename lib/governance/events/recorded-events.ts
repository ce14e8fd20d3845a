import type { KnownEvent } from "../../market/facts";
import { isInInputYears } from "../../market/calendar-date";
import type { MarketEvent } from "../../market/market-event";
import { rememberedBy } from "../remember";
import type { Workspace } from "../workspace";

interface Recorded {
  /** Of every event that stands, in the order in which they were recorded. */
  known: KnownEvent[];
  /** Those whose dates are out of range, which were recorded before dates were checked. */
  misdated: KnownEvent[];
}

interface Read extends Recorded {
  workspaceId: string;
  /** The last event that has been read, and how many had been withdrawn. */
  through: number;
  withdrawn: number;
}

const lastRead = rememberedBy(
  ({ db }: Workspace) => db,
  (): { read?: Read } => ({}),
);

/** An event never changes but to be withdrawn, so each is read once. The lists are shared: never change them. */
export async function recordedEvents(workspace: Workspace): Promise<Recorded> {
  const { id: workspaceId, db } = workspace;
  const [now] = await db.$queryRaw<{ through: number; withdrawn: number[] }[]>`SELECT
    (SELECT coalesce(max(id), 0) FROM "MarketEvent") AS through,
    ARRAY(SELECT id FROM "MarketEvent" WHERE "withdrawnAt" IS NOT NULL) AS withdrawn`;
  const { through = 0, withdrawn = [] } = now ?? {};
  const place = lastRead(workspace);
  const last =
    place.read?.workspaceId === workspaceId && place.read.through <= through ? place.read : undefined;
  if (last?.through === through && last.withdrawn === withdrawn.length) return last;

  const rows = await db.marketEvent.findMany({
    where: { id: { gt: last?.through ?? 0, lte: through } },
    select: { id: true, title: true, facts: true, recordedAt: true },
    orderBy: { id: "asc" },
  });
  const fresh = rows.map(({ id, title, facts, recordedAt }) => ({
    id,
    title,
    facts: JSON.parse(facts) as MarketEvent,
    knownAt: recordedAt.toISOString(),
  }));
  const gone = new Set(withdrawn);
  const standing = (events: KnownEvent[]): KnownEvent[] => events.filter(({ id }) => !gone.has(id));
  const isSound = ({ facts }: KnownEvent): boolean =>
    isInInputYears(facts.date) && isInInputYears(facts.announcedOn);
  place.read = {
    workspaceId,
    through,
    withdrawn: withdrawn.length,
    known: standing((last?.known ?? []).concat(fresh.filter(isSound))),
    misdated: standing((last?.misdated ?? []).concat(fresh.filter((event) => !isSound(event)))),
  };
  return place.read;
}

export async function knownEvents(workspace: Workspace): Promise<KnownEvent[]> {
  return (await recordedEvents(workspace)).known;
}
