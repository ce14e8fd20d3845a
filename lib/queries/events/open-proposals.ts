import { LRUCache } from "lru-cache";
import type { Context } from "../../governance/command";
import { proposalsFor, worldOf } from "../../governance/events/proposal";
import { treatmentId } from "../../governance/events/stored-event";
import { latestDelegations, type Delegation } from "../../governance/routine/delegation";
import { whyNotRoutine } from "../../governance/routine/policy";
import { routineRows, type RoutineRow } from "../../governance/routine/routine-list";
import type { Candidate } from "../../governance/routine/work-out-together";
import { readClocks } from "../../governance/rulebooks/today";
import { lastEntry } from "../../ledger/read-entries";
import { groupBy } from "../../market/group-by";
import { noticeDeadlines } from "./live-events";

export interface OpenProposals {
  routine: RoutineRow[];
  /** Every treatment that the list takes care of, with those whose work another row does. */
  covered: ReadonlySet<string>;
  /** The rest, each with the reason why it is not routine. */
  others: (Candidate & { why: string })[];
  delegations: ReadonlyMap<string, Delegation>;
}

const remembered = new LRUCache<string, Promise<OpenProposals>>({ max: 10 });

/** The treatments that await someone, in the series that this person is inside. Whoever shows one records the read. */
export async function openProposals(context: Context): Promise<OpenProposals> {
  const { workspace } = context;
  const { zones, todayOf } = await readClocks(workspace);
  const head = await lastEntry(workspace.db);
  const open = await noticeDeadlines(context);
  const inside = [...new Set(open.map(({ standing }) => standing.series))].sort();
  const key = JSON.stringify([head?.hash, [...zones.keys()].map(todayOf), inside]);
  const known = remembered.get(key) ?? workOut(context, open);
  remembered.set(key, known);
  return known.catch((error: unknown) => {
    remembered.delete(key);
    throw error;
  });
}

/** The same, but it costs nothing in a workspace that has no delegation in force. */
export async function routineWork(context: Context): Promise<Pick<OpenProposals, "routine" | "covered">> {
  const delegations = [...(await latestDelegations(context.workspace)).values()];
  return delegations.some(({ state }) => state === "in-force")
    ? openProposals(context)
    : { routine: [], covered: new Set() };
}

async function workOut(
  { workspace }: Context,
  open: Awaited<ReturnType<typeof noticeDeadlines>>,
): Promise<OpenProposals> {
  const delegations = await latestDelegations(workspace);
  if (open.length === 0) return { routine: [], covered: new Set(), others: [], delegations };
  const byEvent = groupBy(open, ({ event }) => event);
  const world = await worldOf(workspace, [...byEvent.keys()]);
  const candidates: (Candidate & { why: string | null })[] = [];
  for (const [event, own] of byEvent)
    for (const proposal of await proposalsFor(workspace, event, world))
      if (own.some(({ standing }) => treatmentId(event.id, standing.series) === proposal.id))
        candidates.push({ event, proposal, why: whyNotRoutine(proposal, delegations.get(proposal.series)) });
  return {
    routine: await routineRows(workspace, world, candidates, delegations),
    covered: new Set(candidates.flatMap(({ proposal, why }) => (why ? [] : proposal.id))),
    others: candidates.flatMap(({ why, ...candidate }) => (why ? { ...candidate, why } : [])),
    delegations,
  };
}
