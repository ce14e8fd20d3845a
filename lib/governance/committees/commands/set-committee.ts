import { z } from "zod";
import { changeAccess } from "../../access/change-access";
import { command } from "../../command";
import { requireSeries } from "../guards";
import { identifier, reason } from "../../fields";
import { QUORUM } from "../../limits";
import { Refusal } from "../../refusal";

const people = (message: string): z.ZodType<string[], string[]> =>
  z
    .array(identifier)
    .min(1, message)
    .transform((ids) => [...new Set(ids)].sort());

/** Once it takes effect, approvals are counted afresh against whoever sits on the committee. */
export const setCommittee = command({
  name: "set-committee",
  permission: "administer",
  input: z.object({
    series: identifier,
    chairId: identifier,
    memberIds: people("Choose the members."),
    managerIds: people("Choose at least one index manager."),
    quorum: z.int().min(QUORUM, `The quorum must be at least ${QUORUM}.`),
    higherQuorum: z.int(),
    reason,
  }),
  async prepare({ reason: why, ...committee }, context) {
    const { series, chairId, memberIds, quorum, higherQuorum } = committee;
    await requireSeries(context.workspace, series);
    if (!memberIds.includes(chairId)) throw new Refusal("invalid", "The chair must be one of the members.");
    if (higherQuorum < quorum)
      throw new Refusal(
        "invalid",
        "The quorum for a departure from the rules cannot be lower than the ordinary one.",
      );
    if (higherQuorum > memberIds.length)
      throw new Refusal("invalid", `A quorum of ${higherQuorum} needs at least ${higherQuorum} members.`);

    return (tx, now) =>
      changeAccess(context, tx, { change: { kind: "committee", seats: committee }, reason: why }, now);
  },
});
