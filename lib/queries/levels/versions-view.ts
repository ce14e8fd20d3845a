import { ENGINE_VERSION } from "../../engine/review-result";
import type { Context } from "../../governance/command";
import type { LoadSummary } from "../../governance/daily-data/load-summary";
import { readPinned } from "../../governance/levels/level-inputs";
import { latestPublication, readSeries, type LevelPublication } from "../../governance/levels/publications";
import {
  dueRecalculation,
  recalculationSubject,
  type Recalculation,
} from "../../governance/levels/recalculation";
import { releasedSince } from "../../governance/levels/upgrade-of-levels";
import { latestMotion, listMotions, type Motion } from "../../governance/committees/motion";
import type { Workspace } from "../../governance/workspace";
import { canonicalJson } from "../../ledger/hash";
import { isSame } from "../../levels/compare-series";
import { pointsOf, type LevelMonth } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import type { CalendarDate } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import { countryName } from "../../market/country";
import { counted, day, grouped } from "../../wording/format";
import { DAILY_NAMES } from "../../wording/market-data";
import { causePath } from "./level-history";
import { subIndices, type LevelView } from "./level-view";
import { DAILY_KINDS } from "../../governance/daily-data/daily-store";
import { isDailyKind } from "../../governance/daily-data/merge-daily";

export interface Difference {
  date: CalendarDate;
  old: number | null;
  now: number | null;
  differs: boolean;
}

export interface VersionRow extends Pick<LevelPublication, "version" | "from" | "through" | "actorName"> {
  /** The versions of the arithmetic that worked its days out, oldest first. */
  engines: number[];
  at: string;
  motion: Motion | undefined;
  /** For a recalculation, the log entry that released it. */
  entry: number | undefined;
}

export interface DueView extends Pick<Recalculation, "hash" | "upgrade"> {
  dates: CalendarDate[];
  /** The names of the index and the sub-indices that would change. */
  parts: string[];
  causes: { text: string; href: string }[];
  differences: Difference[];
  /** The last vote since the levels were published, which may have been on other figures. */
  motion: Motion | null;
}

function differences(
  { part, variant, basis }: LevelView,
  old: LevelMonth[],
  now: LevelMonth[],
  until: CalendarDate,
): Difference[] {
  const [before, after] = [old, now].map(
    (months) =>
      new Map(pointsOf(months, part, `${variant} ${basis}`).map(({ date, value }) => [date, value])),
  ) as [Map<string, number>, Map<string, number>];
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((date) => date <= until)
    .sort()
    .map((date) => {
      const [was = null, is = null] = [before.get(date), after.get(date)];
      return { date, old: was, now: is, differs: !isSame(was ?? NaN, is ?? NaN) };
    });
}

/** Newest first. */
export async function listVersions({ workspace: { db } }: Context, indexId: string): Promise<VersionRow[]> {
  const publications = await db.levelPublication.findMany({
    where: { indexId, OR: [{ number: 1 }, { motionId: { not: null } }] },
    orderBy: { number: "desc" },
  });
  const spans = await db.levelPublication.groupBy({
    by: ["version", "engine"],
    where: { indexId },
    _max: { through: true },
    orderBy: { _max: { number: "asc" } },
  });
  const motions = await listMotions(db, { kind: "recalculation", indexId, outcome: "carried" });
  const released = await db.ledgerEntry.findMany({ where: { indexId, action: "release-recalculation" } });
  return publications.map(({ version, from, at, actorName, motionId }) => ({
    version,
    from,
    through: spans.findLast((span) => span.version === version)?._max.through ?? from,
    engines: spans.flatMap((span) => (span.version === version ? span.engine : [])),
    at: at.toISOString(),
    actorName,
    motion: motions.find(({ id }) => id === motionId),
    entry: motionId ? released.find((entry) => entry.at === at.toISOString())?.seq : undefined,
  }));
}

/** The version in view against the one that it replaced. Null for the first. */
export async function againstEarlier({ workspace }: Context, view: LevelView): Promise<Difference[] | null> {
  const earlier = await latestPublication(workspace.db, view.family.id, view.publication.version - 1);
  return (
    earlier &&
    differences(view, [...(await readSeries(workspace, earlier)).values()], view.months, earlier.through)
  );
}

