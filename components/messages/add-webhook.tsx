"use client";

import type { ReactNode } from "react";
import { SecretDialog } from "../commands/secret-dialog";

const EVERY = "every";

export function AddWebhook({
  subscribers,
}: {
  subscribers: readonly { id: string; name: string }[];
}): ReactNode {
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
        {
          kind: "select",
          name: "userId",
          label: "For",
          options: [
            [EVERY, "Every index"],
            ...subscribers.map(({ id, name }) => [id, `The indices of ${name}`] as const),
          ],
        },
      ]}
      input={({ name, url, userId }) => ({
        name: String(name),
        url: String(url),
        userId: userId === EVERY ? undefined : String(userId),
      })}
      trigger={{ variant: "primary", children: "Add a webhook…" }}
      title="Add a webhook"
      description="From now on, it is told of each notice and each day’s files as they are published."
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
