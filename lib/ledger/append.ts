import type { z } from "zod";
import type { Queries } from "../db/database";
import { policyOf, type DetailsOf, type LogAction, type OnRevision } from "./actions";
import { CHAIN_START, hashEntry, type Entry } from "./entry";
import { canonicalJson } from "./hash";
import { lastEntry } from "./read-entries";

type Optional = "indexId" | "reviewId" | "company" | "companyName" | "clause" | "reason" | "before" | "after";

interface Said extends Pick<Entry, "summary">, Partial<Pick<Entry, Optional>> {
  /** Stored among the details. */
  onRevision?: z.output<typeof OnRevision>;
}

/** What a command says happened, with the details that its action asks for. The ledger adds who, when and the chain. */
export type LogEvent<Action extends LogAction = LogAction> = {
  [Own in Action]: Said & { action: Own } & (Record<never, never> extends DetailsOf<Own>
      ? { details?: DetailsOf<Own> }
      : { details: DetailsOf<Own> });
}[Action];

/** Call it inside the transaction that makes the change, holding the write lock. */
export async function appendEntries(
  tx: Queries,
  actor: { id: string; name: string },
  at: Date,
  events: readonly LogEvent[],
): Promise<Pick<Entry, "seq" | "hash">> {
  let last = (await lastEntry(tx)) ?? { seq: 0, hash: CHAIN_START };
  const data = events.map((event): Entry => {
    const body = {
      seq: last.seq + 1,
      at: at.toISOString(),
      actorId: actor.id,
      actorName: actor.name,
      action: event.action,
      summary: event.summary,
      indexId: event.indexId ?? null,
      reviewId: event.reviewId ?? null,
      company: event.company ?? null,
      companyName: event.companyName ?? null,
      clause: event.clause ?? null,
      reason: event.reason ?? null,
      before: event.before ?? null,
      after: event.after ?? null,
      details: canonicalJson({
        ...event.details,
        ...event.onRevision,
        policy: policyOf(event.action) ?? undefined,
      }),
      previousHash: last.hash,
    };
    const entry = { ...body, hash: hashEntry(body) };
    last = entry;
    return entry;
  });
  await tx.ledgerEntry.createMany({ data });
  return last;
}
