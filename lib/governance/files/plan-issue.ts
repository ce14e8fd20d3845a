import { isDeepStrictEqual } from "node:util";
import type { Queries } from "../../db/database";
import type { Constituent } from "../../engine/review-result";
import type { CalendarDate } from "../../market/calendar-date";
import type { HeldLine, Step } from "../../market/composition";
import { groupBy } from "../../market/group-by";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Coming } from "../timeline/coming";
import { loadTimeline } from "../timeline/load-timeline";
import type { Workspace } from "../workspace";
import { isSameDay, releasedTogether, type ConstituentFile, type IndexDay } from "./constituent-files";
import { packLarge } from "../../ledger/blobs";
import { performOnce } from "../derive";
import { compareDay } from "./compare-day";
import { heldAtOpen, weighFor } from "./holdings-on";

/** A review or an event, as its release bears on the files of one index and of those released with it. */
export interface Releasing {
  /** Of the review or the treatment. */
  id: string;
  family: Rulebook;
  coming: Coming;
  /** The first day on which it, or the release that it replaces, changes anything. */
  from: CalendarDate;
  /** Its own files. A review's list its result, and an event's list what is held on their day. */
  own: IndexDay[];
}

/** What a release does to the files of one index for one day. */
export interface DayPlan extends IndexDay {
  /** Which file is the right one afterwards: the release's own, a reissue, or one that is out already. */
  by: "own" | "reissue" | ConstituentFile;
  /** For writing a new file. */
  lines: () => Promise<Constituent[]>;
  /** The files that become superseded. */
  replaces: ConstituentFile[];
  /** From the latest of those, or else from the release's own file if that is wrong for its day from the start. */
  differences: string[] | null;
  /** An earlier version issued the file that it replaces, and the release changes nothing on its day. */
  inherited?: boolean;
}

export interface IssuePlan {
  releasing: Releasing;
  days: DayPlan[];
  /** The files that it was set against. The plan holds only while they are the standing ones. */
  standing: ConstituentFile[];
}

/**
 * The one step that follows every release. Each standing file from the release's first day on is set against what
 * the index will hold on that day, and the day gets a new file if none of them is still right. Nothing is written.
 */
export async function planIssue(workspace: Workspace, releasing: Releasing): Promise<IssuePlan> {
  const { family, coming, own } = releasing;
  const standing = await standingFiles(workspace.db, releasing);
  const wanted = [
    ...groupBy<IndexDay, string>([...own, ...standing], ({ date, indexId }) => `${date} ${indexId}`),
  ]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, [day]]) => day as IndexDay);
  const start = wanted[0]?.date ?? releasing.from;
  const before = standing.length > 0 ? await loadTimeline(workspace, family.id, start) : [];
  const after = await loadTimeline(workspace, family.id, start, coming);
  const days: DayPlan[] = [];
  for (const { indexId, date } of wanted) {
    const out = standing.filter((file) => isSameDay(file, { indexId, date }));
    days.push(await planDay(workspace, releasing, { indexId, date }, out, { before, after }));
  }
  return { releasing, standing, days };
}

/** Oldest first. Files from before this step existed are taken too, once, whatever their day. */
export function standingFiles(db: Queries, { family, from }: Releasing): Promise<ConstituentFile[]> {
  return db.constituentFile.findMany({
    where: {
      indexId: { in: releasedTogether(family).map(({ id }) => id) },
      supersededBy: null,
      OR: [{ date: { gte: from } }, { compared: false }],
    },
    orderBy: [{ seq: "asc" }, { date: "asc" }, { indexId: "asc" }],
  });
}

async function planDay(
  workspace: Workspace,
  { id, family, own, coming }: Releasing,
  day: IndexDay,
  out: readonly ConstituentFile[],
  { before, after }: Record<"before" | "after", readonly Step[]>,
): Promise<DayPlan> {
  const lines = async (): Promise<Constituent[]> =>
    weighFor(day.indexId, family, await heldAtOpen(workspace, after, day.date));
  const isOwn = own.some((file) => isSameDay(file, day));
  const isAmended = ({ releasedBy, reissued }: ConstituentFile): boolean => releasedBy === id && !reissued;
  const revisionHash = (isOwn && coming.review?.releasedHash) || undefined;
  // The usual release has its day to itself, and then a global index need not be weighted again.
  const isAlone = revisionHash
    ? out.every(isAmended) && after.filter(({ effective }) => effective === day.date).length === 1
    : isOwn && out.length === 0;
  if (isAlone) return { ...day, lines, by: "own", replaces: [...out], differences: null };

  const held = await heldAtOpen(workspace, after, day.date);
  const wasHeld = await heldAtOpen(workspace, before, day.date);
  const repriced = isRepriced(wasHeld, held);
  const packed = packLarge(held);
  const files = out.map((file) => ({ csvHash: file.csvHash, void: repriced || isAmended(file) }));
  const given = { ...day, family, heldHash: packed.hash, count: held.length, revisionHash, files };
  const { stands, reviewIsRight, differences } = await performOnce(workspace, compareDay, given, [packed]);
  const by = (revisionHash ? reviewIsRight : isOwn) ? "own" : (out[stands.lastIndexOf(true)] ?? "reissue");
  const replaces = out.filter((_, place) => !stands[place]);
  const inherited = !isOwn && replaces.at(-1)?.compared === false && isDeepStrictEqual(wasHeld, held);
  return { ...day, lines, by, replaces, differences, inherited };
}

/** A capital repayment changes no holding, but a file that carries the price from before it is wrong all the same. */
function isRepriced(before: readonly HeldLine[], after: readonly HeldLine[]): boolean {
  const prices = new Map(before.map(({ id, price }) => [id, price]));
  return after.some(({ id, price }) => (prices.get(id) ?? price) !== price);
}
