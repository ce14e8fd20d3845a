import { z } from "zod";
import { command } from "../../command";
import { OnRevision } from "../../fields";
import { answerItems } from "../answer-items";
import { loadForChange } from "../revise-review";

export const acceptChanges = command({
  name: "accept-changes",
  permission: "prepare",
  input: OnRevision.extend({ subjects: z.array(z.string()).min(1, "Choose a change to accept.") }),
  prepare: async (input, context) =>
    answerItems(context, await loadForChange(context, input), input.subjects, null),
});
