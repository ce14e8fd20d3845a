"use client";

import type { ReactNode } from "react";
import { useServerValue } from "@/components/commands/use-server-value";
import { EntryFrame } from "@/components/shell/entry-frame";
import { Button } from "@/components/ui/button";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  // The framework keeps a page's error from the browser, but the server can say if it is in trouble as a whole.
  const outage = useServerValue("/api/ready")?.failure?.message;
  const reference = error.digest ? ` The server's log has the cause under ${error.digest}.` : "";
  return (
    <EntryFrame
      title="This page could not be shown"
      description={outage ?? `Nothing that was saved has been lost.${reference}`}
    >
      <Button onClick={() => window.location.reload()}>Try again</Button>
    </EntryFrame>
  );
}
