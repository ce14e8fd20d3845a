"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { cn } from "./cn";
import { Link } from "./link";

export interface Tab {
  href: string;
  label: string;
  /** How many things on it are still open. */
  open?: number;
}

export function Tabs({ label: name, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  const pathname = usePathname();
  const isOpen = (href: string): boolean => href.split("?")[0] === pathname;
  return (
    <nav aria-label={name} className="flex overflow-x-auto shadow-[inset_0_-1px_var(--line)]">
      {tabs.map(({ href, label, open }) => (
        <Link
          key={href}
          href={href}
          aria-current={isOpen(href) ? "page" : undefined}
          className={cn(
            "flex items-center gap-1.5 border-b-2 px-2.5 py-2 font-medium whitespace-nowrap -outline-offset-2",
            isOpen(href) ? "border-accent" : "border-transparent text-muted hover:text-ink",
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
