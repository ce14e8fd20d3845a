import { z } from "zod";
import { dayNumber, isWeekend } from "../../../market/calendar-date";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { calendarDate, identifier, reason } from "../../fields";
import { latestPublication, managedFamily } from "../../levels/publications";
import { Refusal, refuseIf } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";
import { todayOfIndex } from "../../rulebooks/today";
import { recordEvents } from "../record-events";

/** Puts an extra re-weighting on record as an event. It is priced at the last published close. */
export const openReweighting = command({
  name: "open-reweighting",
  permission: "prepare",
  input: z.object({ indexId: identifier, date: calendarDate, reason }),
  async prepare({ indexId, date, reason: why }, context) {
    const { workspace } = context;
    const family = await managedFamily(context, indexId);
    const { name, capping } = await currentRulebook(workspace, indexId, date);
    refuseIf(
      capping ? null : `${name} has no limits and goes by float cap, so there is nothing to set again.`,
    );
    const pricedOn = (await latestPublication(workspace.db, family.id))?.through;
    if (!pricedOn)
      throw new Refusal(
        "conflict",
        `Publish the levels of ${name} first. The new weights use its last close.`,
      );
    const today = await todayOfIndex(workspace, indexId);
    if (date <= today || date <= pricedOn || isWeekend(dayNumber(date)))
      throw new Refusal("invalid", `Choose a weekday after ${day(today > pricedOn ? today : pricedOn)}.`);
    const facts = { type: "reweighting", id: indexId, name, announcedOn: pricedOn, date } as const;
    return recordEvents(workspace, [{ facts }], { reason: why });
  },
});
