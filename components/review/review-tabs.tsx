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

export function ReviewTabs({
  tabs,
  label: name = "Review",
}: {
  tabs: readonly Tab[];
  label?: string;
}): ReactNode {
  const pathname = usePathname();
  const isOpen = (href: string): boolean => href.split("?")[0] === pathname;
  return (
    <nav aria-label={name} className="flex gap-1 overflow-x-auto shadow-[inset_0_-1px_var(--line)]">
      {tabs.map(({ href, label, open }) => (
        <Link
          key={href}
          href={href}
          aria-current={isOpen(href) ? "page" : undefined}
          className={cn(
            "flex items-center gap-1.5 border-b-2 px-3 py-2 font-medium whitespace-nowrap -outline-offset-2",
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
