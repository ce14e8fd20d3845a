import type { ReactNode } from "react";
import type { Exposure } from "@/lib/queries/revision/exposure-view";
import { points, weight } from "@/lib/wording/format";
import { Legend } from "../../charts/chart-parts";
import { Card } from "../../ui/card";
import { Table, Td, Th } from "../../ui/table";

/** Weights before and after, as a table that carries its own bars. */
export function ExposureCard({
  title,
  noun,
  rows,
}: {
  title: string;
  noun: string;
  rows: readonly Exposure[];
}): ReactNode {
  const longest = Math.max(...rows.flatMap(({ before, after }) => [before, after]));
  const bar = (value: number, colour: string): ReactNode => (
    <div className="h-1.5 rounded-xs" style={{ width: `${(100 * value) / longest}%`, background: colour }} />
  );
  return (
    <Card
      title={title}
      actions={
        <Legend
          entries={[
            ["var(--chart-neutral)", "Before"],
            ["var(--chart-accent)", "After"],
          ]}
        />
      }
    >
      <Table label={title} className="table-fixed text-[13px]">
        <thead>
          <tr>
            <Th className="sm:w-38">{noun}</Th>
            <Th className="max-sm:hidden">
              <span className="sr-only">Chart</span>
            </Th>
            <Th numeric className="w-18">
              Before
            </Th>
            <Th numeric className="w-18">
              After
            </Th>
            <Th numeric className="w-24">
              Change
            </Th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, before, after }) => (
            <tr key={name}>
              <Td className="py-1.5 wrap-anywhere hyphens-auto">{name}</Td>
              <Td className="px-0 py-1.5 max-sm:hidden">
                <div aria-hidden className="space-y-px">
                  {bar(before, "var(--chart-neutral)")}
                  {bar(after, "var(--chart-accent)")}
                </div>
              </Td>
              <Td numeric className="py-1.5">
                {before > 0 ? weight(before) : "–"}
              </Td>
              <Td numeric className="py-1.5">
                {after > 0 ? weight(after) : "–"}
              </Td>
              <Td numeric className="py-1.5">
                {points(after - before, 2)}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
