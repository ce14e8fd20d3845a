import type { Override, Ruling } from "../../engine/review-input";
import type { ReviewResult } from "../../engine/review-result";
import { saveAhead, type PackedBlob } from "../../ledger/blobs";
import type { Context } from "../command";
import { perform } from "../perform";
import { correctionsIn, type Manifest } from "./manifest";
import { latestStart } from "./releases";
import { runEngine, type Computed, type Question } from "./run-engine";

/** The decisions that move a result. */
export interface Departures {
  overrides?: readonly Override[];
  rulings?: readonly Ruling[];
}

/**
 * Runs the engine, and refuses a result that the data or the decisions make invalid. `fresh` holds the tables that
 * are not stored yet, of which it stores the large ones. To ask the same again, as when a preview is confirmed, costs nothing.
 */
export async function computeResults(
  context: Omit<Context, "actor">,
  basis: Pick<Question, "rulebook" | "month" | "inputs" | "rulesOnly">,
  { overrides = [], rulings = [] }: Departures = {},
  fresh: readonly PackedBlob[] = [],
): Promise<Computed> {
  const { db, blobs } = context.workspace;
  const release = await latestStart(db, basis.rulebook.id, { lt: basis.month });
  const last = release && !release.openedOn && (await blobs.json<Manifest>(release.revisionHash));
  const opening = release && { opening: release.revisionHash };
  const question: Question = {
    ...basis,
    overrides: overrides.map(({ company, action, clause }) => ({ company, action, clause })),
    rulings,
    previous: !last
      ? opening
      : {
          inputs: { securities: last.inputs.securities, fx: last.inputs.fx },
          corrections: correctionsIn(last.decisions).map(({ ruling }) => ruling),
          dates: (await blobs.json<ReviewResult>(last.rulesOnly)).dates,
        },
    calendars: await db.calendar.findMany({ orderBy: { country: "asc" } }),
  };
  // To store a large upload takes about as long as to review it, and the engine has a thread of its own.
  const [computed, saved] = await Promise.allSettled([
    perform(context, runEngine, question, fresh),
    saveAhead(db, fresh),
  ]);
  if (computed.status === "rejected") throw computed.reason;
  if (saved.status === "rejected") throw saved.reason;
  return computed.value;
}
