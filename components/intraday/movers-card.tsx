import type { ReactNode } from "react";
import type { LiveDetail } from "@/lib/queries/live/live-view";
import { indexLevel, signed } from "@/lib/wording/format";
import { quote } from "@/lib/wording/intraday";
import { Card } from "../ui/card";
import { Table, Td, Th } from "../ui/table";

export function MoversCard({ detail: { figures } }: { detail: LiveDetail }): ReactNode {
  const withheld = figures && figures.level !== figures.published;
  return (
    <Card
      title="Biggest movers"
      description={
        withheld
          ? "From the latest ticks, which the held level does not include."
          : "By the index points that each price and its currency add."
      }
    >
      {figures?.movers.length ? (
        <Table label="Biggest movers">
          <thead>
            <tr>
              <Th>Line</Th>
              <Th numeric>Price</Th>
              <Th numeric>Change</Th>
              <Th numeric>Points</Th>
            </tr>
          </thead>
          <tbody>
            {figures.movers.map(({ id, name, currency, from, to, points }) => (
              <tr key={id}>
                <Td className="w-full max-w-0 truncate" title={`${name} (${id})`}>
                  {name}
                </Td>
                <Td numeric>
                  {quote(to)} <span className="text-xs text-muted">{currency}</span>
                </Td>
                <Td numeric>{signed(Number(to) / Number(from) - 1)}</Td>
                <Td numeric className={points > 0 ? "text-good" : "text-bad"}>
                  {signed(points, indexLevel)}
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      ) : (
        <p className="px-4 py-3 text-muted">Nothing has moved from its previous close.</p>
      )}
    </Card>
  );
}
