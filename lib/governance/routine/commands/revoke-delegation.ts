import { z } from "zod";
import { command } from "../../command";
import { whyNotSit } from "../../committees/committee";
import { readMotion } from "../../committees/motion";
import { reason } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { latestDelegations, whyLapsed } from "../delegation";

/** One member is enough, as one is to reject a motion: it only gives the work back to the committee. */
export const revokeDelegation = command({
  name: "revoke-delegation",
  permission: "vote",
  input: z.object({ delegationId: z.int32("Give the delegation's number."), reason }),
  prepare({ delegationId: id, reason: why }, { workspace, actor }) {
    return async (tx, now) => {
      const latest = await latestDelegations({ ...workspace, db: tx });
      const delegation = [...latest.values()].find((own) => own.id === id);
      if (!delegation) throw new Refusal("conflict", `Delegation ${id} is not in force.`);
      const { series, motionId } = delegation;
      const { committee, indexId } = await readMotion(tx, motionId);
      refuseIf(whyNotSit(committee, actor) ?? whyLapsed(delegation));
      await tx.delegation.update({
        where: { id },
        data: { revokedAt: now, revokedBy: actor.id, revocation: why },
      });
      const event = {
        action: "revoke-delegation",
        summary: `Revoked delegation ${id} of the ${series} committee`,
        indexId,
        reason: why,
        before: "In force",
        after: "Revoked",
        details: { delegation: id, series },
      } as const;
      return { events: [event], response: {} };
    };
  },
});
