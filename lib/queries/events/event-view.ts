import { hasEffect } from "../../events/treatment";
import type { Context } from "../../governance/command";
import { isInsider } from "../../governance/committees/committee";
import { proposalsFor, type Proposal } from "../../governance/events/proposal";
import {
  readEvent,
  whyMisdated,
  type SeriesTreatment,
  type StoredEvent,
} from "../../governance/events/stored-event";
import { Refusal } from "../../governance/refusal";
import { admits } from "../../governance/reviews/embargo";
import { overtaking } from "../../governance/reviews/review-basis";
import type { BuiltFile } from "../../exports/review-files";
import type { Clause } from "../../rulebook/rulebook";
import { monthName } from "../../wording/format";
import { everyIndexStatus } from "../indices/index-status";
import { readingsOf, type Readings } from "../reviews/readings";
import { supersededFiles } from "../indices/released-files";

export interface ReleaseRow {
  throughSeq: number;
  at: string;
  files: string[];
  /** Those of them that a later file of the same day has replaced, with the index that lists that one. */
  replaced: Record<string, string>;
}

export interface SeriesView {
  series: string;
  clauses: Record<string, Clause>;
  /** Null for someone outside the series, who sees only what has been released. */
  proposal: Proposal | null;
  /** Null while all of it is under embargo for this person. */
  shown: SeriesTreatment | null;
  /** The latest first. */
  releases: ReleaseRow[];
}

export interface EventView {
  event: Omit<StoredEvent, "series" | "treatments">;
  /** Set if a date keeps it from being treated. */
  misdated: string | null;
  series: SeriesView[];
  /** The open reviews that it has made stale. */
  staleReviews: { id: string; title: string }[];
  /** Who read the proposals that this person may see. */
  readings: Readings;
}

export async function eventView(context: Context, id: number): Promise<EventView> {
  const { workspace, actor } = context;
  const event = await readEvent(workspace.db, id);
  const series: SeriesView[] = [];
  for (const proposal of await proposalsFor(workspace, event)) {
    const { id: subjectId, committee, hash } = proposal;
    const settled = proposal.stage === "released";
    const inside =
      settled || !proposal.indices.some(hasEffect)
        ? isInsider(committee, actor)
        : await admits(
            context,
            { committee, subjectId, hash },
            `Read the treatment proposed for ${proposal.series}`,
          );
    const releases = await workspace.db.treatmentRelease.findMany({
      where: { treatmentId: proposal.id },
      orderBy: { throughSeq: "desc" },
    });
    const replaced = await workspace.db.constituentFile.findMany({
      where: { seq: { in: releases.map(({ throughSeq }) => throughSeq) }, supersededBy: { not: null } },
    });
    series.push({
      series: proposal.series,
      clauses: Object.assign({}, ...proposal.rulebooks.map(({ clauses }) => clauses)) as Record<
        string,
        Clause
      >,
      proposal: inside ? proposal : null,
      shown: inside && !settled ? proposal : proposal.released,
      releases: releases.map(({ throughSeq, at, files }) => ({
        throughSeq,
        at: at.toISOString(),
        files: Object.keys(JSON.parse(files) as object),
        replaced: Object.fromEntries(
          replaced
            .filter(({ seq }) => seq === throughSeq)
            .flatMap(({ name, indexId }) => [
              [`${name}.csv`, indexId],
              [`${name}.xlsx`, indexId],
            ]),
        ),
      })),
    });
  }
  // That a series is touched at all can give away a proposal, such as a fast entry.
  const visible = series.filter(({ shown }) => shown);
  const staleReviews = [];
  for (const { open, rulebook } of await everyIndexStatus(context)) {
    if (!open?.stale || rulebook.reviewedWith) continue;
    if ((await overtaking(workspace.db, open)).landed.some(({ eventId }) => eventId === id))
      staleReviews.push({ id: open.id, title: `${rulebook.name}, ${monthName(open.month)}` });
  }
  const { series: _, treatments: __, ...facts } = event;
  const readings = await readingsOf(
    workspace.db,
    series.flatMap(({ proposal }) => proposal?.id ?? []),
  );
  return {
    event: facts,
    misdated: event.withdrawn ? null : whyMisdated(event),
    series: visible,
    staleReviews,
    readings,
  };
}

/** The stored bytes of a file that was released for an event. */
export async function eventFile(
  { workspace: { db, blobs } }: Context,
  release: string | undefined,
  name: string | undefined,
): Promise<BuiltFile> {
  const throughSeq = /^\d{1,9}$/.test(release ?? "") ? Number(release) : 0;
  const found = await db.treatmentRelease.findUnique({ where: { throughSeq } });
  const hash = new Map(Object.entries(JSON.parse(found?.files ?? "{}") as Record<string, string>)).get(
    name ?? "",
  );
  if (!found || !hash || !name) throw new Refusal("not-found", "There is no such file.");
  const amended = await db.treatmentRelease.count({
    where: { treatmentId: found.treatmentId, throughSeq: { gt: throughSeq } },
  });
  const replaced = (await supersededFiles(db, throughSeq)).some((file) => name.startsWith(`${file.name}.`));
  return {
    name: amended === 0 && !replaced ? name : `SUPERSEDED-${name}`,
    bytes: await blobs.bytes(hash),
  };
}
