import { z } from "zod";
import { dayNumber } from "../../market/calendar-date";
import { day } from "../../wording/format";
import { seriesOf } from "../committees/committee";
import { readEvent, treatmentId } from "../events/stored-event";
import { calendarDate, identifier } from "../fields";
import { readMonths } from "../levels/differing-months";
import { calculatedAs, latestPublication } from "../levels/publications";
import { Refusal } from "../refusal";
import { readStanding } from "../reviews/standing";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { readRuleChange } from "../rulebooks/rule-changes";
import type { Workspace } from "../workspace";
import { MATTERS, type Matter } from "./matter";

export const MatterFields = z.object({
  about: z.enum(Object.keys(MATTERS) as Matter["about"][]).default("review"),
  reviewId: identifier.optional(),
  /** For an event or a level. */
  indexId: identifier.optional(),
  eventId: z.int("Give the event's number.").optional(),
  levelOn: calendarDate.optional(),
  changeId: identifier.optional(),
});

function needed<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Refusal("invalid", `Say ${what} it is about.`);
  return value;
}

/** Refuses what nobody outside could know of. An event needs no release, because the complaint may be that it had none. */
export async function findMatter(
  workspace: Workspace,
  given: z.output<typeof MatterFields>,
): Promise<{ matter: Matter; indexId: string }> {
  const { db } = workspace;
  const { about } = given;
  if (about === "review") {
    const { id, indexId, publications } = await readStanding(db, needed(given.reviewId, "which review"));
    if (publications.length === 0)
      throw new Refusal("conflict", "Nothing of that review has been published.");
    return { matter: { about, reviewId: id }, indexId };
  }
  if (about === "rule-change") {
    const { id, indexId } = await readRuleChange(db, needed(given.changeId, "which change of rules"));
    return { matter: { about, changeId: id }, indexId };
  }
  const indexId = needed(given.indexId, "which index");
  if (about === "event") {
    const { id } = await readEvent(db, needed(given.eventId, "which event"));
    const series = seriesOf(await currentRulebook(workspace, indexId));
    return { matter: { about, eventId: id, treatmentId: treatmentId(id, series) }, indexId };
  }
  const date = needed(given.levelOn, "which day's level");
  const { own, family } = await calculatedAs(workspace, indexId);
  const last = await latestPublication(db, family.id);
  const [month] = last
    ? (await readMonths(workspace, last.seriesHash, (one) => date.startsWith(one))).values()
    : [];
  if (!month?.days.includes(dayNumber(date)))
    throw new Refusal("invalid", `${own.name} has no published level for ${day(date)}.`);
  return { matter: { about, indexId: family.id, date }, indexId };
}
