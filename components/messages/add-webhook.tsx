"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog } from "../commands/command-dialog";
import { useFields } from "../commands/use-fields";
import { ShownOnce } from "../ui/shown-once";

export function AddWebhook(): ReactNode {
  const [made, setMade] = useState<{ secret?: string } | null>(null);
  const { values, controls, missing, clear } = useFields([
    { kind: "text", name: "name", label: "Name", hint: "The system that receives it. The log shows this." },
    { kind: "text", name: "url", label: "URL", hint: "Such as https://example.com/hooks/groundwork" },
  ]);
  return (
    <>
      <CommandDialog
        trigger={{ variant: "primary", children: "Add a webhook…" }}
        title="Add a webhook"
        description="From now on, it is sent every notice as it is published, for every index."
        confirm="Add the webhook"
        blocked={missing}
        onConfirm={(send, done) =>
          send(
            "add-webhook",
            { name: String(values.name), url: String(values.url) },
            {
              onDone(response) {
                done();
                clear();
                setMade(response);
              },
            },
          )
        }
      >
        {controls}
      </CommandDialog>
      {made && (
        <ShownOnce
          title="Copy the signing secret now"
          description="It is not shown again. The receiver checks each message with it, using any Standard Webhooks library."
          label="Signing secret"
          secret={made.secret}
          lost="The secret was lost on the way. Remove the webhook and add it again."
          onClose={() => setMade(null)}
        />
      )}
    </>
  );
}
