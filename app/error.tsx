"use client";

import type { ReactNode } from "react";
import { EntryFrame } from "@/components/shell/entry-frame";
import { Button } from "@/components/ui/button";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const reference = error.digest ? ` The server's log has the cause under ${error.digest}.` : "";
  return (
    <EntryFrame
      title="This page could not be shown"
      description={`Nothing that was saved has been lost.${reference}`}
    >
      <Button onClick={() => window.location.reload()}>Try again</Button>
    </EntryFrame>
  );
}
