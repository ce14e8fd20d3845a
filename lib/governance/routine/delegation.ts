import type { Queries } from "../../db/database";
import type { CalendarDate } from "../../market/calendar-date";
import { day } from "../../wording/format";
import { readClocks } from "../rulebooks/today";
import type { Workspace } from "../workspace";
import type { Scope } from "./scope";

export interface Delegation {
  id: number;
  series: string;
  motionId: string;
  scope: Scope[];
  until: CalendarDate;
  state: "in-force" | "ended" | "revoked";
  revocation: { byId: string; at: string; text: string } | null;
}

type Library = Pick<Workspace, "rulebooks" | "now"> & { db: Queries };

/** The last that each series' committee granted, whether or not it is still in force. */
export async function latestDelegations(workspace: Library): Promise<Map<string, Delegation>> {
  const rows = await workspace.db.delegation.findMany({
    where: { grantedAt: { not: null } },
    orderBy: { id: "asc" },
  });
  if (rows.length === 0) return new Map();
  const { todayOf } = await readClocks(workspace);
  return new Map(
    rows.map(({ id, series, motionId, scope, until, revokedAt, revokedBy, revocation }) => [
      series,
      {
        ...{ id, series, motionId, until, scope: scope as Scope[] },
        state: revokedAt ? "revoked" : until < todayOf(series) ? "ended" : "in-force",
        revocation: revokedAt && {
          byId: revokedBy ?? "",
          at: revokedAt.toISOString(),
          text: revocation ?? "",
        },
      },
    ]),
  );
}

/** Null while it is in force. */
export function whyLapsed({ id, state, until }: Delegation): string | null {
  if (state === "in-force") return null;
  return state === "revoked"
    ? `Delegation ${id} has been revoked.`
    : `Delegation ${id} ended on ${day(until)}.`;
}

/** The subject is a series' next delegation, so whoever stands aside from it stays aside until one is granted. */
export async function delegationSubject(db: Queries, series: string): Promise<string> {
  return `delegation:${series}:${(await db.delegation.count({ where: { series, grantedAt: { not: null } } })) + 1}`;
}

/** Why a delegation that is before its committee can no longer be granted. */
export async function whyTooLate(workspace: Library, motionId: string): Promise<string | null> {
  const { series, until } = await workspace.db.delegation.findUniqueOrThrow({ where: { motionId } });
  return until < (await readClocks(workspace)).todayOf(series)
    ? `Its last day, ${day(until)}, has passed.`
    : null;
}
