import { Webhook } from "lucide-react";
import type { ReactNode } from "react";
import type { WebhookRow } from "@/lib/queries/messages";
import { day } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Row, Rows } from "../ui/rows";

export function WebhooksCard({ webhooks }: { webhooks: readonly WebhookRow[] }): ReactNode {
  return (
    <Card title="Webhooks">
      {webhooks.length === 0 ? (
        <EmptyState icon={Webhook} title="No webhooks yet">
          Add one for each system that should hear of a release as it happens.
        </EmptyState>
      ) : (
        <Rows>
          {webhooks.map(({ id, name, url, createdAt }) => (
            <Row key={id} actions={<Actions id={id} name={name} />}>
              <p className="font-medium">{name}</p>
              <p className="text-[13px] text-muted">
                <span className="font-mono text-xs">{url}</span> · added on {day(createdAt)}
              </p>
            </Row>
          ))}
        </Rows>
      )}
    </Card>
  );
}

function Actions({ id: webhookId, name }: Pick<WebhookRow, "id" | "name">): ReactNode {
  return (
    <>
      <FormDialog
        command="test-webhook"
        given={{ webhookId }}
        fields={[]}
        trigger={{ size: "small", children: "Send a test…" }}
        title={`Send a test to “${name}”`}
        description="It is signed like any other message, and its type is webhook.tested."
        confirm="Send the test"
        done="Test queued"
      />
      <FormDialog
        command="remove-webhook"
        given={{ webhookId }}
        fields={[]}
        trigger={{ size: "small", children: "Remove…" }}
        title={`Remove “${name}”`}
        description="Its secret and its deliveries go with it, and those that are waiting are not sent."
        confirm="Remove"
        confirmVariant="danger"
        done="Webhook removed"
      />
    </>
  );
}
