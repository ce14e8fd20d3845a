import type { Queries } from "../../db/database";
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
import type { UnderDelegation } from "../../governance/events/store-release";
import { latestDelegations } from "../../governance/routine/delegation";
import { whyNotRoutine } from "../../governance/routine/policy";
import { Refusal } from "../../governance/refusal";
import { admits } from "../../governance/reviews/embargo";
import { overtaking } from "../../governance/reviews/review-basis";
import { hasPack } from "../../ledger/has-pack";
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
  /** Set if it was released on the routine list. The two people are given by name. */
  routine: UnderDelegation | null;
  /** It has an evidence pack. */
  packed: boolean;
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
  /** The delegation under which it can be released on the routine list. */
  routineUnder: number | null;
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
  const delegations = await latestDelegations(workspace);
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
    const rows: ReleaseRow[] = [];
    for (const release of releases) rows.push(await releaseRow(workspace.db, release));
    const delegation = delegations.get(proposal.series);
    series.push({
      series: proposal.series,
      clauses: Object.assign({}, ...proposal.rulebooks.map(({ clauses }) => clauses)) as Record<
        string,
        Clause
      >,
      proposal: inside ? proposal : null,
      shown: inside && !settled ? proposal : proposal.released,
      releases: rows,
      routineUnder: inside && delegation && !whyNotRoutine(proposal, delegation) ? delegation.id : null,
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

type StoredRelease = Awaited<ReturnType<Queries["treatmentRelease"]["findFirstOrThrow"]>>;

async function releaseRow(db: Queries, release: StoredRelease): Promise<ReleaseRow> {
  const { list, delegation, submittedBy, approvedBy } = release;
  const nameOf = async (id: string): Promise<string> =>
    (await db.user.findUnique({ where: { id } }))?.name ?? id;
  return {
    throughSeq: release.throughSeq,
    at: release.at.toISOString(),
    files: Object.keys(JSON.parse(release.files) as object),
    replaced: await replacedFiles(db, release),
    packed: hasPack(await db.ledgerEntry.findUniqueOrThrow({ where: { seq: release.throughSeq } })),
    routine:
      list && delegation && submittedBy
        ? {
            list,
            delegation,
            submittedBy: await nameOf(submittedBy),
            checkedBy: await nameOf(approvedBy[0] ?? ""),
          }
        : null,
  };
}

/** The rows of a routine list share their constituent files, which the list's own log entry issued. */
export async function replacedFiles(
  db: Queries,
  { throughSeq, files, list: id }: StoredRelease,
): Promise<Record<string, string>> {
  const seq = id ? (await db.routineRelease.findUniqueOrThrow({ where: { id } })).seq : throughSeq;
  const own = JSON.parse(files) as object;
  return Object.fromEntries(
    (await supersededFiles(db, seq)).flatMap(({ name, indexId }) =>
      [`${name}.csv`, `${name}.xlsx`].flatMap((file) => (file in own ? [[file, indexId]] : [])),
    ),
  );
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
  const replaced = name in (await replacedFiles(db, found));
  return {
    name: amended === 0 && !replaced ? name : `SUPERSEDED-${name}`,
    bytes: await blobs.bytes(hash),
  };
}
