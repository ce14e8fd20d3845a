"use client";

import type { ReactNode } from "react";
import { toast } from "sonner";
import { useCommand } from "../../commands/use-command";
import { Button, type ButtonProps } from "../../ui/button";
import { useReview } from "../review-context";

export function AcceptButton({ subjects, ...button }: { subjects: string[] } & ButtonProps): ReactNode {
  const { on, canChange } = useReview();
  const { send, busy, refresh } = useCommand();
  async function accept(): Promise<void> {
    const failure = await send("accept-changes", { ...on, subjects });
    if (failure) toast.error(failure.message, { duration: 8000 });
    if (failure?.kind === "conflict") refresh();
  }
  return canChange && <Button size="small" {...button} busy={busy} onClick={() => void accept()} />;
}
