import type { Context } from "../governance/command";
import type { DeliveryState } from "../governance/messages/deliveries";
import type { Workspace } from "../governance/workspace";

export interface WebhookRow {
  id: string;
  name: string;
  url: string;
  /** The subscriber of whose indices alone it is told. */
  owner: string | null;
  createdAt: string;
  disabledAt: string | null;
}

export interface DeliveryRow {
  id: string;
  to: string;
  /** Null for e-mail. */
  type: string | null;
  subject: string;
  state: DeliveryState;
  attempts: number;
  outcome: string | null;
  at: string;
}

export const DELIVERIES_SHOWN = 100;

export async function listWebhooks({ db }: Workspace, userId?: string): Promise<WebhookRow[]> {
  const webhooks = await db.webhook.findMany({
    where: { userId },
    omit: { secret: true },
    orderBy: { name: "asc" },
  });
  const owners = await db.user.findMany({
    where: { id: { in: webhooks.flatMap((own) => own.userId ?? []) } },
  });
  return webhooks.map(({ userId: ownerId, ...webhook }) => ({
    ...webhook,
    owner: owners.find(({ id }) => id === ownerId)?.name ?? null,
    createdAt: webhook.createdAt.toISOString(),
    disabledAt: webhook.disabledAt?.toISOString() ?? null,
  }));
}

/**
 * The latest to webhooks, and the e-mail that is in trouble. An administrator may be outside the embargo, and so
 * is not shown what awaits whom.
 */
export async function listDeliveries({ db }: Workspace, undelivered: boolean): Promise<DeliveryRow[]> {
  const trouble = { state: { in: ["pending", "failed"] } };
  const deliveries = await db.delivery.findMany({
    where: {
      OR: [
        { webhookId: { not: null }, ...(undelivered && trouble) },
        { ...trouble, attempts: { gt: 0 } },
      ],
    },
    omit: { body: true },
    include: { webhook: { select: { name: true } } },
    orderBy: [{ createdAt: "desc" }, { key: "asc" }],
    take: DELIVERIES_SHOWN,
  });
  const people = await db.user.findMany({ select: { id: true, email: true } });
  return deliveries.map(({ id, webhook, userId, type, subject, state, attempts, outcome, ...times }) => ({
    id,
    to: webhook?.name ?? people.find((person) => person.id === userId)?.email ?? "",
    type: webhook && type,
    subject: type === "tasks" ? "Something awaits them" : subject,
    state: state as DeliveryState,
    attempts,
    outcome,
    at: (times.triedAt ?? times.createdAt).toISOString(),
  }));
}

export async function mailChoice({
  workspace: { db },
  actor,
}: Context): Promise<{ email: string; tasks: boolean; notices: boolean }> {
  const { email } = await db.user.findUniqueOrThrow({ where: { id: actor.id } });
  const chosen = await db.mailChoice.findUnique({ where: { userId: actor.id } });
  return { email, tasks: chosen?.tasks ?? true, notices: chosen?.notices ?? true };
}
