import type { LogEvent } from "../../../ledger/append";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { calendarDate, OnRevision, previewed } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { loadAsInsider } from "../embargo";
import { lockReview } from "../lock-review";
import { whyNotAnnounce } from "../policy";
import { preparePublication, storePublication } from "../publish";
import { STAGE_LABELS } from "../stage";
import { onRevision } from "../store-revision";

/** Publishes an approved revision as indicative, which ends its embargo. */
export const announceReview = command({
  name: "announce-review",
  permission: "release",
  input: OnRevision.extend({ revisableUntil: calendarDate, previewed }),
  async prepare(input, context) {
    const { revisableUntil } = input;
    const loaded = await loadAsInsider(context, input);
    refuseIf(whyNotAnnounce(loaded, context.actor));
    const { today, result } = loaded;
    const latest = result.dates.lastClose > today ? result.dates.lastClose : today;
    if (revisableUntil < today || revisableUntil > latest)
      throw new Refusal("invalid", `Choose a day from today to ${day(latest)}.`);
    const publishing = await preparePublication(context.workspace, loaded, revisableUntil, input.previewed);

    return async (tx, now) => {
      const review = await lockReview(tx, loaded);
      refuseIf(whyNotAnnounce(review, context.actor));
      const event: LogEvent = {
        action: "announce-review",
        summary: `Announced revision ${review.manifest.number} as indicative, revisable until ${day(revisableUntil)}`,
        before: STAGE_LABELS[review.stage],
        after: STAGE_LABELS.announced,
        details: (await storePublication(tx, review, publishing, now)).details,
      };
      return { events: onRevision(review.manifest, review.revisionHash, [event]), response: {} };
    };
  },
});
