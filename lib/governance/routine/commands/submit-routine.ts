import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packJson, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { whyNotManage } from "../../committees/committee";
import { lockProposals, savePreparer } from "../../events/policy";
import { contentOf } from "../../events/stored-event";
import { refuseIf } from "../../refusal";
import { aboutRow } from "../policy";
import { requireRows, requireStillDelegated, Rows } from "../routine-list";

/** A row that is with the checker already may be named, because another builds on it. It stays as it was submitted. */
export const submitRoutine = command({
  name: "submit-routine",
  permission: "prepare",
  input: z.object({ rows: Rows.refine((rows) => rows.length > 0, "Choose at least one row.") }),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const lock = await lockProposals(workspace.db);
    const rows = (await requireRows(context, input.rows)).filter(({ state }) => state !== "submitted");
    refuseIf(rows.length === 0 ? "These rows have been submitted already." : null);
    for (const { proposal } of rows) {
      const cause = whyNotManage(proposal.committee, actor);
      refuseIf(cause && aboutRow(proposal, cause));
    }
    const shown = rows.map((row) => ({ ...row, content: packJson(contentOf(row.proposal)) }));

    return async (tx, at) => {
      await lock(tx);
      await requireStillDelegated(workspace, tx, rows);
      await saveBlobs(
        tx,
        shown.map(({ content }) => content),
      );
      for (const { proposal } of rows) await savePreparer(tx, proposal, actor);
      await tx.routineRow.deleteMany({
        where: { treatmentId: { in: rows.map(({ proposal }) => proposal.id) } },
      });
      await tx.routineRow.createMany({
        data: rows.map(({ proposal: { id, series, hash }, delegation }) => ({
          ...{ treatmentId: id, series, hash, at },
          delegationId: delegation.id,
          byId: actor.id,
        })),
      });
      const events = shown.map(
        ({ proposal: { id, event, series, hash, indices }, delegation, content }): LogEvent => {
          const first = indices.find(({ changes }) => changes.length > 0);
          return {
            action: "submit-routine",
            summary: `Submitted “${event.title}” for ${series} on the routine list, under delegation ${delegation.id}`,
            reviewId: id,
            indexId: first?.index,
            clause: first?.changes[0]?.clause,
            details: { event: event.id, hash, treatment: content.hash, delegation: delegation.id },
          };
        },
      );
      return { events, response: { submitted: rows.length } };
    };
  },
});
