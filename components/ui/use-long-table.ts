import type { LongTable } from "@/lib/queries/revision/long-tables";
import { grouped } from "@/lib/wording/format";
import { useServerValue } from "../commands/use-server-value";

/** A table's rows: its first ones at once, and the rest when they arrive. `pending` says so until then. */
export function useLongTable<Row>({ first, total, url }: LongTable<Row>): {
  rows: readonly Row[];
  pending: string | null;
} {
  const answer = useServerValue<Row[]>(url);
  if (url === null || answer?.value) return { rows: answer?.value ?? first, pending: null };
  const shown = `Showing the first ${grouped(first.length)} of ${grouped(total)}`;
  return {
    rows: first,
    pending: answer ? `${shown}. ${answer.failure.message}` : `${shown}; loading the rest…`,
  };
}
