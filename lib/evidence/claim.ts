import { z } from "zod";
import type { TaskTools } from "../compute/task";
import type { DetailsOf, LogAction } from "../ledger/actions";
import type { Entry } from "../ledger/entry";
import { readDetails } from "../ledger/read-details";
import { isCalendarDate } from "../market/calendar-date";
import { knownError } from "../market/known-error";
import { LOG } from "./pack-format";

const date = z.string().refine(isCalendarDate);
const about = {
  title: z.string(),
  /** The log entry that released it. That names, by their hashes, the result and what it was worked out from. */
  entry: z.int(),
};
const voted = { ...about, /** They could not vote. */ preparers: z.array(z.string()) };
const run = {
  base: z.number(),
  baseDate: date,
  /** The calculation stops on this day, and reads no later month's data. */
  until: date,
  /** The blob of a `Resume`, if it starts from a stored state and not from the base date. */
  resume: z.string().nullable(),
};

/** What a pack of format 2 sets out to prove. Every later version must read it. */
export const Claim = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("event"), ...voted, /** The blob of an `OnRecord`. */ onRecord: z.string() }),
  z.object({ kind: z.literal("rule-change"), ...voted }),
  z.object({ kind: z.literal("levels"), ...about, ...run, from: date, to: date }),
  z.object({
    kind: z.literal("recalculation"),
    ...voted,
    ...run,
    /** The entry of what it restates. */ replaces: z.int(),
  }),
]);
export type Claim = z.output<typeof Claim>;

/** All that a claim is tested against. */
export interface Evidence {
  tools: TaskTools;
  entries: readonly Entry[];
}

export interface Proof {
  /** The version of the arithmetic that replayed it. Null if there was nothing to work out. */
  version: number | null;
  /** What was found, in sentences. */
  found: string[];
  /** The files that the pack must hold under these paths: stored content by its hash, and text that is written from it. */
  named: Record<string, string>;
  written: Record<string, string>;
}

export class Unproved extends knownError("Unproved") {
  constructor(
    readonly file: string,
    cause: string,
  ) {
    super(cause);
  }
}

type Read<Action extends LogAction> = Omit<Entry, "details"> & { details: DetailsOf<Action> };

/** The entries of some actions, in order, with their details read. */
export function entriesOf<Action extends LogAction>(
  entries: readonly Entry[],
  ...actions: Action[]
): Read<Action>[] {
  return entries.flatMap((entry) => {
    const { action, details } = readDetails(entry);
    return actions.includes(action as Action) ? { ...entry, details: details as DetailsOf<Action> } : [];
  });
}

export function entryAt<Action extends LogAction>(
  entries: readonly Entry[],
  seq: number,
  ...actions: Action[]
): Read<Action> {
  const found = entriesOf(entries, ...actions).find((entry) => entry.seq === seq);
  if (!found) throw new Unproved(LOG, `has no entry ${seq} that released it`);
  return found;
}
