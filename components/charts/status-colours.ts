import type { Status } from "@/lib/queries/revision/status";

export const STATUS_COLOURS: Readonly<Record<Status, string>> = {
  enters: "var(--chart-good)",
  leaves: "var(--chart-bad)",
  rises: "var(--chart-accent)",
  falls: "var(--chart-caution)",
  stays: "var(--chart-accent)",
  outside: "var(--chart-neutral)",
  ineligible: "var(--chart-neutral)",
};