export async function dueView(workspace: Workspace, view: LevelView): Promise<DueView | null> {
  const { family } = view;
  const due = view.superseded ? null : await dueRecalculation(workspace, family.id);
  if (!due) return null;
  const names = new Map([[WHOLE, family.name], ...subIndices(family, view.months)]);
  const motion = await latestMotion(workspace.db, recalculationSubject(due.last));
  const recalculated = await readSeries({ blobs: workspace.blobs.including(due.series.blobs) }, due.series);
  return {
    hash: due.hash,
    upgrade: due.upgrade,
    dates: due.restated.dates,
    parts: [...names].flatMap(([id, name]) => (due.restated.parts.includes(id) ? name : [])),
    causes: due.upgrade?.alone ? [] : await causesOf(workspace, due),
    differences: differences(view, view.months, [...recalculated.values()], due.last.through),
    motion,
  };
}

/** What has changed in the inputs of the published days. */
async function causesOf(workspace: Workspace, { last, inputs }: Recalculation): Promise<DueView["causes"]> {
  const was = await readPinned(workspace.blobs, last.inputsHash);
  const blobs = workspace.blobs.including(inputs.blobs);
  const pinned = await readPinned(blobs, inputs.hash);
  const causes: DueView["causes"] = [];
  const missingFrom = <Item extends object>(items: readonly Item[], others: readonly Item[]): Item[] => {
    const known = new Set(others.map((other) => canonicalJson(other)));
    return items.filter((item) => !known.has(canonicalJson(item)));
  };
  const steps = [...missingFrom(pinned.steps, was.steps), ...missingFrom(was.steps, pinned.steps)];
  // An upgrade may write the same releases as other steps, which is no change in the inputs.
  const isInput = last.engine === ENGINE_VERSION ? () => true : await releasedSince(workspace, last);
  for (const { cause, effective } of steps.filter(isInput)) {
    const href = causePath(cause);
    if (effective <= last.through && !causes.some((other) => other.href === href))
      causes.push({ text: `${cause.title}, effective ${day(effective)}, was released or changed`, href });
  }
  for (const { country } of missingFrom(pinned.calendars, was.calendars))
    causes.push({ text: `The exchange calendar of ${countryName(country)} was loaded`, href: "/calendars" });

  const held = new Set<string>();
  for (const { lines, moves } of pinned.steps) {
    for (const { id } of lines ? await blobs.json<HeldLine[]>(lines) : []) held.add(id);
    for (const move of moves) if (move.kind === "add") held.add(move.line.id);
  }
  for (const load of await workspace.db.dailyLoad.findMany({
    where: { seq: { gt: was.load } },
    orderBy: { seq: "asc" },
  })) {
    const { files, added, corrections, corrected, withdraws, touched } = JSON.parse(
      load.summary,
    ) as LoadSummary;
    const href = `/data?before=${load.seq + 1}#load-${load.seq}`;
    if (withdraws) {
      if (DAILY_KINDS.some((kind) => (touched?.[kind]?.from ?? "~") <= last.through))
        causes.push({ text: `Load ${withdraws.load} was withdrawn`, href });
      continue;
    }
    const own = corrections.filter(
      ({ kind, key, date }) =>
        isDailyKind(kind) && date <= last.through && (kind === "fx" || kind === "forwards" || held.has(key)),
    );
    for (const { kind, key, date, from, to } of own.slice(0, 10))
      causes.push({
        text: `${DAILY_NAMES[kind]}: ${key} on ${day(date)} was corrected from ${grouped(from)} to ${to === null ? "none" : grouped(to)}`,
        href,
      });
    if (own.length > 10 || corrected > corrections.length)
      causes.push({ text: `Load ${load.seq} made ${counted(corrected, "correction")} in all`, href });
    if (added > 0 && files.some(({ from }) => from <= last.through))
      causes.push({
        text: `Load ${load.seq} added ${counted(added, "figure")}, in files that cover published days`,
        href,
      });
  }
  return causes;
}
