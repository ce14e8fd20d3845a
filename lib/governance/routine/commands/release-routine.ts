import { z } from "zod";
import type { Queries } from "../../../db/database";
import type { LogEvent } from "../../../ledger/append";
import { saveBlobs } from "../../../ledger/blobs";
import { nextSeq } from "../../../ledger/read-entries";
import { counted, together } from "../../../wording/format";
import { command } from "../../command";
import { readCommittee } from "../../committees/committee";
import { lockProposals, OnProposal } from "../../events/policy";
import { buildTreatmentFiles, planTreatments } from "../../events/publish-treatment";
import { storeRelease } from "../../events/store-release";
import { readEvent, treatmentId } from "../../events/stored-event";
import { pinInputs } from "../../events/treatment-inputs";
import { previewed, reason } from "../../fields";
import { hashesByName, storeIssues } from "../../files/store-issue";
import { publishNotices, requireAsPreviewed } from "../../notices/publish-notices";
import { refuseIf } from "../../refusal";
import { requireInsider } from "../../reviews/embargo";
import type { Actor } from "../../roles";
import { aboutRow, whyNotCheck } from "../policy";
import { MAX_ROWS, nextList, requireRows, requireStillDelegated, Rows } from "../routine-list";

const Which = OnProposal.omit({ hash: true });

/** The second person's check. All of it is one transaction, and each index's files are issued once. */
export const releaseRoutine = command({
  name: "release-routine",
  permission: "check",
  input: z
    .object({
      rows: Rows,
      /** They go back to the managers, with the reason. A row that is in neither list stays submitted. */
      leaveOut: z.array(Which).max(MAX_ROWS).default([]),
      reason: reason.optional(),
      previewed,
    })
    .refine(({ rows, leaveOut }) => rows.length + leaveOut.length > 0, "Choose at least one row.")
    .refine(({ leaveOut, reason: why }) => leaveOut.length === 0 || why, "Say why rows are left out."),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const lock = await lockProposals(workspace.db);
    const rows = await requireRows(context, input.rows);
    for (const { proposal, state, submitted, note } of rows) {
      const cause =
        state === "submitted" && submitted
          ? whyNotCheck(proposal.committee, submitted.by.id, actor)
          : `${note ?? "It has not been submitted."} A manager must submit it${note ? " again" : ""}.`;
      refuseIf(cause && aboutRow(proposal, cause));
      const isLeftOut = input.leaveOut.some(
        ({ eventId, series }) => treatmentId(eventId, series) === proposal.id,
      );
      refuseIf(isLeftOut ? aboutRow(proposal, "It cannot be both released and left out.") : null);
    }
    const list = await nextList(workspace.db);
    const planned = await planTreatments(
      workspace,
      rows.map(({ proposal }) => proposal),
      list,
    );
    requireAsPreviewed(planned.notices, input.previewed);
    const { built, issues } = await buildTreatmentFiles(workspace, planned);
    const pinned = await pinInputs(
      workspace,
      rows.map(({ proposal }) => proposal),
    );

    return async (tx, now) => {
      await lock(tx);
      await requireStillDelegated(workspace, tx, rows);
      const events: LogEvent[] = [];
      for (const which of input.leaveOut) events.push(await leaveOut(tx, which, actor, input.reason ?? ""));
      const response = { list: rows.length > 0 ? list : null, released: rows.length, leftOut: events.length };
      if (rows.length === 0) return { events, response };

      const first = await nextSeq(tx);
      await saveBlobs(tx, pinned.blobs);
      for (const [place, treatment] of built.entries()) {
        const { delegation, submitted } = rows[place] as (typeof rows)[number];
        const routine = {
          list,
          delegation: delegation.id,
          submittedBy: submitted?.by.id ?? "",
          checkedBy: actor.id,
        };
        const authority = { approvedBy: [actor.id], quorum: 1, routine };
        const own = { ...treatment, inputs: pinned.hashes[place] };
        events.push(...(await storeRelease(tx, own, authority, first + events.length, now)));
      }
      const seq = first + events.length;
      await tx.routineRelease.create({ data: { id: list, seq, at: now } });
      const issued = await storeIssues(tx, issues, planned.notices, seq, now);
      await publishNotices(tx, issued.notices, now);
      const submitters = new Set(rows.flatMap(({ submitted }) => submitted?.by.name ?? []));
      const entry: LogEvent = {
        action: "release-routine",
        summary: `Checked and released routine list ${list}: ${counted(rows.length, "row")}, submitted by ${together([...submitters])}`,
        details: {
          list,
          hash: planned.label.revisionHash,
          treatments: built.map(({ content }) => content.hash),
          files: hashesByName(issues.flatMap(({ own }) => own)),
        },
      };
      return { events: [...events, entry, ...issued.events], response };
    };
  },
});

async function leaveOut(
  tx: Queries,
  { eventId, series }: z.output<typeof Which>,
  actor: Actor,
  why: string,
): Promise<LogEvent> {
  const [id, committee] = [treatmentId(eventId, series), await readCommittee(tx, series)];
  requireInsider(committee, actor);
  const event = await readEvent(tx, eventId);
  const row = await tx.routineRow.findUnique({ where: { treatmentId: id } });
  const cause =
    row && !row.leftOutBy ? whyNotCheck(committee, row.byId, actor) : "It is not waiting to be checked.";
  refuseIf(cause && aboutRow({ event, series }, cause));
  const { hash, delegationId } = await tx.routineRow.update({
    where: { treatmentId: id },
    data: { leftOutBy: actor.id, leftOutFor: why },
  });
  const submission = await tx.ledgerEntry.findFirst({ where: { reviewId: id }, orderBy: { seq: "desc" } });
  return {
    action: "leave-out-routine",
    summary: `Left “${event.title}” out of the routine list for ${series}`,
    reviewId: id,
    indexId: submission?.indexId,
    reason: why,
    details: { event: eventId, hash, delegation: delegationId },
  };
}
