import { fileProblem, type Problem } from "../intake/problem";
import type { Table } from "../intake/read-table";
import { exact, ONE, toDecimal, ZERO, type Exact } from "../market/exact";
import type { Stake } from "../market/holding";
import { percent } from "../wording/format";

/** Stakes in one line that add up to more than all of it. */
export function checkHolders(table: Table<Stake> | undefined): Problem[] {
  const totals = new Map<string, Exact>();
  return (table?.rows ?? []).flatMap(({ id, stake }, position) => {
    const before = totals.get(id) ?? ZERO;
    const total = before.add(exact(stake));
    totals.set(id, total);
    if (!table || total.lte(ONE) || before.gt(ONE)) return [];
    const place = { row: table.rowNumbers[position], column: "stake", value: stake };
    return fileProblem(table.file, `brings the stakes in ${id} to ${percent(toDecimal(total))}`, place);
  });
}
