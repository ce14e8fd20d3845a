import { z } from "zod";
import { command } from "../../command";
import { OnRevision, reason, statement } from "../../fields";
import { answerItems } from "../answer-items";
import { loadForChange } from "../revise-review";

/** Waives an untested screen, acknowledges a finding or makes a determination, whichever the item needs. */
export const answerFinding = command({
  name: "answer-finding",
  permission: "prepare",
  input: OnRevision.extend({ subject: z.string(), reason, statement }),
  prepare: async (input, context) =>
    answerItems(context, await loadForChange(context, input), [input.subject], input.reason, input.statement),
});
