import type { ReactNode } from "react";
import { treatmentId } from "@/lib/governance/events/stored-event";
import type { EventRow } from "@/lib/queries/events/event-list";
import { day } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { StageBadge } from "./stage-badge";

export function EventsTable({ rows }: { rows: readonly EventRow[] }): ReactNode {
  const proposed = rows.flatMap(({ id, stages }) =>
    stages.flatMap(({ series, stage }) => (stage === "released" ? [] : { id: treatmentId(id, series) })),
  );
  return (
    <ExportScope subjects={proposed}>
      <Table label="Events" className="min-w-3xl">
        <thead>
          <tr>
            <Th numeric className="w-14">
              No.
            </Th>
            <Th>Event</Th>
            <Th numeric>Announced</Th>
            <Th numeric>Date</Th>
            <Th numeric>Notice due</Th>
            <Th>Treatment</Th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, title, announcedOn, date, stages, withdrawn, routineIn }) => {
            const [due] = stages
              .flatMap(({ stage, noticeBy }) => (stage === "released" ? [] : (noticeBy ?? [])))
              .sort();
            const overdue = stages.some(({ stage, late }) => late && stage !== "released");
            return (
              <tr key={id}>
                <Td numeric className="text-muted">
                  {id}
                </Td>
                <Td>
                  <Link href={`/events/${id}`} className="font-medium hover:text-accent hover:underline">
                    {title}
                  </Link>
                </Td>
                <Td numeric>{day(announcedOn)}</Td>
                <Td numeric>{day(date)}</Td>
                <Td numeric>{due && (overdue ? <Badge tone="bad">Overdue, {day(due)}</Badge> : day(due))}</Td>
                <Td>
                  <div className="flex flex-wrap gap-1">
                    {withdrawn ? (
                      <Badge>Withdrawn</Badge>
                    ) : (
                      stages.map(({ series, stage }) => (
                        <StageBadge
                          key={series}
                          series={series}
                          stage={stage}
                          routine={routineIn.includes(series)}
                        />
                      ))
                    )}
                  </div>
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </ExportScope>
  );
}
