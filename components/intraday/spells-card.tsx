import type { ReactNode } from "react";
import type { LiveView } from "@/lib/queries/live/live-view";
import { moment } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { REASON_FIELD } from "../commands/reason-field";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";
import { LiveBadge } from "./live-badge";

export function SpellsCard({ view: { spells, index, whyNotManage } }: { view: LiveView }): ReactNode {
  const declared = spells.some(({ kind, endedAt }) => kind === "indicative" && !endedAt);
  return (
    <Card
      title="Holds and declarations"
      description="The latest. The decision log has them all."
      actions={
        <FormDialog
          command="declare-indicative"
          given={{ indexId: index.id, indicative: !declared }}
          fields={[REASON_FIELD]}
          trigger={{
            size: "small",
            blocked: whyNotManage,
            children: declared ? "End the declaration…" : "Declare indicative…",
          }}
          title={`Declare ${index.name} ${declared ? "no longer " : ""}indicative`}
          description={
            declared
              ? "Its status will follow the feed again."
              : "For a fault or a market that puts its prices in doubt. It is still calculated, and marked so until you end this."
          }
          confirm="Declare"
          done="Declared"
        />
      }
    >
      <Rows none="None yet.">
        {spells.map(({ id, kind, cause, startedAt, endedAt, endedBy, outcome }) => (
          <Row key={id}>
            <p className="text-[13px] text-muted">
              <LiveBadge status={kind} /> {endedAt ? "From" : "Since"} {moment(startedAt)}
            </p>
            <p>{cause}</p>
            {endedAt && (
              <p className="text-[13px] text-muted">
                Ended by {endedBy} on {moment(endedAt)}: {outcome}
              </p>
            )}
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
