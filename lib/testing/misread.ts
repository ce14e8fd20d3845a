import { isDeepStrictEqual } from "node:util";
import { readDetails } from "../ledger/read-details";

/** The log entries that the typed reader does not give back whole: unknown, ill-fitting, or with a field left out. */
export function misread(entries) {
  return entries
    .map(({ action, details }) => ({ action, details }))
    .filter(
      (entry) => !isDeepStrictEqual(readDetails(entry), { ...entry, details: JSON.parse(entry.details) }),
    );
}
