import {
  Activity,
  BookOpen,
  CalendarDays,
  CalendarOff,
  ChartLine,
  ClipboardCheck,
  Database,
  Landmark,
  LayoutDashboard,
  ListChecks,
  Megaphone,
  Presentation,
  Scale,
  ScrollText,
  Send,
  ShieldCheck,
  KeyRound,
  Users,
  Zap,
  type LucideIcon,
} from "lucide-react";

export interface PageLink {
  href: string;
  label: string;
  icon: LucideIcon;
  forAdministrators?: true;
}

/** The pages that the menu and the search both offer, by group. */
export const PAGE_GROUPS: Readonly<Record<"work" | "record" | "setUp", readonly PageLink[]>> = {
  work: [
    { href: "/", label: "Overview", icon: LayoutDashboard },
    { href: "/today", label: "Today", icon: ListChecks },
    { href: "/reviews", label: "Reviews", icon: ClipboardCheck },
    { href: "/events", label: "Events", icon: Zap },
    { href: "/meetings", label: "Meetings", icon: Presentation },
    { href: "/calendar", label: "Calendar", icon: CalendarDays },
    { href: "/data", label: "Data", icon: Database },
    { href: "/levels", label: "Levels", icon: ChartLine },
    { href: "/live", label: "Live", icon: Activity },
  ],
  record: [
    { href: "/log", label: "Decision log", icon: ScrollText },
    { href: "/oversight", label: "Oversight", icon: ShieldCheck },
    { href: "/notices", label: "Notices", icon: Megaphone },
    { href: "/appeals", label: "Appeals", icon: Scale },
  ],
  setUp: [
    { href: "/rulebooks", label: "Rulebooks", icon: BookOpen },
    { href: "/committees", label: "Committees", icon: Landmark },
    { href: "/calendars", label: "Exchange holidays", icon: CalendarOff },
    { href: "/tokens", label: "API tokens", icon: KeyRound },
    { href: "/messages", label: "E-mail and webhooks", icon: Send, forAdministrators: true },
    { href: "/people", label: "People", icon: Users, forAdministrators: true },
  ],
};
