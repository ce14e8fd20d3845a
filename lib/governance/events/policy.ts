import { z } from "zod";
import type { Queries } from "../../db/database";
import { actionsWith } from "../../ledger/actions";
import { readDetails } from "../../ledger/read-details";
import { day } from "../../wording/format";
import type { Context } from "../command";
import { whyNotManage } from "../committees/committee";
import { requireManager } from "../committees/guards";
import { identifier } from "../fields";
import { whyNotCarried } from "../committees/tally";
import { Refusal } from "../refusal";
import type { Actor } from "../roles";
import { proposalsFor, type Proposal } from "./proposal";
import { readEvent } from "./stored-event";

export const eventNumber = z.int("Give the event's number.");

/** A command on an event names the series, and the proposal that its author was looking at. */
export const OnProposal = z.object({ eventId: eventNumber, series: identifier, hash: identifier });

export function whyNotSubmit(proposal: Proposal, actor: Actor): string | null {
  const obstacles: Partial<Record<Proposal["stage"], string>> = {
    "no-change": "Nothing changes, so there is nothing to approve.",
    undecided: "First record the date and the price.",
    "in-committee": "It is already with the committee.",
    released: "It has been released.",
  };
  return whyNotManage(proposal.committee, actor) ?? obstacles[proposal.stage] ?? whyShortNotice(proposal);
}

export function whyNotRelease(proposal: Proposal, actor: Actor): string | null {
  const { committee, stage, motion, awaits } = proposal;
  if (stage === "released") return "It has been released.";
  return (
    whyNotManage(committee, actor) ??
    whyNotCarried(stage === "in-committee" ? motion : null) ??
    (awaits && `It follows ${awaits}, so that must be released first.`) ??
    whyShortNotice(proposal)
  );
}

/** A minimum notice can be cut short only by a departure from the rules, and even that must be made known beforehand. */
export function whyShortNotice({ indices, departs, today, needsChair, released }: Proposal): string | null {
  const first = indices.flatMap(({ changes }) => changes.map(({ effective }) => effective)).sort()[0];
  if (needsChair && first && first <= today)
    return "An exception must be made known before it takes effect. Set a later date.";
  // The market was told of that day in time, and an amendment only puts the figure right.
  if (released?.indices.some(({ changes }) => changes.some(({ effective }) => effective === first)))
    return null;
  const short = indices.find(({ notice }) => notice?.clause && notice.by < today)?.notice;
  return short && !departs
    ? `Rule ${short.clause} needed notice by ${day(short.by)}. Set a later date.`
    : null;
}

/** Everything that a proposal depends on is written through the log, so the same last entry means the same proposal. */
export async function lastChange(db: Queries): Promise<number> {
  const where = { action: { notIn: actionsWith("leaves-proposals") } };
  return (
    (await db.ledgerEntry.findFirst({ where, orderBy: { seq: "desc" }, select: { seq: true } }))?.seq ?? 0
  );
}

export type Lock = (tx: Queries) => Promise<void>;

/** Take it before working out proposals. In the command's transaction it refuses if they may have moved since. */
export async function lockProposals(db: Queries): Promise<Lock> {
  const seen = await lastChange(db);
  return async (tx) => {
    if ((await lastChange(tx)) !== seen)
      throw new Refusal("conflict", "Something else was recorded at the same moment. Try again.");
  };
}

export async function loadForManager(
  { workspace, actor }: Context,
  { eventId, series, hash }: z.output<typeof OnProposal>,
): Promise<{ proposal: Proposal; lock: Lock }> {
  await requireManager(workspace.db, series, actor);
  const lock = await lockProposals(workspace.db);
  const event = await readEvent(workspace.db, eventId);
  if (event.withdrawn) throw new Refusal("conflict", "The event has been withdrawn.");
  const proposal = (await proposalsFor(workspace, event)).find((candidate) => candidate.series === series);
  if (!proposal) throw new Refusal("not-found", `The event does not touch ${series}.`);
  if (proposal.hash !== hash)
    throw new Refusal("conflict", "The proposal has changed since you loaded it. Check it, then try again.");
  return { proposal, lock };
}

/** Makes sure that the treatment has its row, with this person and whoever recorded the event among its preparers. */
export async function savePreparer(
  tx: Queries,
  { id, event, series, preparerIds }: Proposal,
  actor: Actor,
): Promise<string[]> {
  const data = {
    preparerIds: [...new Set([...(await recordersOf(tx, event.id)), ...preparerIds, actor.id])],
  };
  await tx.treatment.upsert({
    where: { id },
    create: { id, eventId: event.id, series, indexIds: [], ...data },
    update: data,
  });
  return data.preparerIds;
}

/** An event's figures decide its treatment as a review's files decide its result. Only the log says who gave them. */
async function recordersOf(db: Queries, eventId: number): Promise<string[]> {
  const { company } = await db.marketEvent.findUniqueOrThrow({ where: { id: eventId } });
  const entries = await db.ledgerEntry.findMany({ where: { company, action: "record-event" } });
  return entries.flatMap((entry) => {
    const { action, details } = readDetails(entry);
    return action === "record-event" && details.event === eventId ? entry.actorId : [];
  });
}
