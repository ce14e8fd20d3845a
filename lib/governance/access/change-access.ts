import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { either, moment, together } from "../../wording/format";
import type { Context } from "../command";
import { Refusal } from "../refusal";
import { planChange, type AccessChange, accountOpenedBy } from "./access-change";
import { readRoster } from "./roster";
import { consentersTo, wideningOf } from "./widening";

/** Set if the change has been held for a second person's consent. */
export interface Held {
  requestId?: string;
  /** Says for whom. */
  waiting?: string;
}

/** Every change of access goes through here. It is made at once, unless it could widen its author's own. */
export async function changeAccess(
  { workspace, actor }: Context,
  tx: Queries,
  { change, reason }: { change: AccessChange; reason?: string },
  now: Date,
): Promise<{ events: LogEvent[]; response: Held }> {
  const roster = await readRoster(workspace, tx);
  const { subject, title, before, after, make, ...planned } = planChange(roster, change);
  const widening = wideningOf(roster, planned.roster, change, actor.id);
  const { series } = widening;
  await tx.accessRequest.updateMany({
    where: { subject, outcome: null },
    data: { outcome: "replaced", decidedById: actor.id, decidedAt: now },
  });
  async function made(): Promise<LogEvent[]> {
    const opened = accountOpenedBy(change);
    if (opened && opened !== actor.id && roster.atWork.length > 0)
      await tx.user.update({ where: { id: opened }, data: { linkFromId: actor.id } });
    return (await make(tx, now)).map((event) => ({ ...event, reason }));
  }
  if (series.length === 0) return { events: await made(), response: {} };

  const opens = `the embargoed work of ${together(series)}`;
  const { people, shutOut } = consentersTo(roster, widening, actor.id, now);
  if (shutOut)
    throw new Refusal(
      "conflict",
      `This opens ${opens}, which needs a second person's consent, and nobody is left to give it. Give ${shutOut.name} their access back, or wait until ${moment(shutOut.until.toISOString())}.`,
    );
  if (people.length === 0) {
    const summary = `Opened ${opens} with no second person to consent`;
    const alone: LogEvent = { action: "widen-access-alone", summary, after: title, details: { series } };
    return { events: [...(await made()), alone], response: {} };
  }

  const id = randomUUID();
  const asked = { subject, title, before, after, reason, series };
  await tx.accessRequest.create({
    data: { id, byId: actor.id, change: JSON.stringify(change), ...asked, at: now },
  });
  if (change.kind === "link")
    await tx.invitation.updateMany({ where: { userId: change.userId }, data: { held: true } });
  const summary = `Asked for consent, because it opens ${opens}: ${title}`;
  const waits = change.kind === "link" ? "The link will work" : "The change will be made";
  return {
    events: [{ action: "request-access", summary, reason, before, after, details: { request: id, series } }],
    response: {
      requestId: id,
      waiting: `${waits} once ${either(people.map(({ name }) => name))} consents, because it opens embargoed work that you cannot see.`,
    },
  };
}
