import type { ReactNode } from "react";
import type { ChangeState, RuleChange } from "@/lib/governance/rulebooks/rule-changes";
import { day } from "@/lib/wording/format";
import { Badge, type Tone } from "../ui/badge";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

const LOOKS: Readonly<Record<ChangeState, [Tone, string]>> = {
  proposed: ["accent", "Proposed"],
  approved: ["good", "Approved"],
  rejected: ["bad", "Rejected"],
  withdrawn: ["neutral", "Withdrawn"],
};

export function ChangeBadge({ state }: { state: ChangeState }): ReactNode {
  return <Badge tone={LOOKS[state][0]}>{LOOKS[state][1]}</Badge>;
}

export function ChangesList({ changes }: { changes: readonly RuleChange[] }): ReactNode {
  return (
    <Rows none="No change has been proposed. An index manager proposes one from the index's rulebook.">
      {changes.map(({ id, title, from, effectiveOn, state, proposer }) => (
        <Row key={id} actions={<ChangeBadge state={state} />}>
          <Link href={`/rule-changes/${id}`} className="font-medium hover:text-accent hover:underline">
            {title}
          </Link>
          <p className="text-[13px] text-muted">
            {from.name} · From {day(effectiveOn)} · Proposed by {proposer.name}
          </p>
        </Row>
      ))}
    </Rows>
  );
}
