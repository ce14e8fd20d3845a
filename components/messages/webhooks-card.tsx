import { Webhook } from "lucide-react";
import type { ReactNode } from "react";
import type { WebhookRow } from "@/lib/queries/messages";
import { day, moment } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge } from "../ui/badge";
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
          {webhooks.map(({ id, name, url, owner, createdAt, disabledAt }) => (
            <Row key={id} actions={<Actions id={id} name={name} disabledAt={disabledAt} />}>
              <p className="font-medium">
                {name} {disabledAt && <Badge tone="bad">Disabled</Badge>}
              </p>
              <p className="text-[13px] text-muted">
                <span className="font-mono text-xs">{url}</span> · for{" "}
                {owner ? `the indices of ${owner}` : "every index"} · added on {day(createdAt)}
              </p>
              {disabledAt && (
                <p className="text-[13px]">
                  Its receiver answered 410 Gone on {moment(disabledAt)}, so it is sent nothing.
                </p>
              )}
            </Row>
          ))}
        </Rows>
      )}
    </Card>
  );
}

function Actions({
  id: webhookId,
  name,
  disabledAt,
}: Pick<WebhookRow, "id" | "name" | "disabledAt">): ReactNode {
  return (
    <>
      {disabledAt ? (
        <FormDialog
          command="enable-webhook"
          given={{ webhookId }}
          fields={[]}
          trigger={{ size: "small", children: "Enable…" }}
          title={`Enable “${name}”`}
          description="It is sent new messages from now on. Those that it missed are listed as failed, and each can be sent again."
          confirm="Enable"
          done="Webhook enabled"
        />
      ) : (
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
      )}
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
