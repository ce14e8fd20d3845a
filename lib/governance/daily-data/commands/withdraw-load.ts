import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { counted } from "../../../wording/format";
import { command } from "../../command";
import { dailyState } from "../daily-store";
import { summaryOf } from "../load-summary";
import { prepareLoad } from "../save-load";
import { takeOutLoad } from "../take-out-load";
import { reason } from "../../fields";
import { perform } from "../../perform";
import { Refusal } from "../../refusal";

/** Takes a wrong load out of the market data. It is one more load, so whatever was published still replays. */
export const withdrawLoad = command({
  name: "withdraw-load",
  permission: "prepare",
  input: z.object({ load: z.int("Give the load's number."), reason }),
  async prepare(withdraws, context) {
    const { workspace } = context;
    const { seq, state: before } = await dailyState(workspace);
    const rows = await workspace.db.dailyLoad.findMany({
      where: { seq: { lte: seq } },
      orderBy: { seq: "asc" },
    });
    const loads = rows.map((row) => ({ seq: row.seq, stateHash: row.stateHash, ...summaryOf(row) }));
    const withdrawn = new Set(loads.flatMap((load) => load.withdraws?.load ?? []));
    const wrong = loads.find((load) => load.seq === withdraws.load);
    if (!wrong) throw new Refusal("not-found", "There is no such load.");
    if (wrong.withdraws)
      throw new Refusal("conflict", "A withdrawal cannot be withdrawn. Load the files again.");
    if (withdrawn.has(wrong.seq)) throw new Refusal("conflict", `Load ${wrong.seq} has been withdrawn.`);

    const early = loads
      .filter(({ touched }) => !touched)
      .map((load) => ({
        seq: load.seq,
        stateHash: load.stateHash,
        stands: load !== wrong && !withdrawn.has(load.seq),
      }));
    const load = seq + 1;
    const next = await perform(context, takeOutLoad, {
      withdraws,
      before,
      early,
      load,
      at: workspace.now().toISOString(),
    });
    const { stateHash, save } = await prepareLoad(context, load, next);
    const { corrected } = next.summary;

    return async (tx, at) => {
      await save(tx, at);
      const event: LogEvent = {
        action: "withdraw-load",
        summary: `Withdrew load ${wrong.seq}, which changes or removes ${counted(corrected, "figure")}`,
        reason: withdraws.reason,
        before: wrong.files.map(({ name }) => name).join("; "),
        after: "Withdrawn",
        details: { load, withdraws: wrong.seq, state: stateHash },
      };
      return { events: [event], response: { load, corrected } };
    };
  },
});
