"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";

export interface Tab {
  href: string;
  label: string;
  /** How many things on it are still open. */
  open?: number;
}

export function ReviewTabs({ tabs }: { tabs: readonly Tab[] }): ReactNode {
  const pathname = usePathname();
  return (
    <nav aria-label="Review" className="flex gap-1 overflow-x-auto shadow-[inset_0_-1px_var(--line)]">
      {tabs.map(({ href, label, open }) => (
        <Link
          key={href}
          href={href}
          aria-current={pathname === href ? "page" : undefined}
          className={cn(
            "flex items-center gap-1.5 border-b-2 px-3 py-2 font-medium whitespace-nowrap -outline-offset-2",
            pathname === href ? "border-accent" : "border-transparent text-muted hover:text-ink",
          )}
        >
          {label}
          {Boolean(open) && (
            <span className="relative rounded-full bg-caution-soft px-1.5 text-xs text-caution tabular-nums">
              {open}
              <span className="sr-only"> open</span>
            </span>
          )}
        </Link>
      ))}
    </nav>
  );
}
