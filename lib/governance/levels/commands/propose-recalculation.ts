import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { counted, day } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { identifier, reason, statement } from "../../fields";
import { requireLatest } from "../publications";
import type { PinnedInputs } from "../pinned-inputs";
import { recalculationSubject, requireRecalculation } from "../recalculation";
import { latestMotion, putMotion } from "../../committees/motion";
import { refuseIf } from "../../refusal";

/** Puts restated levels to the committee. Whoever loaded data since the last publication cannot vote on them. */
export const proposeRecalculation = command({
  name: "propose-recalculation",
  permission: "prepare",
  input: z.object({ indexId: identifier, hash: identifier, reason, statement }),
  async prepare({ indexId, hash, reason: note, statement }, context) {
    const { workspace, actor } = context;
    const { family, last, restated } = await requireRecalculation(context, indexId, hash);
    const { load } = await workspace.blobs.json<PinnedInputs>(last.inputsHash);
    const subjectId = recalculationSubject(last);

    return async (tx, now) => {
      await requireLatest(tx, family.id, last);
      const open = await latestMotion(tx, subjectId);
      refuseIf(open?.outcome === null && open.hash === hash ? "This is before the committee already." : null);
      const loads = await tx.dailyLoad.findMany({ where: { seq: { gt: load } }, select: { actorId: true } });
      const title = `Recalculation of ${family.name} from ${day(restated.dates[0] ?? "")}`;
      const motionId = await putMotion(
        tx,
        {
          kind: "recalculation",
          series: seriesOf(family),
          indexId: family.id,
          subjectId,
          hash,
          title,
          path: `/levels/${family.id}/versions`,
          preparerIds: [...new Set([actor.id, ...loads.map(({ actorId }) => actorId)])],
          departs: false,
          needsChair: false,
          byId: actor.id,
          note,
          statement,
        },
        now,
      );
      const event: LogEvent = {
        action: "propose-recalculation",
        summary: `Put “${title}” to the committee, restating ${counted(restated.dates.length, "day")}`,
        indexId: family.id,
        reviewId: subjectId,
        reason: note,
        details: { subject: subjectId, hash, statement },
      };
      return { events: [event], response: { motionId } };
    };
  },
});
