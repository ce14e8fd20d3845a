import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table, Td, Th } from "@/components/ui/table";
import { percent, points, threshold } from "@/lib/wording/format";
import { columnTitle } from "@/lib/wording/input-names";
import type { LimitReading } from "@/lib/wording/limit-readings";

interface LimitMetersProps {
  readings: readonly LimitReading[];
  names: { before: string; after: string };
}

/** Each limit as a line, with what it measures drawn against it and the room that is left. */
export function LimitMeters({ readings, names }: LimitMetersProps): ReactNode {
  const longest =
    Math.max(...readings.flatMap(({ before, after, ceiling }) => [before, after, ceiling])) * 1.03;
  const width = (weight: number): string => `${(weight / longest) * 100}%`;
  return (
    <Table label="Limits" stacked>
      <thead>
        <tr>
          <Th>Limit</Th>
          <Th className="w-2/5">Against the ceiling</Th>
          <Th numeric>{names.before}</Th>
          <Th numeric>{names.after}</Th>
          <Th numeric>Ceiling</Th>
          <Th numeric>Room left</Th>
        </tr>
      </thead>
      <tbody>
        {readings.map(({ title, column, before, after, ceiling, holds }, place) => (
          <tr key={place}>
            <Td phone="title" className="font-medium">
              {title}{" "}
              {column && <span className="text-[13px] font-normal text-muted">{columnTitle(column)}</span>}
            </Td>
            <Td phone="line">
              <div aria-hidden className="relative space-y-0.5 py-0.5">
                <div className="h-2 rounded-xs bg-(--chart-neutral)" style={{ width: width(before) }} />
                <div className="h-2 rounded-xs bg-(--chart-accent)" style={{ width: width(after) }} />
                <div className="absolute -inset-y-1 border-l-2 border-bad" style={{ left: width(ceiling) }} />
              </div>
            </Td>
            <Td numeric label={names.before}>
              {percent(before)}
            </Td>
            <Td numeric label={names.after}>
              {percent(after)}
            </Td>
            <Td numeric label="Ceiling">
              {threshold(ceiling)}
            </Td>
            <Td numeric label="Room left">
              {!holds ? (
                <Badge tone="bad">Over by {gap(after - ceiling)}</Badge>
              ) : ceiling - after < 1e-8 ? (
                <Badge tone="caution">None</Badge>
              ) : (
                gap(ceiling - after)
              )}
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function gap(size: number): string {
  return points(size).replace("+", "");
}
