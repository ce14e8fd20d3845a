"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog } from "../../commands/command-dialog";
import { TextArea } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { useReview } from "../review-context";

export function SubmitButton({
  blocked,
  indicative,
}: {
  blocked: string | null;
  indicative: boolean;
}): ReactNode {
  const { on } = useReview();
  const [note, setNote] = useState("");
  return (
    <CommandDialog
      trigger={{ variant: "primary", children: "Submit to the committee…", blocked }}
      title="Submit to the committee"
      description="They vote on exactly this revision. Any later change voids their votes."
      confirm="Submit"
      onConfirm={(send, done) =>
        send("submit-review", { ...on, note }, { onDone: () => done("Submitted to the committee") })
      }
    >
      <TextArea
        label="Note for the committee (optional)"
        maxLength={4000}
        value={note}
        onChange={(event) => setNote(event.target.value)}
      />
      {indicative && (
        <Notice tone="caution">
          The weights are still indicative. Once capping prices are loaded, the committee will have to sign
          off the final weights.
        </Notice>
      )}
    </CommandDialog>
  );
}
