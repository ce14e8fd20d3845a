import { groupBy } from "../../market/group-by";
import type { Member } from "../../market/member";
import { findScreen } from "../../rulebook/find-screen";
import type { Evidence } from "../evidence";
import type { ReviewContext } from "../review-context";
import { localListingFor } from "../screens/hfcaa";

interface Inheritance {
  member: Member;
  evidence: Evidence;
}

/** By line id: the new lines that take over a member's place, after a move of exchange or an HFCAA switch. */
export function inheritedPlaces(
  { rulebook, input, dates }: ReviewContext,
  members: ReadonlyMap<string, Member>,
): Map<string, Inheritance> {
  const { lines } = input.securities;
  const places = new Map<string, Inheritance>();
  const inherit = (id: string, member: Member, clause: string, about: "move" | "switch"): void => {
    const from = {
      outcome: "applied",
      measured: member.id,
      test: "present",
      threshold: null,
      unit: "text",
    } as const;
    if (!members.has(id))
      places.set(id, { member, evidence: { rule: "inherited-place", clause, about, ...from } });
  };

  const liquidity = findScreen(rulebook, "liquidity");
  for (const { id, previousId } of lines) {
    const member = previousId !== undefined && members.get(previousId);
    if (liquidity && member)
      inherit(id, member, liquidity.moveClause ?? liquidity.memberClause ?? liquidity.clause, "move");
  }

  const hfcaa = findScreen(rulebook, "hfcaa");
  const listed = lines.filter(({ hfcaaListedOn }) => hfcaaListedOn !== undefined);
  if (!hfcaa || listed.length === 0) return places;
  const companies = groupBy(lines, ({ company }) => company);
  for (const line of listed) {
    const member = members.get(line.id);
    const local = member && localListingFor(hfcaa, line, companies.get(line.company) ?? [], dates);
    if (local?.due) inherit(local.line.id, member as Member, hfcaa.memberClause ?? hfcaa.clause, "switch");
  }
  return places;
}

/** Whether a line takes a member's place in an HFCAA switch, which spares it the liquidity test and no other. */
export function isSwitch({ restated }: { restated: readonly Evidence[] }): boolean {
  return restated.some(({ rule, about }) => rule === "inherited-place" && about === "switch");
}
