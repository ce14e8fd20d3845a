import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { monthName } from "../../../wording/format";
import { command } from "../../command";
import { OnRevision, reason, statement } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { loadAsInsider } from "../embargo";
import { whyNotAmend } from "../policy";
import { latestRelease } from "../releases";
import { reviseReview } from "../revise-review";
import { STAGE_LABELS } from "../stage";

/** The only way to change what has been fixed in public. What was released stays in force until this is released. */
export const openAmendment = command({
  name: "open-amendment",
  permission: "prepare",
  input: OnRevision.extend({ kind: z.enum(["amendment", "recalculation"]), reason, statement }),
  async prepare(input, context) {
    const review = await loadAsInsider(context, input);
    refuseIf(whyNotAmend(review, context.actor));
    const latest = await latestRelease(context.workspace.db, review.indexId);
    if (latest && latest.month > review.month)
      throw new Refusal(
        "conflict",
        `The ${monthName(latest.month)} review has replaced this one. Amend that instead.`,
      );

    const details = { kind: input.kind, reason: input.reason, statement: input.statement };
    const amends = { revision: review.publications.at(-1)?.revisionHash ?? "", ...details };
    const event: LogEvent = {
      action: "open-amendment",
      summary: `Opened ${input.kind === "amendment" ? "an" : "a"} ${input.kind}`,
      reason: input.reason,
      before: STAGE_LABELS[review.stage],
      after: STAGE_LABELS.draft,
      details,
    };
    return reviseReview(context, review, { amends, events: () => [event] });
  },
});
