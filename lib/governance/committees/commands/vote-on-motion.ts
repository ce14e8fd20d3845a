import { z } from "zod";
import { command } from "../../command";
import { actOnMotion, Ballot, voting } from "../act-on-motion";
import { identifier } from "../../fields";

/** Casts or changes a vote on a motion of any kind. */
export const voteOnMotion = command({
  name: "vote-on-motion",
  permission: "vote",
  input: z.object({ motionId: identifier }).and(Ballot),
  prepare: (input, context) => actOnMotion(context, input.motionId, voting(context.actor, input), () => ({})),
});
