"use client";

import { ChevronRight, Menu, type LucideIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";
import { Logo } from "./logo";
import { PAGE_GROUPS, type PageLink } from "./pages";
import { SearchButton } from "./search-button";
import { UserMenu, type SignedIn } from "./user-menu";

interface SidebarProps {
  user: SignedIn;
  administers: boolean;
  indices: readonly { id: string; name: string }[];
}

export function Sidebar({ user, administers, indices }: SidebarProps): ReactNode {
  const pathname = usePathname();
  // On a phone the menu folds away, and it does so again on arriving at another page.
  const [unfoldedOn, setUnfoldedOn] = useState<string | null>(null);
  const unfolded = unfoldedOn === pathname;

  const isCurrent = (href: string): boolean => pathname === href || pathname.startsWith(`${href}/`);
  const offered = (pages: readonly PageLink[]): PageLink[] =>
    pages.filter(({ forAdministrators }) => administers || !forAdministrators);
  const list = (pages: readonly PageLink[]): ReactNode => (
    <ul>{offered(pages).map(({ href, label, icon }) => item(href, label, icon))}</ul>
  );
  const item = (href: string, label: string, Icon?: LucideIcon): ReactNode => {
    const current = isCurrent(href);
    return (
      <li key={href}>
        <Link
          href={href}
          aria-current={current ? "page" : undefined}
          className={cn(
            "flex items-center gap-2.5 rounded-md px-2.5 py-1.5 lg:py-1",
            current ? "bg-sunken font-medium" : "text-muted hover:bg-sunken hover:text-ink",
          )}
        >
          {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
          {label}
        </Link>
      </li>
    );
  };

  return (
    <header className="flex shrink-0 flex-col border-b bg-surface lg:sticky lg:top-0 lg:h-dvh lg:w-56 lg:border-r lg:border-b-0">
      <div className="flex h-14 shrink-0 items-center justify-between px-4.5">
        <Link href="/">
          <Logo />
        </Link>
        <Button
          variant="quiet"
          size="small"
          className="lg:hidden"
          aria-expanded={unfolded}
          onClick={() => setUnfoldedOn(unfolded ? null : pathname)}
        >
          <Menu aria-hidden /> Menu
        </Button>
      </div>
      <div className={cn("min-h-0 flex-1 flex-col lg:flex", unfolded ? "flex" : "hidden")}>
        <nav aria-label="Main" className="flex-1 space-y-3 overflow-y-auto px-2 py-1">
          <SearchButton pages={Object.values(PAGE_GROUPS).flatMap(offered)} />
          {list(PAGE_GROUPS.work)}
          {list(PAGE_GROUPS.record)}
          <Folded title="Set-up" open={administers || PAGE_GROUPS.setUp.some(({ href }) => isCurrent(href))}>
            {list(PAGE_GROUPS.setUp)}
          </Folded>
          <Folded title="Indices" open>
            <ul className="text-[13px]">{indices.map(({ id, name }) => item(`/indices/${id}`, name))}</ul>
          </Folded>
        </nav>
        <UserMenu user={user} />
      </div>
    </header>
  );
}

function Folded({ title, open, children }: { title: string; open: boolean; children: ReactNode }): ReactNode {
  return (
    <details open={open} className="group">
      <summary className="flex list-none items-center gap-1 px-2.5 py-1 text-xs font-medium text-muted hover:text-ink">
        {title}
        <ChevronRight aria-hidden className="size-3.5 group-open:rotate-90" />
      </summary>
      {children}
    </details>
  );
}
