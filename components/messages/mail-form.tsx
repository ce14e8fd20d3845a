"use client";

import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { FailureNotice } from "../commands/failure-notice";
import { useCommand } from "../commands/use-command";
import { Button } from "../ui/button";
import { Choice } from "../ui/field";

const KINDS = [
  [
    "tasks",
    "When something awaits me",
    "A vote, something sent back or approved, or an index held. It names no company.",
  ],
  [
    "notices",
    "When a notice is published",
    "The notice itself, for the series that you sit on, manage or audit.",
  ],
] as const;

const OF_SUBSCRIBER = [
  ["notices", "When a notice is published", "What the notice says of your indices."],
] as const;

export function MailForm({
  subscriber,
  ...saved
}: {
  tasks: boolean;
  notices: boolean;
  subscriber?: boolean;
}): ReactNode {
  const [choice, setChoice] = useState(saved);
  const { send, busy, failure } = useCommand();
  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) void send("choose-mail", choice, { onDone: () => toast.success("Saved") });
      }}
    >
      {(subscriber ? OF_SUBSCRIBER : KINDS).map(([kind, label, hint]) => (
        <Choice
          key={kind}
          type="checkbox"
          label={label}
          hint={hint}
          checked={choice[kind]}
          onChange={({ target }) => setChoice({ ...choice, [kind]: target.checked })}
        />
      ))}
      {failure && <FailureNotice failure={failure} />}
      <Button type="submit" variant="primary" busy={busy}>
        Save
      </Button>
    </form>
  );
}
