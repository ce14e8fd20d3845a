import type { ReactNode } from "react";
import type { Hold } from "@/lib/governance/levels/holds";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { day } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

/** What has not been released and keeps days from being published. It is nothing while there is no such thing. */
export function HoldsCard({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  const families = standings.filter(
    ({ id, familyId }) => id === familyId || !standings.some((other) => other.id === familyId),
  );
  const rows = families.flatMap((standing) => standing.holds.map((hold) => ({ standing, hold })));
  if (rows.length === 0) return null;
  return (
    <Card
      title="Not yet released"
      description="A level that leaves one of these out is wrong. It is held until that is released, or a manager logs why not."
    >
      <Rows>
        {rows.map(({ standing, hold }) => (
          <Row
            key={standing.id + hold.key}
            actions={!standing.whyNotManage && <Excuse standing={standing} hold={hold} />}
          >
            <p className="flex flex-wrap items-center gap-2 font-medium">
              {standing.name}
              <Badge tone={hold.from <= standing.today ? "bad" : "caution"}>
                {hold.from <= standing.today ? "Held" : "Will be held"} from {day(hold.from)}
              </Badge>
            </p>
            <p>
              <Link href={hold.href} className="text-accent hover:underline">
                {hold.text}
              </Link>
            </p>
            {hold.excuse && (
              <p className="text-[13px] text-muted">
                {hold.excuse.actorName} logged a reason for the days up to {day(hold.excuse.through)}:{" "}
                {hold.excuse.reason}
              </p>
            )}
          </Row>
        ))}
      </Rows>
    </Card>
  );
}

function Excuse({ standing, hold }: { standing: LevelStanding; hold: Hold }): ReactNode {
  const { familyId: indexId, today } = standing;
  return (
    <FormDialog
      command="excuse-hold"
      given={{ indexId, key: hold.key, hash: hold.hash }}
      fields={[
        { kind: "date", name: "through", label: "For the days up to", initial: today },
        { kind: "reason", name: "reason", label: "Why they should go out without it" },
      ]}
      trigger={{
        size: "small",
        children: "Log why not…",
        blocked: hold.from > today ? `It holds no day before ${day(hold.from)}.` : null,
      }}
      title="Publish without it"
      description={`${hold.text} If it is released later, those days must be recalculated. The reason lapses if what it would do changes.`}
      confirm="Log the reason"
      done="The reason is logged"
    />
  );
}
