"use client";

import type { ReactNode } from "react";
import { SCOPE_DETAILS, type Scope } from "@/lib/governance/people/token-scopes";
import { SecretDialog } from "../commands/secret-dialog";

const LIFETIMES = [
  ["30", "30 days"],
  ["90", "90 days"],
  ["365", "A year"],
  ["0", "Until it is revoked"],
] as const;

export function MakeToken({
  scopes,
  subscriber,
}: {
  scopes: readonly Scope[];
  subscriber?: boolean;
}): ReactNode {
  return (
    <SecretDialog
      command="create-token"
      fields={[
        {
          kind: "text",
          name: "name",
          label: "Name",
          hint: "The system that will use it. The log shows this.",
        },
        {
          kind: "several",
          name: "scopes",
          label: "Scopes",
          options: scopes.map((scope) => [
            scope,
            `${scope}: ${subscriber && scope === "read" ? "Read your indices’ levels and notices" : SCOPE_DETAILS[scope].allows}`,
          ]),
        },
        { kind: "select", name: "days", label: "Lasts for", options: LIFETIMES, initial: "90" },
      ]}
      input={(values) => ({
        name: String(values.name),
        scopes: values.scopes as Scope[],
        days: Number(values.days) || undefined,
      })}
      trigger={{ variant: "primary", size: subscriber ? "small" : "normal", children: "Make a token…" }}
      title="Make an API token"
      description={`Whoever holds it acts as you, and can ${subscriber ? "fetch your indices" : "read what you can under embargo"}.`}
      confirm="Make the token"
      shown={{
        title: "Copy the token now",
        description: "It is not shown again. Send it in the header Authorization: Bearer <token>.",
        label: "Token",
        lost: "The token was lost on the way. Revoke it and make another.",
      }}
    />
  );
}
