import type { Queries } from "../../db/database";
import type { Constituent } from "../../engine/review-result";
import { compareFiles, isSameFile, sameHoldings, type FileDifference } from "../../exports/compare-files";
import { constituentSheet } from "../../exports/constituent-sheet";
import { writeCsv } from "../../exports/write-csv";
import type { CalendarDate } from "../../market/calendar-date";
import type { Step } from "../../market/composition";
import { groupBy } from "../../market/group-by";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Coming } from "../timeline/coming";
import { loadTimeline } from "../timeline/load-timeline";
import type { Workspace } from "../workspace";
import { isSameDay, releasedTogether, type ConstituentFile, type IndexDay } from "./constituent-files";
import { holdingsOn } from "./holdings-on";

/** A review or an event, as its release bears on the files of one index and of those released with it. */
export interface Releasing {
  /** Of the review or the treatment. */
  id: string;
  family: Rulebook;
  coming: Coming;
  /** The first day on which it, or the release that it replaces, changes anything. */
  from: CalendarDate;
  /** Its own files. A review's list its result. An event's, which give no `lines`, list what is held that day. */
  own: (IndexDay & { lines?: () => readonly Constituent[] })[];
}

/** What a release does to the files of one index for one day. */
export interface DayPlan extends IndexDay {
  /** Which file is the right one afterwards: the release's own, a reissue, or one that is out already. */
  by: "own" | "reissue" | ConstituentFile;
  /** Absent where no file has to be written from them. */
  lines?: readonly Constituent[];
  /** The files that become superseded. */
  replaces: ConstituentFile[];
  /** From the latest of those, or else from the release's own file if that is wrong for its day from the start. */
  difference: FileDifference | null;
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
  { id, family, own }: Releasing,
  day: IndexDay,
  out: readonly ConstituentFile[],
  { before, after }: Record<"before" | "after", readonly Step[]>,
): Promise<DayPlan> {
  const issued = own.find((file) => isSameDay(file, day));
  const isOnlyStep = after.filter(({ effective }) => effective === day.date).length === 1;
  // The usual review: nothing else happens on its day, so a global index need not be weighted again.
  if (issued?.lines && isOnlyStep && out.every(({ releasedBy, reissued }) => releasedBy === id && !reissued))
    return { ...day, by: "own", replaces: [...out], difference: null };

  const lines = await holdingsOn(workspace, family, after, day);
  if (issued && !issued.lines && out.length === 0)
    return { ...day, by: "own", lines, replaces: [], difference: null };
  const asOf = csvOf(lines, day);
  const ownCsv = issued && (issued.lines ? csvOf(issued.lines(), day) : asOf);
  const ownIsRight = ownCsv !== undefined && (ownCsv === asOf || sameHoldings(compareFiles(ownCsv, asOf)));

  // A capital repayment changes no holding, but a file that carries the price from before it is wrong all the same.
  const altered =
    out.length > 0 &&
    !isSameFile(compareFiles(csvOf(await holdingsOn(workspace, family, before, day), day), asOf));
  const right: ConstituentFile[] = [];
  for (const file of altered ? [] : out) {
    const isAmended = file.releasedBy === id && !file.reissued;
    if (!isAmended && sameHoldings(compareFiles(await workspace.blobs.bytes(file.csvHash), asOf)))
      right.push(file);
  }
  const replaces = out.filter((file) => !right.includes(file));
  const by = ownIsRight ? "own" : (right.at(-1) ?? "reissue");
  const latest = replaces.at(-1);
  const old = latest ? await workspace.blobs.bytes(latest.csvHash) : ownIsRight ? undefined : ownCsv;
  return {
    ...day,
    by,
    lines,
    replaces,
    inherited: !issued && !altered && latest?.compared === false,
    difference: old && typeof by === "string" ? compareFiles(old, (ownIsRight && ownCsv) || asOf) : null,
  };
}

function csvOf(lines: readonly Constituent[], { indexId: index, date }: IndexDay): Uint8Array {
  const result = { index, review: "", dates: { effective: date }, lines: [...lines] };
  return writeCsv(constituentSheet({ result, status: "FINAL", revisionHash: "" }));
}
