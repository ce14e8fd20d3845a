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
  /** The pages that it gathers, which are offered below it while one of them is in view. */
  pages?: readonly Omit<Tab, "pages">[];
}

interface TabsProps {
  label: string;
  tabs: readonly Tab[];
  /** Stands at the end of the row, where there is room. */
  action?: ReactNode;
}

export function Tabs({ label: name, tabs, action }: TabsProps): ReactNode {
  const pathname = usePathname();
  const isOpen = ({ href }: Tab): boolean => href.split("?")[0] === pathname;
  const current = tabs.find((tab) => (tab.pages ?? [tab]).some(isOpen));
  return (
    <nav aria-label={name} className="space-y-3">
      <div className="flex flex-wrap shadow-[inset_0_-1px_var(--line)] max-sm:text-[13px]">
        {tabs.map((tab) => (
          <Link
            key={tab.href}
            href={tab.href}
            aria-current={tab === current ? (tab.pages ? "location" : "page") : undefined}
            className={cn(
              "relative flex items-center justify-center border-b-2 px-0.5 py-2 font-medium whitespace-nowrap -outline-offset-2 max-sm:grow sm:gap-1.5 sm:px-3",
              tab === current ? "border-accent" : "border-transparent text-muted hover:text-ink",
            )}
          >
            {tab.label}
            <OpenCount count={tab.open} className="max-sm:absolute max-sm:-top-1.5 max-sm:right-0" />
          </Link>
        ))}{" "}
        {action && <div className="ml-auto max-md:hidden">{action}</div>}{" "}
      </div>{" "}
      {current?.pages && (
        <div className="flex flex-wrap gap-1 text-[13px]">
          {current.pages.map((page) => (
            <Link
              key={page.href}
              href={page.href}
              aria-current={isOpen(page) ? "page" : undefined}
              className={cn(
                "flex items-center gap-1.5 rounded-md border px-2 py-1 font-medium whitespace-nowrap sm:px-2.5",
                isOpen(page)
                  ? "border-line-strong bg-surface"
                  : "border-transparent text-muted hover:text-ink",
              )}
            >
              {page.label}
              <OpenCount count={page.open} />
            </Link>
          ))}
        </div>
      )}
    </nav>
  );
}

function OpenCount({ count, className }: { count: number | undefined; className?: string }): ReactNode {
  return (
    Boolean(count) && (
      <span
        className={cn(
          "relative rounded-full bg-caution-soft px-1.5 text-xs text-caution tabular-nums",
          className,
        )}
      >
        {count}
        <span className="sr-only"> open</span>
      </span>
    )
  );
}
