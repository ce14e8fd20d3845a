import { openingPath } from "../../../history/opening";
import type { LogEvent } from "../../../ledger/append";
import { packJson, saveAhead, saveBlobs } from "../../../ledger/blobs";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { latestMotion, putMotion } from "../../committees/motion";
import { identifier, reason } from "../../fields";
import { managedFamily } from "../../levels/publications";
import { buildOpening, GivenOpening } from "../build-opening";
import { describeOpening } from "../describe-opening";
import { whyNotOpen } from "../policy";
import { openingSubject, releasedOpening } from "../stored-opening";
import { refuseIf } from "../../refusal";

/** Puts a running index, or a correction of its opening, to the committee. It replaces any that is before it. */
export const proposeOpening = command({
  name: "propose-opening",
  permission: "prepare",
  input: GivenOpening.extend({ indexId: identifier, reason }),
  async prepare({ indexId: wanted, reason: note, ...given }, context) {
    const { workspace, actor } = context;
    const family = await managedFamily(context, wanted);
    const [indexId, series] = [family.id, seriesOf(family)];
    const { opening, blobs } = await buildOpening(workspace, indexId, given);
    const packed = packJson(opening);
    const { hash } = packed;
    const unsaved = await saveAhead(workspace.db, [...blobs, packed]);

    return async (tx, now) => {
      await requireManager(tx, series, actor);
      refuseIf(await whyNotOpen(tx, opening));
      const inForce = await releasedOpening(tx, indexId);
      refuseIf(inForce?.hash === hash ? "The index has been brought in exactly so already." : null);
      const subjectId = openingSubject(indexId, inForce);
      const last = await latestMotion(tx, subjectId);
      refuseIf(last?.outcome === null && last.hash === hash ? "This is before the committee already." : null);
      await saveBlobs(tx, unsaved);
      const title = `${inForce ? "Correct the opening of" : "Bring in"} ${family.name}, as of ${day(opening.date)}`;
      const motionId = await putMotion(
        tx,
        {
          ...{ kind: "opening", series, indexId, subjectId, hash, title, note },
          path: openingPath(indexId),
          preparerIds: [...new Set([...(last?.preparerIds ?? []), actor.id])],
          departs: false,
          needsChair: false,
          byId: actor.id,
        },
        now,
      );
      const event: LogEvent = {
        action: "propose-opening",
        summary: `Put “${title}” to the committee`,
        indexId,
        reviewId: subjectId,
        reason: note,
        after: describeOpening(opening),
        details: {
          subject: subjectId,
          hash,
          files: Object.fromEntries(opening.files.map((file) => [file.kind, file.hash])),
        },
      };
      return { events: [event], response: { motionId, hash, doubts: opening.doubts } };
    };
  },
});
