"use client";

import { Popover } from "radix-ui";
import { useId, type ReactNode } from "react";
import { cn } from "./cn";

/** A small chip that opens an explanation. */
export function Explainer({
  chip,
  className,
  title,
  children,
}: {
  chip: ReactNode;
  className: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <Popover.Root>
      <Popover.Trigger className={cn("rounded border px-1 text-xs leading-4.5 whitespace-nowrap", className)}>
        {chip}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-labelledby={id}
          sideOffset={6}
          collisionPadding={12}
          className="z-50 w-80 space-y-1 rounded-lg border bg-surface p-3.5 shadow-lg outline-none"
        >
          <p id={id} className="font-semibold">
            {title}
          </p>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
