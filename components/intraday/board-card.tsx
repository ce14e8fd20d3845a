import type { ReactNode } from "react";
import { isSilent } from "@/lib/intraday/status";
import type { LiveView } from "@/lib/queries/live/live-view";
import { indexLevel, signed } from "@/lib/wording/format";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { LiveBadge } from "./live-badge";

export function BoardCard({ view: { board, index, simulated } }: { view: LiveView }): ReactNode {
  return (
    <Card
      title="All indices"
      description={simulated && "The simulated feed serves only an index that someone is watching."}
    >
      <Table label="All indices">
        <thead>
          <tr>
            <Th>Index and hours</Th>
            <Th>Status</Th>
            <Th numeric>Level</Th>
            <Th numeric>Change</Th>
          </tr>
        </thead>
        <tbody>
          {board.map((row) => {
            const state = simulated && isSilent(row.state) ? null : row.state;
            return (
              <tr key={row.id} className={row.id === index.id ? "bg-sunken" : undefined}>
                <Td className="py-1.5">
                  <Link
                    href={`/live?index=${row.id}`}
                    aria-current={row.id === index.id || undefined}
                    className="font-medium hover:underline"
                  >
                    {row.name}
                  </Link>
                  <p className="text-xs text-muted">{row.hours}</p>
                </Td>
                <Td className="text-[13px] whitespace-nowrap text-muted">
                  {state ? (
                    <LiveBadge status={state.status} />
                  ) : row.state ? (
                    "Not watched"
                  ) : row.realTime ? (
                    "No close yet"
                  ) : (
                    "Not live"
                  )}
                </Td>
                <Td numeric>{state?.level ? indexLevel(state.level) : "—"}</Td>
                <Td numeric>{typeof state?.change === "number" ? signed(state.change) : "—"}</Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </Card>
  );
}
