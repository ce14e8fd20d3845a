import { ChartBarDecreasing } from "lucide-react";
import type { ReactNode } from "react";
import type { RankingRow } from "@/lib/queries/revision/ranking-view";
import type { RankBuffer } from "@/lib/rulebook/rulebook";
import { describeRanking } from "@/lib/wording/explain-rulebook";
import { ordinal } from "@/lib/wording/format";
import { StatusLegend } from "../../charts/status-legend";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { EmptyState } from "../../ui/empty-state";
import { BufferLadder } from "./later-charts";

/** Ranks shown on each side of the buffer. */
const MARGIN = 5;

export function LadderCard({ rows, buffer }: { rows: readonly RankingRow[]; buffer: RankBuffer }): ReactNode {
  const { enterAt, exitAt, count, clauses } = buffer;
  const ranked = rows.filter(({ rank }) => rank !== null);
  const rungs = ranked.slice(
    ranked.length > enterAt ? Math.max(0, enterAt - MARGIN - 1) : 0,
    exitAt + MARGIN,
  );
  return (
    <Card
      title="Buffer ladder"
      description={
        <>
          By {describeRanking(buffer)}
          {buffer.earlier && `, among the ${buffer.earlier.at(-1)?.count} that the stage before chose`}
          {rungs[0]?.rank ? `, from ${ordinal(rungs[0].rank)}` : ""}. Between entry{" "}
          <ClauseChip clause={clauses.enter} /> and exit <ClauseChip clause={clauses.exit} /> a company moves
          only to keep the count at {count} <ClauseChip clause={clauses.count} />
          {clauses.groups && (
            <>
              {" "}
              or because its group is full <ClauseChip clause={clauses.groups} />
            </>
          )}
        </>
      }
      actions={<StatusLegend statuses={["enters", "stays", "leaves", "outside"]} />}
    >
      {rungs.length > 0 ? (
        <BufferLadder rungs={rungs} enterAt={enterAt} exitAt={exitAt} />
      ) : (
        <EmptyState icon={ChartBarDecreasing} title="No company is eligible" />
      )}
    </Card>
  );
}
