import { z } from "zod";
import { day, upperFirst } from "../../../wording/format";
import { command } from "../../command";
import { whyNotManage } from "../../committees/committee";
import { carryMotion, readMotion } from "../../committees/motion";
import { whyClosed } from "../../committees/tally";
import { Refusal, refuseIf } from "../../refusal";
import { latestDelegations, whyTooLate } from "../delegation";
import { describeScope, type Scope } from "../scope";

/** Puts a delegation that has its quorum in force, in place of any that the series had. */
export const releaseDelegation = command({
  name: "release-delegation",
  permission: "release",
  input: z.object({ delegationId: z.int32("Give the delegation's number.") }),
  prepare({ delegationId: id }, { workspace, actor }) {
    return async (tx, now) => {
      const row = await tx.delegation.findUnique({ where: { id } });
      if (!row) throw new Refusal("not-found", "There is no such delegation.");
      const { series, motionId, scope, until } = row;
      const [motion, library] = [await readMotion(tx, motionId), { ...workspace, db: tx }];
      refuseIf(
        whyNotManage(motion.committee, actor) ?? whyClosed(motion) ?? (await whyTooLate(library, motionId)),
      );
      const earlier = (await latestDelegations(library)).get(series);
      const { approvers: approvedBy, needed: quorum } = await carryMotion(
        tx,
        motion.subjectId,
        motion.hash,
        now,
      );
      await tx.delegation.update({ where: { id }, data: { grantedAt: now } });
      const event = {
        action: "release-delegation",
        summary: `Put delegation ${id} of the ${series} committee in force`,
        indexId: motion.indexId,
        before: earlier?.state === "in-force" ? `Delegation ${earlier.id}` : "No delegation",
        after: `${upperFirst(describeScope(scope as Scope[]))}, until ${day(until)}`,
        details: { delegation: id, series, scope, until, approvedBy, quorum },
      } as const;
      return { events: [event], response: {} };
    };
  },
});
