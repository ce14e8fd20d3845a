import { hasEffect } from "../../../events/treatment";
import type { LogEvent } from "../../../ledger/append";
import { saveBlobs } from "../../../ledger/blobs";
import { nextSeq } from "../../../ledger/read-entries";
import { explainChange } from "../../../wording/explain-event";
import { upgradeName } from "../../../wording/explain-upgrade";
import { day, lowerFirst } from "../../../wording/format";
import { watchFrom } from "../../events/watch";
import { command } from "../../command";
import { loadForManager, OnProposal, whyNotRelease } from "../../events/policy";
import { upgradeBehind } from "../../events/proposal";
import { buildTreatmentFiles, planTreatment } from "../../events/publish-treatment";
import { carryMotion } from "../../committees/motion";
import { refuseIf } from "../../refusal";
import { previewed } from "../../fields";
import { storeIssues } from "../../files/store-issue";
import { publishNotices, requireAsPreviewed } from "../../notices/publish-notices";

/** The changes, the notice and the files all come from the one approved treatment. A later release replaces it. */
export const releaseEvent = command({
  name: "release-event",
  permission: "release",
  input: OnProposal.extend({ previewed }),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const { proposal, lock } = await loadForManager(context, input);
    refuseIf(whyNotRelease(proposal, actor));
    const { id, event, series, indices, released, rulebooks } = proposal;
    const upgrade = upgradeBehind(proposal);
    const planned = await planTreatment(workspace, proposal);
    const { content, notices } = planned;
    requireAsPreviewed(notices, input.previewed);
    const { position, firstOn } = await workspace.db.treatment.findUniqueOrThrow({ where: { id } });
    const { list, issues, files } = await buildTreatmentFiles(workspace, proposal, planned);
    const dates = indices
      .flatMap(({ changes, reserve }) =>
        [...changes, ...(reserve ? [reserve] : [])].map(({ effective }) => effective),
      )
      .sort();
    const changes = indices.flatMap(({ index, changes: own }) =>
      own.map((change): LogEvent => ({
        action: "event-change",
        summary: `${change.name}: ${lowerFirst(explainChange(change))}`,
        reviewId: id,
        indexId: index,
        company: change.company,
        companyName: change.name,
        clause: change.clause,
        after: `From ${day(change.effective)}`,
        details: { event: event.id, move: change.move },
      })),
    );

    return async (tx, now) => {
      await lock(tx);
      const { approvers: approvedBy, needed } = await carryMotion(tx, id, proposal.hash, now);
      await saveBlobs(tx, [content, list]);
      await watchFrom(tx, [event.facts.date, firstOn ?? event.facts.date, ...dates].sort()[0] as string);
      const throughSeq = (await nextSeq(tx)) + changes.length;
      const indexIds = indices.filter(hasEffect).map(({ index }) => index);
      await tx.treatment.update({
        where: { id },
        data: {
          releasedHash: content.hash,
          position: position ?? throughSeq,
          indexIds,
          firstOn: dates[0] ?? null,
          lastOn: dates.at(-1) ?? null,
          standsAgainst: null,
        },
      });
      await tx.treatmentRelease.create({
        data: {
          throughSeq,
          treatmentId: id,
          hash: content.hash,
          approvedBy,
          files: JSON.stringify(files),
          at: now,
        },
      });
      const indexId = indexIds[0] ?? rulebooks[0]?.id ?? "";
      const issued = await storeIssues(tx, issues, notices, throughSeq, now);
      await publishNotices(tx, issued.notices, now);
      const entry: LogEvent = {
        action: "release-event",
        summary: `Released “${event.title}” for ${series}${released ? ", as an amendment" : ""}${upgrade ? ` after the ${upgradeName(upgrade)}` : ""}`,
        reviewId: id,
        indexId,
        details: {
          event: event.id,
          treatment: content.hash,
          engine: proposal.engine,
          approvedBy,
          quorum: needed,
          files,
        },
      };
      return { events: [...changes, entry, ...issued.events], response: {} };
    };
  },
});
