import { z } from "zod";
import type { Queries } from "../../db/database";
import { compareIds } from "../../market/compare-ids";
import type { Context } from "../command";
import { manages, readCommittee } from "../committees/committee";
import type { Named } from "../committees/question";
import { OnProposal } from "../events/policy";
import { proposalsFor, worldOf, type Proposal } from "../events/proposal";
import { listEvents, treatmentId } from "../events/stored-event";
import { Refusal, refuseIf } from "../refusal";
import { requireInsider } from "../reviews/embargo";
import type { World } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { latestDelegations, type Delegation } from "./delegation";
import { aboutRow, whyNotRoutine } from "./policy";
import { daysOf, workOutTogether, type Candidate, type Together } from "./work-out-together";

export const MAX_ROWS = 5000;

/** The rows that a command names, each as its author saw it. */
export const Rows = z
  .array(OnProposal, "Choose the rows.")
  .max(MAX_ROWS, `A list can have at most ${MAX_ROWS} rows.`)
  .refine(
    (rows) => new Set(rows.map(({ eventId, series }) => treatmentId(eventId, series))).size === rows.length,
    "A row is given twice.",
  );

export interface RoutineRow extends Together {
  delegation: Delegation;
  /** `changed` is a row whose submission no longer holds. Like one that was left out, it can be submitted again. */
  state: "new" | "submitted" | "changed" | "left-out";
  submitted: { by: Named; at: string } | null;
  /** Why it is changed, or was left out. */
  note: string | null;
}

/** The treatments that a delegation covers, worked out together, the earliest first. This heeds no embargo. */
export async function routineRows(
  workspace: Workspace,
  world: World,
  candidates: readonly Candidate[],
  delegations: ReadonlyMap<string, Delegation>,
): Promise<RoutineRow[]> {
  const isRoutine = (proposal: Proposal): boolean =>
    !whyNotRoutine(proposal, delegations.get(proposal.series));
  const routine = candidates.filter(({ proposal }) => isRoutine(proposal));
  if (routine.length === 0) return [];
  const rows = (await workOutTogether(workspace, world, routine, isRoutine)).filter(({ proposal }) =>
    isRoutine(proposal),
  );
  const stored = new Map((await workspace.db.routineRow.findMany()).map((row) => [row.treatmentId, row]));
  const people = await workspace.db.user.findMany({
    select: { id: true, name: true, roles: true, active: true },
  });
  const person = (id: string): (typeof people)[number] =>
    people.find((one) => one.id === id) ?? { id, name: id, roles: [], active: false };

  return rows
    .map((row): RoutineRow => {
      const { id, series, hash, committee } = row.proposal;
      const [delegation, listed] = [delegations.get(series) as Delegation, stored.get(id)];
      if (!listed) return { ...row, delegation, state: "new", submitted: null, note: null };
      const by = person(listed.byId);
      const known = {
        ...row,
        delegation,
        submitted: { by: { id: by.id, name: by.name }, at: listed.at.toISOString() },
      };
      if (listed.leftOutBy)
        return {
          ...known,
          state: "left-out",
          note: `${person(listed.leftOutBy).name} left it out: “${listed.leftOutFor}”`,
        };
      const note =
        listed.hash !== hash
          ? "It has changed since it was submitted."
          : listed.delegationId !== delegation.id
            ? `It was submitted under delegation ${listed.delegationId}, which is no longer in force.`
            : !by.active || !manages(committee, by)
              ? `${by.name} submitted it, and no longer manages ${series}.`
              : null;
      return { ...known, state: note ? "changed" : "submitted", note };
    })
    .sort(
      ({ proposal: a }, { proposal: b }) =>
        compareIds(daysOf(a)[0] ?? "", daysOf(b)[0] ?? "") ||
        a.event.id - b.event.id ||
        compareIds(a.series, b.series),
    );
}

/** Exactly these rows, as they would be released together. It refuses any that is not routine, or not as it was seen. */
export async function requireRows(
  { workspace, actor }: Context,
  named: z.output<typeof Rows>,
): Promise<RoutineRow[]> {
  if (named.length === 0) return [];
  for (const series of new Set(named.map((row) => row.series)))
    requireInsider(await readCommittee(workspace.db, series), actor);
  const ids = [...new Set(named.map(({ eventId }) => eventId))].filter((id) => Math.abs(id) < 2 ** 31);
  const events = await listEvents(workspace.db, { where: { id: { in: ids } } });
  const [world, delegations] = [await worldOf(workspace, events), await latestDelegations(workspace)];
  const proposals = new Map<number, Proposal[]>();
  for (const event of events) proposals.set(event.id, await proposalsFor(workspace, event, world));

  const candidates = named.map(({ eventId, series }): Candidate => {
    const event = events.find(({ id }) => id === eventId);
    if (!event) throw new Refusal("not-found", `There is no event ${eventId}.`);
    refuseIf(event.withdrawn ? `“${event.title}” has been withdrawn.` : null);
    const proposal = proposals.get(eventId)?.find((own) => own.series === series);
    if (!proposal) throw new Refusal("not-found", `“${event.title}” does not touch ${series}.`);
    const cause = whyNotRoutine(proposal, delegations.get(series));
    refuseIf(cause && aboutRow(proposal, cause));
    return { event, proposal };
  });
  const rows = await routineRows(workspace, world, candidates, delegations);
  const hashes = new Map(rows.map(({ proposal }) => [proposal.id, proposal.hash]));
  const moved = candidates.filter(({ proposal }, place) => hashes.get(proposal.id) !== named[place]?.hash);
  refuseIf(
    moved[0]
      ? aboutRow(
          moved[0].proposal,
          "It has changed since you loaded it, or was worked out on top of a row that is left out. Check the list again.",
        )
      : null,
  );
  return rows;
}

/** For a command's transaction: the day may have turned since its rows were worked out. */
export async function requireStillDelegated(
  workspace: Workspace,
  tx: Queries,
  rows: readonly RoutineRow[],
): Promise<void> {
  const delegations = await latestDelegations({ ...workspace, db: tx });
  for (const { proposal } of rows) {
    const cause = whyNotRoutine(proposal, delegations.get(proposal.series));
    refuseIf(cause && aboutRow(proposal, cause));
  }
}

export async function nextList(db: Queries): Promise<number> {
  return (await db.routineRelease.count()) + 1;
}
