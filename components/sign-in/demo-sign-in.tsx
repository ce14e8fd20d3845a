"use client";

import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ROLE_DETAILS } from "@/lib/governance/roles";
import type { Person } from "@/lib/queries/people";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { startSession } from "./start-session";

const ORDER = ["manager", "member", "auditor", "administrator", "subscriber"] as const;

export function DemoSignIn({
  people,
  destination,
}: {
  people: readonly Person[];
  destination: string;
}): ReactNode {
  const [failure, setFailure] = useState<string | null>(null);
  const signIn = (userId: string, to: string): void =>
    void startSession("demo", { userId }, to).then(setFailure);
  return (
    <div className="space-y-4">
      {ORDER.map((role) => (
        <section key={role} className="space-y-1.5">
          <h2 className="text-[13px] text-muted">
            <span className="font-medium text-ink">{ROLE_DETAILS[role].title}.</span>{" "}
            {ROLE_DETAILS[role].duty}
          </h2>
          {people
            .filter(({ roles }) => roles.includes(role))
            .map(({ id, name }) => (
              <Button
                key={id}
                variant={role === "manager" ? "primary" : "secondary"}
                className="w-full justify-between"
                onClick={() =>
                  signIn(
                    id,
                    (role === "subscriber") === destination.startsWith("/subscriptions") ? destination : "/",
                  )
                }
              >
                <span className="truncate">{name}</span>
                <ChevronRight aria-hidden />
              </Button>
            ))}
        </section>
      ))}
      {failure && (
        <Notice tone="bad" role="alert">
          {failure}
        </Notice>
      )}
    </div>
  );
}
