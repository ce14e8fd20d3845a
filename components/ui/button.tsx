"use client";

import { Tooltip } from "radix-ui";
import { useState, type ComponentProps, type ReactNode } from "react";
import { buttonStyle, type ButtonLook } from "./button-style";

export interface ButtonProps extends Omit<ComponentProps<"button">, "disabled">, ButtonLook {
  /** Why it cannot be used. The button stays focusable, and says so on hover, focus or tap. */
  blocked?: string | null;
  /** Work is under way, so presses are ignored. */
  busy?: boolean;
}

export function Button({
  variant,
  size,
  blocked,
  busy,
  className,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  const [explaining, setExplaining] = useState(false);
  const inert = Boolean(blocked) || busy === true;
  return (
    <Tooltip.Root open={explaining && Boolean(blocked)} onOpenChange={setExplaining}>
      <Tooltip.Trigger asChild>
        <button
          type="button"
          data-action
          {...props}
          aria-disabled={inert || undefined}
          className={buttonStyle({ variant, size }, className)}
          onClick={(event) => {
            if (!inert) return onClick?.(event);
            event.preventDefault();
            setExplaining(true);
          }}
        />
      </Tooltip.Trigger>
      <Tooltip.Portal>
        {/* A portal puts it outside the page's landmarks, so it needs one of its own. */}
        <section aria-label="Why this cannot be used">
          <Tooltip.Content
            sideOffset={6}
            collisionPadding={12}
            className="z-50 max-w-72 rounded-md bg-ink px-2.5 py-1.5 text-[13px] text-surface"
          >
            {blocked}
          </Tooltip.Content>
        </section>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
