"use client";

import { useState, type ReactNode } from "react";
import { SCOPE_DETAILS, type Scope } from "@/lib/governance/people/token-scopes";
import { CommandDialog } from "../commands/command-dialog";
import { useFields } from "../commands/use-fields";
import { ShownOnce } from "../ui/shown-once";

const LIFETIMES = [
  ["30", "30 days"],
  ["90", "90 days"],
  ["365", "A year"],
  ["0", "Until it is revoked"],
] as const;

export function MakeToken({ scopes }: { scopes: readonly Scope[] }): ReactNode {
  const [made, setMade] = useState<{ secret?: string } | null>(null);
  const { values, controls, missing, clear } = useFields([
    { kind: "text", name: "name", label: "Name", hint: "The system that will use it. The log shows this." },
    {
      kind: "several",
      name: "scopes",
      label: "Scopes",
      options: scopes.map((scope) => [scope, `${scope}: ${SCOPE_DETAILS[scope].allows}`]),
    },
    { kind: "select", name: "days", label: "Lasts for", options: LIFETIMES, initial: "90" },
  ]);
  return (
    <>
      <CommandDialog
        trigger={{ variant: "primary", children: "Make a token…" }}
        title="Make an API token"
        description="Whoever holds it acts as you, and can read what you can under embargo."
        confirm="Make the token"
        blocked={missing}
        onConfirm={(send, done) =>
          send(
            "create-token",
            {
              name: String(values.name),
              scopes: values.scopes as Scope[],
              days: Number(values.days) || undefined,
            },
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
          title="Copy the token now"
          description="It is not shown again. Send it in the header Authorization: Bearer <token>."
          label="Token"
          secret={made.secret}
          lost="The token was lost on the way. Revoke it and make another."
          onClose={() => setMade(null)}
        />
      )}
    </>
  );
}
