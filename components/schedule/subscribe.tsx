"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog } from "../commands/command-dialog";
import { useFields } from "../commands/use-fields";
import { ShownOnce } from "../ui/shown-once";

export function Subscribe(): ReactNode {
  const [made, setMade] = useState<{ secret?: string } | null>(null);
  const { values, controls, missing } = useFields([
    {
      kind: "text",
      name: "name",
      label: "Name of the link",
      initial: "Calendar",
      hint: "You can revoke it under API tokens.",
    },
  ]);
  return (
    <>
      <CommandDialog
        trigger={{ children: "Subscribe…" }}
        title="Follow this calendar in your own"
        description="The link opens these dates and nothing else, and leaves out whatever is under embargo."
        confirm="Make the link"
        blocked={missing}
        onConfirm={(send, done) =>
          send(
            "create-token",
            { name: String(values.name), scopes: ["calendar"] },
            {
              onDone(response) {
                done();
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
          title="Copy the link now"
          description="It is not shown again. Add it to your calendar program as a subscription."
          label="Link"
          secret={made.secret && `${location.origin}/api/calendar.ics?token=${made.secret}`}
          lost="The link was lost on the way. Revoke it and make another."
          onClose={() => setMade(null)}
        />
      )}
    </>
  );
}
