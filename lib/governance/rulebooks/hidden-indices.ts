import type { Queries } from "../../db/database";
import type { CalendarDate } from "../../market/calendar-date";
import { dateIn } from "../../market/time-zone";
import { retiredFrom } from "../../rulebook/rule-versions";
import type { Rulebook } from "../../rulebook/rulebook";
import { day } from "../../wording/format";
import { Refusal, refuseIf } from "../refusal";
import type { Workspace } from "../workspace";
import { currentRulebook, ruleVersions } from "./current-rulebook";

type Library = Pick<Workspace, "rulebooks" | "now"> & { db: Queries };

/** Nothing that needs somebody may be out of sight, so an index that has started must be retired first. */
export async function whyNotHide(workspace: Library, indexId: string): Promise<string | null> {
  const { db } = workspace;
  const { name, zone } = await currentRulebook(workspace, indexId);
  if (await db.motion.findFirst({ where: { indexId, outcome: null } }))
    return `Something of ${name} is before its committee.`;
  const reviews = await db.review.findMany({
    where: { indexId, state: { not: "discarded" } },
    select: { state: true },
  });
  if (reviews.some(({ state }) => state !== "released")) return `A review of ${name} is open.`;
  const retired = retiredFrom(await ruleVersions(workspace, indexId));
  if (retired)
    return retired > dateIn(zone, workspace.now())
      ? `${name} runs until it is retired, from ${day(retired)}.`
      : null;
  const started = reviews.length > 0 || (await db.indexOpening.findFirst({ where: { indexId } }));
  return started ? `${name} is running. Its committee must retire it first.` : null;
}

/** Gives false if it was so already. */
export async function setHidden(workspace: Library, indexId: string, hidden: boolean): Promise<boolean> {
  const { hiddenIndex } = workspace.db;
  if (!hidden) return (await hiddenIndex.deleteMany({ where: { indexId } })).count > 0;
  refuseIf(await whyNotHide(workspace, indexId));
  return (await hiddenIndex.createMany({ data: { indexId }, skipDuplicates: true })).count > 0;
}

/** For whatever would start an index, or give it members from some day. */
export async function requireInUse(
  workspace: Library,
  { id, name }: Rulebook,
  from: CalendarDate,
): Promise<void> {
  const retired = retiredFrom(await ruleVersions(workspace, id));
  if (retired && retired <= from) throw new Refusal("conflict", `${name} is retired from ${day(retired)}.`);
  if (await workspace.db.hiddenIndex.findUnique({ where: { indexId: id } }))
    throw new Refusal("conflict", `${name} is hidden. An administrator can list it again under Rulebooks.`);
}
