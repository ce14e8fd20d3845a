import { z } from "zod";
import { command } from "../../command";
import { readCommittee, type Committee } from "../../committees/committee";
import { requireSeries } from "../../committees/guards";
import { identifier, reason } from "../../fields";
import { QUORUM } from "../../limits";
import { Refusal } from "../../refusal";
import { may, type Permission } from "../../roles";

const people = (message: string): z.ZodType<string[], string[]> =>
  z
    .array(identifier)
    .min(1, message)
    .transform((ids) => [...new Set(ids)].sort());

/** Takes effect at once: approvals are counted afresh against whoever sits on the committee. */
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
  async prepare({ reason: why, ...committee }, { workspace }) {
    const { series, chairId, memberIds, managerIds, quorum, higherQuorum } = committee;
    await requireSeries(workspace, series);
    if (!memberIds.includes(chairId)) throw new Refusal("invalid", "The chair must be one of the members.");
    if (higherQuorum < quorum)
      throw new Refusal(
        "invalid",
        "The quorum for a departure from the rules cannot be lower than the ordinary one.",
      );
    if (higherQuorum > memberIds.length)
      throw new Refusal("invalid", `A quorum of ${higherQuorum} needs at least ${higherQuorum} members.`);

    return async (tx) => {
      const users = new Map((await tx.user.findMany()).map((user) => [user.id, user]));
      const allHave = (ids: readonly string[], permission: Permission): boolean =>
        ids.every((id) => users.get(id)?.active && may(users.get(id) ?? { roles: [] }, permission));
      if (!allHave(memberIds, "vote") || !allHave(managerIds, "prepare"))
        throw new Refusal("invalid", "Each member and manager must be active, and have that role.");
      const names = (ids: readonly string[] | null): string =>
        ids?.map((id) => users.get(id)?.name).join(", ") ?? "everyone with the role";
      const describe = (set: Committee): string =>
        `Chair: ${set.chairId ? names([set.chairId]) : "none"}. Members: ${names(set.memberIds)}. Managers: ${names(set.managerIds)}. Quorum ${set.quorum}, or ${set.higherQuorum} for a departure.`;

      const before = describe(await readCommittee(tx, series));
      await tx.committee.upsert({ where: { series }, create: committee, update: committee });
      return {
        events: [
          {
            action: "set-committee",
            summary: `Set the ${series} committee`,
            reason: why,
            before,
            after: describe(committee),
            details: committee,
          },
        ],
        response: {},
      };
    };
  },
});
