import type { LogEvent } from "../../../ledger/append";
import { packJson, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { loadForManager, OnProposal, savePreparer, whyNotSubmit } from "../policy";
import { contentOf } from "../stored-event";
import { storableText } from "../../fields";
import { putMotion } from "../../committees/motion";
import { refuseIf } from "../../refusal";

export const submitEvent = command({
  name: "submit-event",
  permission: "prepare",
  input: OnProposal.extend({ note: storableText(4000).optional() }),
  async prepare(input, context) {
    const { actor } = context;
    const { proposal, lock } = await loadForManager(context, input);
    refuseIf(whyNotSubmit(proposal, actor));
    const { id, event, series, hash, departs, needsChair, indices } = proposal;
    const shown = packJson(contentOf(proposal));

    return async (tx, now) => {
      await lock(tx);
      await saveBlobs(tx, [shown]);
      const [indexId, note] = [indices[0]?.index ?? null, input.note || null];
      const preparerIds = await savePreparer(tx, proposal, actor);
      const title = `${event.title} (${series})`;
      await putMotion(
        tx,
        {
          kind: "event",
          series,
          indexId,
          subjectId: id,
          hash,
          title,
          path: `/events/${event.id}`,
          preparerIds,
          departs,
          needsChair,
          byId: actor.id,
          note,
        },
        now,
      );
      const entry: LogEvent = {
        action: "submit-event",
        summary: `Submitted “${event.title}” to the ${series} committee`,
        reviewId: id,
        indexId,
        reason: note,
        details: { event: event.id, hash, treatment: shown.hash },
      };
      return { events: [entry], response: {} };
    };
  },
});
