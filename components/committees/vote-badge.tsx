import type { ReactNode } from "react";
import { Badge } from "../ui/badge";

export function VoteBadge({ choice, counts }: { choice: string; counts: boolean }): ReactNode {
  if (choice === "approve")
    return counts ? (
      <Badge tone="good">Approved</Badge>
    ) : (
      <Badge tone="caution">Approved, but no longer counts</Badge>
    );
  if (choice === "stand-aside") return <Badge>Stood aside</Badge>;
  return choice === "abstain" ? <Badge>Abstained</Badge> : <Badge tone="bad">Rejected</Badge>;
}
