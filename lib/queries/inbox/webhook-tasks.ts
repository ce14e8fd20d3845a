import type { Context } from "../../governance/command";
import { may } from "../../governance/roles";
import type { InboxItem } from "./inbox-item";

export async function webhookTasks({ workspace: { db }, actor }: Context): Promise<InboxItem[]> {
  if (!may(actor, "administer")) return [];
  const disabled = await db.webhook.findMany({
    where: { disabledAt: { not: null } },
    select: { name: true },
  });
  return disabled.map(({ name }) => ({
    title: `The webhook “${name}” is disabled`,
    detail: "Its receiver asked to be sent nothing more.",
    action: "Enable or remove it",
    href: "/messages",
  }));
}
