import { z } from "zod";
import { pointsOf } from "../../../levels/series";
import { WHOLE } from "../../../levels/timeline-input";
import type { LogEvent } from "../../../ledger/append";
import type { Rulebook } from "../../../rulebook/rulebook";
import { counted, day, indexLevel } from "../../../wording/format";
import { command } from "../../command";
import { closeMotion } from "../../committees/motion";
import { calendarDate, identifier } from "../../fields";
import { draftLevels, whyNotPublish, type Draft } from "../../levels/draft-levels";
import { managedFamily, savePublication } from "../../levels/publications";
import { recalculationSubject } from "../../levels/recalculation";
import { Refusal, refuseIf } from "../../refusal";

const BASE = "Give a base value from 1 to 1,000,000.";

/** Adds days, or variants that had no data, to the published series. It refuses to change a published figure. */
export const publishLevels = command({
  name: "publish-levels",
  permission: "release",
  input: z.object({
    indexIds: z.array(identifier).min(1, "Choose an index.").max(200),
    through: calendarDate.optional(),
    /** For an index's first levels. */
    base: z.coerce.number(BASE).min(1, BASE).max(1e6, BASE).optional(),
    from: calendarDate.optional(),
    /** The last load of daily data that whoever publishes has seen. */
    load: z.int().optional(),
  }),
  async prepare({ indexIds, load, ...options }, context) {
    const { workspace, actor } = context;
    const ready: { family: Rulebook; draft: Draft }[] = [];
    for (const indexId of indexIds) {
      const family = await managedFamily(context, indexId);
      if (ready.some((other) => other.family.id === family.id)) continue;
      const draft = await draftLevels(workspace, family.id, options);
      if ((load ?? draft.inputs.pinned.load) !== draft.inputs.pinned.load)
        throw new Refusal("conflict", "More daily data has been loaded since. Check the levels again.");
      if (draft.last && (options.base ?? options.from) !== undefined)
        throw new Refusal("invalid", `${family.name} has its base already, from ${day(draft.last.from)}.`);
      const obstacle = whyNotPublish(draft);
      refuseIf(obstacle && `${family.name}: ${obstacle}`);
      ready.push({ family, draft });
    }

    return async (tx, at) => {
      const events: LogEvent[] = [];
      for (const { family, draft } of ready) {
        const { version, engine, through } = await savePublication(tx, draft, draft.last, {
          actor,
          at,
        });
        if (draft.last) await closeMotion(tx, recalculationSubject(draft.last), "void", at);
        const { lastMonths, newFlags: flags, series } = draft;
        const days = draft.newDates.length > 0 ? counted(draft.newDates.length, "day") : "more variants";
        events.push({
          action: "publish-levels",
          summary: `Published ${days} of levels of ${family.name}${flags.length > 0 ? `, with ${counted(flags.length, "flag")}` : ""}`,
          indexId: family.id,
          after: `${indexLevel(pointsOf(lastMonths, WHOLE, "capital USD").at(-1)?.value ?? NaN)} on ${day(through)}`,
          details: { version, engine, series: series.seriesHash, inputs: draft.inputs.hash },
        });
      }
      return { events, response: { days: Math.max(...ready.map(({ draft }) => draft.newDates.length)) } };
    };
  },
});
