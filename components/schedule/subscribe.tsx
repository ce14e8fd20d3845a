"use client";

import type { ReactNode } from "react";
import { SecretDialog } from "../commands/secret-dialog";

export function Subscribe(): ReactNode {
  return (
    <SecretDialog
      command="create-token"
      fields={[
        {
          kind: "text",
          name: "name",
          label: "Name of the link",
          initial: "Calendar",
          hint: "You can revoke it under API tokens.",
        },
      ]}
      input={({ name }) => ({ name: String(name), scopes: ["calendar" as const] })}
      trigger={{ children: "Subscribe…" }}
      title="Follow this calendar in your own"
      description="The link opens these dates and nothing else, and leaves out whatever is under embargo."
      confirm="Make the link"
      shown={{
        title: "Copy the link now",
        description: "It is not shown again. Add it to your calendar program as a subscription.",
        label: "Link",
        lost: "The link was lost on the way. Revoke it and make another.",
      }}
      spell={(secret) => `${location.origin}/api/calendar.ics?token=${secret}`}
    />
  );
}
