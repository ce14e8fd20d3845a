import type { Queries } from "../../db/database";
import { packJson, saveAhead, saveBlobs } from "../../ledger/blobs";
import type { Context } from "../command";
import { watchFrom } from "../events/watch";
import { refuseIf } from "../refusal";
import { lastLoad } from "./daily-store";
import type { NextState } from "./read-daily-files";

/** Stores what is large now. `save` adds the load in the command's transaction, unless another has come first. */
export async function prepareLoad(
  { workspace, actor, report }: Context,
  seq: number,
  { state, blobs, summary }: NextState,
): Promise<{ stateHash: string; save: (tx: Queries, at: Date) => Promise<void> }> {
  const stored = packJson(state);
  report?.("Saving");
  const unsaved = await saveAhead(workspace.db, [...blobs, stored]);
  return {
    stateHash: stored.hash,
    async save(tx, at) {
      refuseIf(
        (await lastLoad(tx)) === seq - 1 ? null : "Other data was loaded or withdrawn meanwhile. Try again.",
      );
      await saveBlobs(tx, unsaved);
      const { prices, fx, securities } = summary.touched ?? {};
      const [from] = [prices, fx, securities].flatMap((span) => span?.from ?? []).sort();
      if (from) await watchFrom(tx, from);
      const author = { actorId: actor.id, actorName: actor.name };
      await tx.dailyLoad.create({
        data: { seq, at, ...author, stateHash: stored.hash, summary: JSON.stringify(summary) },
      });
    },
  };
}
