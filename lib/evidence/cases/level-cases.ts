import { ENGINE_VERSION } from "../../engine/review-result";
import { differingMonths, readMonths } from "../../governance/levels/differing-months";
import type { PinnedInputs } from "../../governance/levels/pinned-inputs";
import { isLongHistory, sourcesOf } from "../../governance/levels/level-sources";
import { latestPublication, type LevelPublication } from "../../governance/levels/publications";
import { recalculationSubject } from "../../governance/levels/recalculation";
import { keyBefore } from "../../governance/levels/resume";
import type { Resume } from "../../governance/levels/sources";
import { Refusal } from "../../governance/refusal";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Workspace } from "../../governance/workspace";
import type { Entry } from "../../ledger/entry";
import { addDays, addMonths, dateOfDay, lastWeekdayOf, type CalendarDate } from "../../market/calendar-date";
import { day } from "../../wording/format";
import type { Case } from "../build-claim-pack";
import { entryAt } from "../claim";

const PUBLISHING = ["publish-levels", "release-recalculation"];

/** The published days of a period, in every variant and currency and for every sub-index. */
export async function levelsCase(
  workspace: Workspace,
  publication: LevelPublication,
  period: { from: CalendarDate; to: CalendarDate },
): Promise<Case> {
  const { indexId, version, seriesHash } = publication;
  const { name } = await currentRulebook(workspace, indexId);
  const months = await readMonths(
    workspace,
    seriesHash,
    (month) => month >= period.from.slice(0, 7) && month <= period.to,
  );
  const dates = [...months.values()]
    .flatMap(({ days }) => days.map(dateOfDay))
    .filter((date) => date >= period.from && date <= period.to);
  const [from, to] = [dates[0], dates.at(-1)];
  if (!from || !to)
    throw new Refusal(
      "not-found",
      `${name} has no level in that period. Its levels run from ${day(publication.from)} to ${day(publication.through)}.`,
    );
  const { entry, load, runs, ...rest } = await caseOf(workspace, publication, from, to);
  const title = `Levels of ${name}, version ${version}, ${day(from)} to ${day(to)}`;
  return {
    ...rest,
    stem: `${indexId}-levels-v${version}-${from}-${to}`,
    claims: runs.map((run) => ({ kind: "levels", title, entry: entry.seq, from, to, ...run })),
    entries: [...load, entry],
  };
}

/** What an entry published: a recalculation or, for any other, the days that it added. */
export async function publicationCase(workspace: Workspace, logged: Entry): Promise<Case> {
  const { db } = workspace;
  const { series: seriesHash, inputs: inputsHash } = entryAt(
    [logged],
    logged.seq,
    "publish-levels",
    "release-recalculation",
  ).details;
  const indexId = logged.indexId ?? "";
  const publication = await db.levelPublication.findFirstOrThrow({
    where: { indexId, seriesHash, inputsHash, at: new Date(logged.at) },
  });
  const { number, version, through, motionId } = publication;
  const earlier = await db.levelPublication.findFirst({ where: { indexId, number: number - 1 } });
  if (!earlier || !motionId) {
    const from = earlier && earlier.through < through ? addDays(earlier.through, 1) : publication.from;
    return levelsCase(workspace, publication, { from, to: through });
  }

  const { old, now } = await differingMonths(workspace, earlier.seriesHash, seriesHash);
  const [first] = [...old.keys(), ...now.keys()].sort();
  const { entry, load, runs, ...rest } = await caseOf(workspace, publication, `${first}-01`, through);
  const replaced = await entryOf(workspace, earlier);
  const { title, preparerIds: preparers } = await db.motion.findUniqueOrThrow({ where: { id: motionId } });
  // Version 2 named the subject only among the details, and by its index alone.
  const OR = [
    { reviewId: recalculationSubject(earlier) },
    { indexId, details: { contains: `"subject":"levels:${indexId}"` } },
  ];
  const votes = await db.ledgerEntry.findMany({
    where: { OR, seq: { gt: replaced.seq, lt: entry.seq } },
  });
  return {
    ...rest,
    stem: `${indexId}-recalculation-v${version}`,
    claims: runs.map((run) => ({
      kind: "recalculation",
      title,
      entry: entry.seq,
      replaces: replaced.seq,
      preparers,
      ...run,
    })),
    entries: [replaced, ...load, ...votes, entry].sort((a, b) => a.seq - b.seq),
  };
}

interface Run {
  base: number;
  baseDate: CalendarDate;
  until: CalendarDate;
  resume: string | null;
}

async function caseOf(
  workspace: Workspace,
  publication: LevelPublication,
  from: CalendarDate,
  to: CalendarDate,
): Promise<Pick<Case, "marks" | "fresh" | "long"> & { entry: Entry; load: Entry[]; runs: Run[] }> {
  const { db, blobs } = workspace;
  const { indexId, version, base, from: baseDate, through } = publication;
  const { load } = await blobs.json<Pick<PinnedInputs, "load">>(publication.inputsHash);
  // A day's figures can depend on what follows, as a hedge does on its month's last day, so a month more is read.
  const [soon = through] = [lastWeekdayOf(addMonths(to.slice(0, 7), 1)), through].sort();
  const starts = new Set([await resumeBefore(workspace, publication, from), null]);
  return {
    marks: (await latestPublication(db, indexId))?.version === version ? [] : ["SUPERSEDED"],
    fresh: [],
    long: isLongHistory({ sources: await sourcesOf(workspace, publication) }),
    entry: await entryOf(workspace, publication),
    load: await db.ledgerEntry.findMany({
      where: {
        action: { in: ["load-daily-data", "withdraw-load"] },
        details: { contains: `"load":${load},` },
      },
      orderBy: { seq: "asc" },
    }),
    runs: [...starts].flatMap((resume) =>
      [...new Set([soon, through])].map((until) => ({ base, baseDate, until, resume })),
    ),
  };
}

function entryOf({ db }: Workspace, { indexId, at, seriesHash }: LevelPublication): Promise<Entry> {
  return db.ledgerEntry.findFirstOrThrow({
    where: { indexId, at: at.toISOString(), action: { in: PUBLISHING }, details: { contains: seriesHash } },
  });
}

/** The latest stored state before a day to which the publication's own inputs lead. It spares a pack the years before. */
async function resumeBefore(
  workspace: Workspace,
  publication: LevelPublication,
  date: CalendarDate,
): Promise<string | null> {
  const { db, blobs } = workspace;
  const { indexId, number, engine, seriesHash } = publication;
  if (engine !== ENGINE_VERSION) return null;
  const sources = await sourcesOf(workspace, publication);
  const stored = await db.levelPublication.groupBy({
    by: ["resumeHash"],
    where: { indexId, engine, number: { lte: number } },
    orderBy: { _max: { number: "desc" } },
  });
  for (const { resumeHash } of stored) {
    const resume = resumeHash && (await blobs.json<Resume>(resumeHash));
    if (
      resume &&
      resume.month <= date &&
      resume.key === (await keyBefore(blobs, sources, seriesHash, resume.month))
    )
      return resumeHash;
  }
  return null;
}
