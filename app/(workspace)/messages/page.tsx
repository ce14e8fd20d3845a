import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddWebhook } from "@/components/messages/add-webhook";
import { DeliveriesCard } from "@/components/messages/deliveries-card";
import { WebhooksCard } from "@/components/messages/webhooks-card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { sendsMail } from "@/lib/notify/settings";
import { listDeliveries, listWebhooks } from "@/lib/queries/messages";
import { isSubscriber } from "@/lib/governance/roles";
import { listPeople } from "@/lib/queries/people";

export const metadata: Metadata = { title: "E-mail and webhooks" };

export default async function MessagesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { workspace } = await guardPage("administer");
  const undelivered = singleValues(await searchParams).show === "undelivered";
  const subscribers = (await listPeople(workspace)).filter((person) => person.active && isSubscriber(person));
  return (
    <>
      <PageHeader
        title="E-mail and webhooks"
        description="Webhooks tell other systems what has been published, and e-mail tells people what awaits them. Nothing under embargo is in either."
        actions={<AddWebhook subscribers={subscribers.map(({ id, name }) => ({ id, name }))} />}
      />
      {!sendsMail(workspace) && (
        <Notice>
          {workspace.demo
            ? "The demo sends no e-mail."
            : "No e-mail is sent. To send it, set SMTP_URL and SMTP_FROM on the server."}
        </Notice>
      )}
      <WebhooksCard webhooks={await listWebhooks(workspace)} />
      <DeliveriesCard deliveries={await listDeliveries(workspace, undelivered)} undelivered={undelivered} />
    </>
  );
}
