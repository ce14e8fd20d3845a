"use client";

import {
  Activity,
  BookOpen,
  CalendarDays,
  ChartLine,
  ClipboardCheck,
  Landmark,
  LayoutDashboard,
  Megaphone,
  Menu,
  Scale,
  ScrollText,
  Send,
  Users,
  Zap,
  type LucideIcon,
} from "lucide-react";
import { usePathname } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";
import { Logo } from "./logo";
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

  const item = (href: string, label: string, Icon?: LucideIcon): ReactNode => {
    const current = pathname === href || pathname.startsWith(`${href}/`);
    return (
      <li key={href}>
        <Link
          href={href}
          aria-current={current ? "page" : undefined}
          className={cn(
            "flex items-center gap-2.5 rounded-md px-2.5 py-1.5",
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
        <nav aria-label="Main" className="flex-1 overflow-y-auto px-2 py-1">
          <ul className="space-y-0.5">
            {item("/", "Overview", LayoutDashboard)}
            {item("/reviews", "Reviews", ClipboardCheck)}
            {item("/levels", "Levels", ChartLine)}
            {item("/live", "Live", Activity)}
            {item("/events", "Events", Zap)}
            {item("/log", "Decision log", ScrollText)}
            {item("/rulebooks", "Rulebooks", BookOpen)}
            {item("/calendars", "Calendars", CalendarDays)}
            {item("/committees", "Committees", Landmark)}
            {item("/notices", "Notices", Megaphone)}
            {item("/appeals", "Appeals", Scale)}
            {administers && item("/people", "People", Users)}
            {administers && item("/messages", "Messages", Send)}
          </ul>
          <p className="mt-5 mb-1 px-2.5 text-xs font-medium text-muted">Indices</p>
          <ul className="space-y-0.5 text-[13px]">
            {indices.map(({ id, name }) => item(`/indices/${id}`, name))}
          </ul>
        </nav>
        <UserMenu user={user} />
      </div>
    </header>
  );
}
