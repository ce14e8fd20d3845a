import type { ReactNode } from "react";
import type { Readings } from "@/lib/queries/reviews/readings";
import { counted, moment } from "@/lib/wording/format";
import { Card } from "../ui/card";
import { Table, Td, Th } from "../ui/table";

export function ReadingsCard({ rows, total }: Readings): ReactNode {
  const numbered = rows.some(({ revision }) => revision !== undefined);
  return (
    total > 0 && (
      <Card
        title="Who saw it under embargo"
        description={`${counted(total, "read or download", "reads and downloads")}${total > rows.length ? `, of which these are the latest ${rows.length}` : ""}.`}
      >
        <Table
          label="Reads under embargo"
          stacked
          className="min-w-xl text-[13px]"
          frame={{ className: "max-h-96" }}
        >
          <thead>
            <tr>
              <Th>When</Th>
              <Th>Who</Th>
              <Th>What</Th>
              {numbered && <Th numeric>Revision</Th>}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, at, who, what, revision }) => (
              <tr key={id}>
                <Td className="whitespace-nowrap text-muted">{moment(at)}</Td>
                <Td>{who}</Td>
                <Td phone="title" className="wrap-anywhere">
                  {what}
                </Td>
                {numbered && (
                  <Td numeric phone="aside" label="Revision">
                    {revision}
                  </Td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
    )
  );
}
