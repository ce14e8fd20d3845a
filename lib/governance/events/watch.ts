import type { Queries } from "../../db/database";
import { lastEntry } from "../../ledger/read-entries";
import type { CalendarDate } from "../../market/calendar-date";
import type { Workspace } from "../workspace";
import { underWriteLock } from "../write-lock";
import { listEvents, type StoredEvent } from "./stored-event";

/**
 * An event is watched until it has been found to need nobody, and again whenever something is recorded that could bear
 * on it. So one that is out of date stays in view until someone acts, and the years of others cost nothing.
 */
export function watchedEvents(db: Queries): Promise<StoredEvent[]> {
  return listEvents(db, { where: { withdrawnAt: null, quietUnless: null } });
}

/** Every command that changes what is true from some day on calls this. */
export async function watchFrom(tx: Queries, day: CalendarDate): Promise<void> {
  await tx.marketEvent.updateMany({ where: { quietUnless: { gte: day } }, data: { quietUnless: null } });
  await tx.quietQuarter.deleteMany({ where: { unless: { gte: day } } });
}

/** `quiet` gives each event's last day. They were looked at when the log ended at `seq`, and stay watched if it has moved. */
export async function stopWatching(
  workspace: Workspace,
  quiet: ReadonlyMap<number, CalendarDate>,
  seq: number | undefined,
): Promise<void> {
  if (quiet.size === 0) return;
  await ifNothingLogged(workspace, seq, async (tx) => {
    const days = JSON.stringify(Object.fromEntries(quiet));
    await tx.$executeRaw`UPDATE "MarketEvent" e SET "quietUnless" = q.value
      FROM json_each_text(${days}::json) q WHERE e.id = q.key::int`;
  });
}

/** Writes down what was found when the log ended at `seq`, unless it has grown since. */
export async function ifNothingLogged(
  { db }: Workspace,
  seq: number | undefined,
  write: (tx: Queries) => Promise<unknown>,
): Promise<void> {
  await underWriteLock(db, async (tx) => {
    if ((await lastEntry(tx))?.seq === seq) await write(tx);
  });
}
