import {
  BadgeCheck,
  Ban,
  CalendarCheck,
  CircleCheck,
  History,
  Megaphone,
  PencilLine,
  Users,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { STAGE_LABELS, type Stage } from "@/lib/governance/reviews/stage";
import { Badge, type Tone } from "../ui/badge";

const LOOKS: Readonly<Record<Stage, [Tone, LucideIcon]>> = {
  draft: ["caution", PencilLine],
  "in-committee": ["accent", Users],
  approved: ["good", CircleCheck],
  announced: ["accent", Megaphone],
  released: ["good", BadgeCheck],
  effective: ["good", CalendarCheck],
  superseded: ["neutral", History],
  discarded: ["neutral", Ban],
};

export function StateBadge({ stage }: { stage: Stage }): ReactNode {
  const [tone, icon] = LOOKS[stage];
  return (
    <Badge tone={tone} icon={icon}>
      {STAGE_LABELS[stage]}
    </Badge>
  );
}
