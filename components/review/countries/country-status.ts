import type { CountryRow } from "@/lib/queries/countries-view";
import type { Status } from "@/lib/queries/status";

export function countryStatus({ wasEligible, eligible }: CountryRow): Status {
  return eligible ? (wasEligible ? "stays" : "enters") : wasEligible ? "leaves" : "outside";
}
