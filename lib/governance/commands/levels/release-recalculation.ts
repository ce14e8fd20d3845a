import { z } from "zod";
import { upgradeName } from "../../../wording/explain-upgrade";
import { command } from "../../command";
import { identifier } from "../../fields";
import { readSeries, savePublication } from "../../levels/publications";
import { recalculationSubject, requireRecalculation } from "../../levels/recalculation";
import { recalculationNotice } from "../../levels/recalculation-notice";
import { carryMotion } from "../../committees/motion";
import { publishNotice } from "../../messages/publish-notice";

/** Publishes exactly the levels that the committee approved, as a new version, with a notice. The old one is kept. */
export const releaseRecalculation = command({
  name: "release-recalculation",
  permission: "release",
  input: z.object({ indexId: identifier, hash: identifier }),
  async prepare({ indexId, hash }, context) {
    const due = await requireRecalculation(context, indexId, hash);
    const { family, last, series, inputs } = due;
    const published = [...(await readSeries(context.workspace, last)).values()];

    return async (tx, at) => {
      const motion = await carryMotion(tx, recalculationSubject(last), hash, at);
      const { version, engine } = await savePublication(tx, { ...due, motionId: motion.id }, last, {
        actor: context.actor,
        at,
      });
      await publishNotice(
        tx,
        {
          indexId: family.id,
          kind: "recalculation",
          ...recalculationNotice(due, published, motion.note ?? ""),
        },
        at,
      );
      const event = {
        action: "release-recalculation",
        summary: `Released “${motion.title}”${due.upgrade ? `, ${due.upgrade.alone ? "all" : "partly"} owing to the ${upgradeName(due.upgrade)}` : ""}`,
        indexId: family.id,
        reason: motion.note,
        before: `Version ${last.version}`,
        after: `Version ${version}`,
        details: {
          hash,
          version,
          engine,
          series: series.seriesHash,
          inputs: inputs.hash,
          approvers: motion.approvers,
        },
      };
      return { events: [event], response: { version } };
    };
  },
});
