"use client";

import { useRouter } from "next/navigation";
import { createContext, useState, useTransition, type ReactNode } from "react";

export interface CommandTurn {
  /** True from sending a command until the page shows its result, so that the next one names the new revision. */
  busy: boolean;
  setSending: (sending: boolean) => void;
  /** Reloads the page's data, or goes to another page, and makes `then`'s changes at the moment that it arrives. */
  refresh: (then?: () => void, destination?: string) => void;
}

export const CommandTurnContext = createContext<CommandTurn | null>(null);

export function CommandProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [sending, setSending] = useState(false);
  const [refreshing, startTransition] = useTransition();
  const refresh = (then?: () => void, destination?: string): void =>
    startTransition(() => {
      then?.();
      if (destination) router.push(destination);
      else router.refresh();
    });
  return (
    <CommandTurnContext value={{ busy: sending || refreshing, setSending, refresh }}>
      {children}
    </CommandTurnContext>
  );
}
