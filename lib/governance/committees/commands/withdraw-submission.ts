import { z } from "zod";
import { command } from "../../command";
import { actOnMotion, withdrawing } from "../act-on-motion";
import { identifier, reason } from "../../fields";

/** Takes a motion of any kind back from the committee. Its votes lapse, and stay on the record. */
export const withdrawSubmission = command({
  name: "withdraw-submission",
  permission: "prepare",
  input: z.object({ motionId: identifier, reason }),
  prepare: (input, context) =>
    actOnMotion(context, input.motionId, withdrawing(context.actor, input.reason), () => ({})),
});
