import { ArrowDown, ArrowUp, Minus, Plus, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { STATUS_LABELS, type Status } from "@/lib/queries/revision/status";
import { Badge, type Tone } from "../ui/badge";

const LOOKS: Readonly<Record<Status, [Tone, LucideIcon?]>> = {
  enters: ["good", Plus],
  leaves: ["bad", Minus],
  rises: ["good", ArrowUp],
  falls: ["caution", ArrowDown],
  stays: ["accent"],
  outside: ["neutral"],
  ineligible: ["neutral"],
};

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const [tone, icon] = LOOKS[status];
  return (
    <Badge tone={tone} icon={icon}>
      {STATUS_LABELS[status]}
    </Badge>
  );
}
