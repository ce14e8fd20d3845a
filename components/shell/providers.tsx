"use client";

import { ThemeProvider } from "next-themes";
import { Tooltip } from "radix-ui";
import { useEffect, type CSSProperties, type ReactNode } from "react";
import { Toaster } from "sonner";
import { CommandProvider } from "../commands/command-provider";
import { AddressState } from "./address-state";

const TOAST_COLOURS = {
  "--normal-bg": "var(--ink)",
  "--normal-text": "var(--surface)",
  "--normal-border": "var(--ink)",
  "--muted": "var(--sunken)",
} as CSSProperties;

export function Providers({ nonce, children }: { nonce?: string; children: ReactNode }): ReactNode {
  // Until this is set the page is drawn but its controls do nothing, which a script that drives it needs to know.
  useEffect(() => document.documentElement.setAttribute("data-ready", ""), []);
  return (
    <ThemeProvider attribute="class" nonce={nonce} disableTransitionOnChange>
      <AddressState>
        <Tooltip.Provider delayDuration={150}>
          <CommandProvider>{children}</CommandProvider>
          <Toaster position="bottom-center" duration={3000} style={TOAST_COLOURS} />
        </Tooltip.Provider>
      </AddressState>
    </ThemeProvider>
  );
}
