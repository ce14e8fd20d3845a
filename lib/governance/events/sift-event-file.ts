import { fileProblem, fileWarning, type Problem } from "../../intake/problem";
import { withoutLeadingZeros } from "../../intake/shapes/ids";
import { idsIn } from "../../market/facts";
import { canonicalJson } from "../../ledger/hash";
import { refuseErrors } from "../imports/read-whole";
import type { concernsAnIndex } from "./concerned-lines";
import type { FaultyRow, Given } from "./read-event-file";
import type { StoredEvent } from "./stored-event";

/**
 * The rows of a file that are to be recorded. A vendor's file repeats yesterday's rows, and those are passed over. A
 * faulty or altered row refuses the file if its line concerns an index, and otherwise is left out with a warning.
 */
export function siftEventFile(
  given: readonly Given[],
  faulty: readonly FaultyRow[],
  onRecord: (row: Given) => StoredEvent | undefined,
  { ids, concerns }: ReturnType<typeof concernsAnIndex>,
): { fresh: Given[]; warnings: Problem[] } {
  const faults = [...faulty];
  const repeats: Problem[] = [];
  const fresh = given.filter((row) => {
    const { facts, place } = row;
    const same = onRecord(row);
    if (!same) return true;
    const isRepeat = canonicalJson(same.facts) === canonicalJson(facts);
    const cause = `already has this on record${isRepeat ? "" : " with other figures"}, as event ${same.id}`;
    const problem = fileProblem(place?.file ?? "", cause, { row: place?.row, column: "id", value: facts.id });
    if (isRepeat) repeats.push(problem);
    else faults.push({ ids: idsIn(facts), problem });
    return false;
  });
  refuseErrors(faults.flatMap((fault) => (fault.ids.some(concerns) ? fault.problem : [])));
  // With nothing to record, the file is told why.
  if (fresh.length === 0) refuseErrors([...faults.map(({ problem }) => problem), ...repeats]);

  const bare = (id: string): string => withoutLeadingZeros(id).toUpperCase();
  const held = new Map([...ids].map((id) => [bare(id), id]));
  const misspelt = fresh.flatMap(({ facts: { id }, place }) =>
    !ids.has(id) && held.has(bare(id))
      ? fileWarning(place?.file ?? "", `is held by no index, but ${held.get(bare(id))} is`, {
          row: place?.row,
          column: "id",
          value: id,
        })
      : [],
  );
  const leftOut = faults.map(({ problem }): Problem => ({
    ...problem,
    message: `${problem.message}. No index holds the line, so the row is left out`,
    severity: "warning",
  }));
  return { fresh, warnings: [...misspelt, ...leftOut] };
}
