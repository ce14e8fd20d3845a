"use client";

import type { ReactNode } from "react";
import { SecretDialog } from "../commands/secret-dialog";

export function AddWebhook(): ReactNode {
  return (
    <SecretDialog
      command="add-webhook"
      fields={[
        {
          kind: "text",
          name: "name",
          label: "Name",
          hint: "The system that receives it. The log shows this.",
        },
        { kind: "text", name: "url", label: "URL", hint: "Such as https://example.com/hooks/groundwork" },
      ]}
      input={({ name, url }) => ({ name: String(name), url: String(url) })}
      trigger={{ variant: "primary", children: "Add a webhook…" }}
      title="Add a webhook"
      description="From now on, it is sent every notice as it is published, for every index."
      confirm="Add the webhook"
      shown={{
        title: "Copy the signing secret now",
        description:
          "It is not shown again. The receiver checks each message with it, using any Standard Webhooks library.",
        label: "Signing secret",
        lost: "The secret was lost on the way. Remove the webhook and add it again.",
      }}
    />
  );
}
