import type { Context } from "../../governance/command";
import { isInsider, readCommittee } from "../../governance/committees/committee";
import { awaiting, awaitsSomeone, type Standing } from "../../governance/events/awaiting";
import type { DueQuarter } from "../../governance/events/due-quarters";
import type { StoredEvent } from "../../governance/events/stored-event";

export { awaitsSomeone, type Standing };

/** The quarterly updates that have yet to be opened, in the series that this person is inside. */
export async function quartersToOpen({ workspace, actor }: Context): Promise<DueQuarter[]> {
  const due: DueQuarter[] = [];
  for (const quarter of (await awaiting(workspace)).quarters) {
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

/** The events that await someone, the latest first. Of a series that this person is outside of, they see only that it was released. */
export async function liveEvents({
  workspace,
  actor,
}: Context): Promise<{ event: StoredEvent; stages: Standing[] }[]> {
  const proposed = [...(await awaiting(workspace)).proposed];
  const inside = new Set<string>();
  for (const series of new Set(proposed.flatMap(([, own]) => own.map(({ series }) => series))))
    if (isInsider(await readCommittee(workspace.db, series), actor)) inside.add(series);
  return proposed.map(([event, own]) => ({
    event,
    stages: own.flatMap(({ wasReleased, unreleased: _, ...standing }) =>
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
