import type { Queries } from "../../db/database";
import { either } from "../../wording/format";
import { ACCESS_REQUEST_DAYS } from "../limits";
import { Refusal } from "../refusal";
import { may, type Actor } from "../roles";
import type { Workspace } from "../workspace";
import { planChange, type AccessChange, type Planned } from "./access-change";
import { readRoster, type Roster } from "./roster";
import { consentersTo, wideningOf } from "./widening";

type Named = { id: string; name: string };

export interface AccessRequest {
  id: string;
  by: Named;
  at: string;
  change: AccessChange;
  title: string;
  before: string | null;
  after: string;
  reason: string | null;
  series: string[];
  state: "open" | "lapsed" | "consented" | "refused" | "withdrawn" | "replaced";
  decision: { by: Named; at: string; text: string | null } | null;
  /** Why one that nobody decided can no longer be granted. */
  lapse: string | null;
  /** While it is open: who can decide it now, the accounts that would gain, and the change as it would be made. */
  open: { consenters: Named[]; accountIds: string[]; planned: Planned } | null;
}

type Filter = NonNullable<Parameters<Queries["accessRequest"]["findMany"]>[0]>["where"];

/** The latest first. An open one is judged afresh against the roster as it is now. */
export async function listAccessRequests(
  workspace: Workspace,
  where: Filter,
  db: Queries = workspace.db,
): Promise<AccessRequest[]> {
  const rows = await db.accessRequest.findMany({ where, orderBy: { at: "desc" } });
  if (rows.length === 0) return [];
  const [roster, now] = [await readRoster(workspace, db), workspace.now()];
  const named = (id: string): Named => ({
    id,
    name: roster.accounts.find((one) => one.id === id)?.name ?? "",
  });
  return rows.map(({ id, byId, at, title, before, after, reason, series, outcome, ...row }) => {
    const asked = {
      ...{ id, title, before, after, reason, series },
      by: named(byId),
      at: at.toISOString(),
      change: JSON.parse(row.change) as AccessChange,
    };
    if (outcome && row.decidedById && row.decidedAt) {
      const decision = { by: named(row.decidedById), at: row.decidedAt.toISOString(), text: row.comment };
      return { ...asked, state: outcome as AccessRequest["state"], decision, lapse: null, open: null };
    }
    const judged = judge(roster, asked, now);
    return typeof judged === "string"
      ? { ...asked, state: "lapsed", decision: null, lapse: judged, open: null }
      : { ...asked, state: "open", decision: null, lapse: null, open: judged };
  });
}

function judge(
  roster: Roster,
  { by, at, change, series, after }: Pick<AccessRequest, "by" | "at" | "change" | "series" | "after">,
  now: Date,
): NonNullable<AccessRequest["open"]> | string {
  if (now.getTime() - Date.parse(at) >= ACCESS_REQUEST_DAYS * 86_400_000)
    return `Nobody decided it within ${ACCESS_REQUEST_DAYS} days.`;
  if (!roster.accounts.some((one) => one.id === by.id && one.active && may(one, "administer")))
    return `${by.name} is no longer an administrator.`;
  try {
    const planned = planChange(roster, change);
    const widening = wideningOf(roster, planned.roster, change, by.id);
    if (planned.after !== after || widening.series.some((one) => !series.includes(one)))
      return "It would now open more than, or other than, what was asked for.";
    const { people } = consentersTo(roster, { ...widening, series }, by.id, now);
    return {
      consenters: people.map(({ id, name }) => ({ id, name })),
      accountIds: widening.accountIds,
      planned,
    };
  } catch (error) {
    if (error instanceof Refusal) return `It no longer fits: ${error.message}`;
    throw error;
  }
}

export async function readAccessRequest(
  workspace: Workspace,
  tx: Queries,
  id: string,
): Promise<AccessRequest> {
  const [request] = await listAccessRequests(workspace, { id }, tx);
  if (!request) throw new Refusal("not-found", "There is no such request.");
  return request;
}

export function whyNotDecide({ state, lapse, open, by }: AccessRequest, actor: Actor): string | null {
  if (!open) return lapse ?? `The request has been ${state === "consented" ? "granted" : state}.`;
  if (by.id === actor.id) return "You asked for this, so someone else must consent.";
  if (open.consenters.some(({ id }) => id === actor.id)) return null;
  return open.consenters.length > 0
    ? `This is for ${either(open.consenters.map(({ name }) => name))} to decide.`
    : "Those who could decide this have lost their access.";
}

/** Without consent a held link is destroyed, and an account that was made for it is shut. */
export async function closeRequest(
  tx: Queries,
  { id, change }: AccessRequest,
  data: {
    outcome: "consented" | "refused" | "withdrawn";
    decidedById: string;
    decidedAt: Date;
    comment?: string;
  },
): Promise<void> {
  await tx.accessRequest.update({ where: { id }, data });
  if (change.kind !== "link" || data.outcome === "consented") return;
  await tx.invitation.deleteMany({ where: { userId: change.userId, held: true } });
  await tx.user.updateMany({
    where: { id: change.userId, passwordHash: null, providerSubject: null },
    data: { active: false },
  });
}
