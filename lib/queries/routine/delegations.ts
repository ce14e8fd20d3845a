import type { Motion } from "../../governance/committees/motion";
import { currentMotions } from "../../governance/committees/subjects";
import type { Workspace } from "../../governance/workspace";
import type { Scope } from "../../governance/routine/scope";
import type { CalendarDate } from "../../market/calendar-date";

const REJECTION_SHOWN_MS = 7 * 86_400_000;

export interface ProposedDelegation {
  id: number;
  scope: Scope[];
  until: CalendarDate;
  motion: Motion;
}

/** Those that are before a committee, and any that one has rejected in the last week. */
export async function proposedDelegations(workspace: Workspace): Promise<ProposedDelegation[]> {
  const latest = await workspace.db.delegation.findMany({ orderBy: { id: "desc" }, distinct: ["series"] });
  const closedAt = { gte: new Date(workspace.now().getTime() - REJECTION_SHOWN_MS) };
  const motions = await currentMotions(workspace, {
    id: { in: latest.map(({ motionId }) => motionId) },
    OR: [{ outcome: null }, { outcome: "rejected", closedAt }],
  });
  return motions.flatMap((motion) => {
    const row = latest.find(({ motionId }) => motionId === motion.id);
    return row ? { id: row.id, scope: row.scope as Scope[], until: row.until, motion } : [];
  });
}
