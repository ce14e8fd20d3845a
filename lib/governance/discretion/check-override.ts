import { fails } from "../../engine/evidence";
import type { CompanyOutcome } from "../../engine/review-result";
import { powersOf } from "../../rulebook/powers";
import type { Rulebook } from "../../rulebook/rulebook";
import { POWER_TITLES } from "../../wording/explain-ruling";

/** A clause that gives a power cannot be cited for an override that lies outside that power. */
export function whyNotUnderClause(
  rulebook: Rulebook,
  clause: string,
  { isMember, name, lines }: CompanyOutcome,
): string | null {
  const power = powersOf(rulebook).find(
    (found) => found.clause === clause || (found.power === "hold-back" && found.postponeClause === clause),
  )?.power;
  if (power === undefined || power === "determination" || power === "exception") return null;
  if (power !== "include-significant")
    return `Rule ${clause} does not set a company's place. Use “${POWER_TITLES[power]}” for it.`;
  if (isMember) return `Rule ${clause} can include a company, but not remove one.`;
  const outside = lines.some(({ evidence }) =>
    evidence.some((tested) => tested.rule === "underlying-index" && fails(tested)),
  );
  return outside ? null : `Rule ${clause} is for a company outside the underlying index, and ${name} is not.`;
}
