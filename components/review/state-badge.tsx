import { BadgeCheck, Ban, CircleCheck, PencilLine, Users, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { STATE_LABELS, type ReviewState } from "@/lib/governance/reviews/standing";
import { Badge, type Tone } from "../ui/badge";

const LOOKS: Readonly<Record<ReviewState, [Tone, LucideIcon]>> = {
  draft: ["caution", PencilLine],
  "in-committee": ["accent", Users],
  approved: ["good", CircleCheck],
  released: ["good", BadgeCheck],
  discarded: ["neutral", Ban],
};

export function StateBadge({ state }: { state: ReviewState }): ReactNode {
  const [tone, icon] = LOOKS[state];
  return (
    <Badge tone={tone} icon={icon}>
      {STATE_LABELS[state]}
    </Badge>
  );
}
