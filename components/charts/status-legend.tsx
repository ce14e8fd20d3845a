import type { ReactNode } from "react";
import { STATUS_LABELS, STATUS_TONES, type Status } from "@/lib/queries/revision/status";
import { Legend } from "./chart-parts";

export function statusColour(status: Status): string {
  return `var(--chart-${STATUS_TONES[status]})`;
}

export function StatusLegend({ statuses }: { statuses: readonly Status[] }): ReactNode {
  return <Legend entries={statuses.map((status) => [statusColour(status), STATUS_LABELS[status]])} />;
}
