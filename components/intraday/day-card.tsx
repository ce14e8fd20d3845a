import { Activity } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import type { LiveDetail } from "@/lib/queries/live/live-view";
import { day, indexLevel, percent, signed } from "@/lib/wording/format";
import { timeOfDay } from "@/lib/wording/intraday";
import { Button } from "../ui/button";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Table, Td, Th } from "../ui/table";
import { MinuteChart } from "./minute-chart";
import { LOOKS } from "./live-badge";

export function DayCard({ detail, silentMinutes }: { detail: LiveDetail; silentMinutes: number }): ReactNode {
  const [shown, show] = useQueryState("day", parseAsStringLiteral(["chart", "table"]).withDefault("chart"));
  const { points, previous } = detail;
  const other = shown === "chart" ? "table" : "chart";
  return (
    <Card
      title={day(detail.date)}
      description="The last level of each minute. Times are UTC."
      actions={
        points.length > 0 && (
          <Button size="small" onClick={() => void show(other)}>
            Show as a {other}
          </Button>
        )
      }
    >
      {points.length === 0 ? (
        <EmptyState icon={Activity} title="No ticks yet">
          A feed sends them to /api/v1/ticks, with an API token that has the scope “ticks”.
        </EmptyState>
      ) : shown === "chart" ? (
        <MinuteChart detail={detail} silentMinutes={silentMinutes} />
      ) : (
        <Table label="Levels by minute" frame={{ className: "max-h-80" }}>
          <thead>
            <tr>
              <Th>Minute</Th>
              <Th>Status</Th>
              <Th numeric>Level</Th>
              <Th numeric>Change</Th>
              <Th numeric>Cap priced</Th>
            </tr>
          </thead>
          <tbody>
            {points.toReversed().map(({ at, status, level, priced }) => (
              <tr key={at}>
                <Td className="tabular-nums">{timeOfDay(at, false)}</Td>
                <Td>{LOOKS[status].label}</Td>
                <Td numeric>{indexLevel(level)}</Td>
                <Td numeric>{signed(level / previous.level - 1)}</Td>
                <Td numeric>{percent(priced)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}
