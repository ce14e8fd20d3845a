import type { ReactNode } from "react";
import type { TreatmentStage } from "@/lib/governance/events/proposal";
import { Badge, type Tone } from "../ui/badge";

const STAGES: Readonly<Record<TreatmentStage, [Tone, string]>> = {
  "no-change": ["neutral", "No change"],
  undecided: ["caution", "Needs a decision"],
  proposed: ["caution", "Proposed"],
  "in-committee": ["accent", "In committee"],
  released: ["good", "Released"],
  outdated: ["bad", "Out of date"],
};

export function StageBadge({
  stage,
  series,
  routine,
}: {
  stage: TreatmentStage;
  series?: string;
  routine?: boolean;
}): ReactNode {
  const [tone, label] = routine ? (["accent", "Routine"] as const) : STAGES[stage];
  return <Badge tone={tone}>{series ? `${series}: ${label.toLowerCase()}` : label}</Badge>;
}
