import { CircleCheck, CircleDashed, CircleHelp, Moon, OctagonPause, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { LiveStatus } from "@/lib/intraday/status";
import { Badge, type Tone } from "../ui/badge";

export const LOOKS: Readonly<Record<LiveStatus, { label: string; tone: Tone; icon: LucideIcon }>> = {
  firm: { label: "Firm", tone: "good", icon: CircleCheck },
  part: { label: "Part", tone: "caution", icon: CircleDashed },
  indicative: { label: "Indicative", tone: "caution", icon: CircleHelp },
  held: { label: "Held", tone: "bad", icon: OctagonPause },
  closed: { label: "Closed", tone: "neutral", icon: Moon },
};

export function LiveBadge({ status }: { status: LiveStatus }): ReactNode {
  const { label, ...look } = LOOKS[status];
  return <Badge {...look}>{label}</Badge>;
}
