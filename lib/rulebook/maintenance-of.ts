import type { Maintenance } from "./maintenance-rules";
import type { Rulebook } from "./rulebook";

export type MaintenanceRules = Required<Omit<Maintenance, "replacement">> & Pick<Maintenance, "replacement">;

/** Where a rulebook says nothing, a person decides a deletion, nobody joins before a review, and figures follow the market. */
export function maintenanceOf({
  maintenance,
  cites: { determination: clause, weights },
}: Rulebook): MaintenanceRules {
  const clauses = {
    delisting: clause,
    timing: clause,
    merger: clause,
    takeover: clause,
    underlying: clause,
    vacancy: clause,
  };
  return {
    removal: { timing: "decided", clauses },
    acquirer: "never",
    fastEntry: { method: "waits", clause },
    spinOff: { clause, keeps: "all" },
    suspension: { clause },
    shares: { clause: weights, above: "0" },
    float: { clause: weights, above: "0" },
    clauses: { actions: weights, icb: weights },
    ...maintenance,
  };
}
