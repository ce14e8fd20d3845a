import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { lowerFirst } from "../../../wording/format";
import { command, type Commit } from "../../command";
import { actOnMotion, Ballot, voting } from "../act-on-motion";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";

/** The same vote on several treatments. Each is cast and logged on its own motion, and a refusal of one casts none. */
export const voteOnMotions = command({
  name: "vote-on-motions",
  permission: "vote",
  input: z
    .object({
      motionIds: z
        .array(identifier, "Choose what to vote on.")
        .min(1, "Choose what to vote on.")
        .max(1000, "Vote on at most 1,000 at once.")
        .transform((ids) => [...new Set(ids)]),
    })
    .and(Ballot),
  async prepare(input, context) {
    const votes: [id: string, cast: Commit<object>][] = [];
    for (const id of input.motionIds)
      votes.push([id, await actOnMotion(context, id, voting(context.actor, input), () => ({}))]);
    const motions = await context.workspace.db.motion.findMany({ where: { id: { in: input.motionIds } } });
    const other = motions.find(({ kind }) => kind !== "event");
    if (other)
      throw new Refusal("invalid", `“${other.title}” is not an event, so it needs a vote of its own.`);

    return async (tx, now) => {
      const events: LogEvent[] = [];
      for (const [id, cast] of votes) {
        const done = await cast(tx, now).catch((error: unknown) => {
          const title = motions.find((motion) => motion.id === id)?.title;
          throw error instanceof Refusal
            ? new Refusal(error.kind, `“${title}”: ${lowerFirst(error.message)}`)
            : error;
        });
        events.push(...done.events);
      }
      return { events, response: { votes: votes.length } };
    };
  },
});
