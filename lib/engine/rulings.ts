import { exact, toDecimal, type Decimal } from "../market/exact";
import type { Member } from "../market/member";
import type { Evidence } from "./evidence";
import type { Restate } from "./lines/prepared-line";
import type { ReviewInput, Ruling } from "./review-input";

export function rulingsOf<Name extends Ruling["power"]>(
  { rulings = [] }: Pick<ReviewInput, "rulings">,
  power: Name,
): (Ruling & { power: Name })[] {
  return rulings.filter((ruling): ruling is Ruling & { power: Name } => ruling.power === power);
}

const FLAG = { measured: "true", test: "equals", threshold: "false", unit: "flag" } as const;
const UNITS = {
  price: "number",
  cappingPrice: "number",
  shares: "number",
  freeFloat: "fraction",
  icb: "code",
  trbc: "code",
} as const;

/** Puts corrected and agreed figures in place of the file's. Each keeps the original as its threshold. */
export function restateByRulings(input: ReviewInput, members: ReadonlyMap<string, Member>): Restate {
  const onLines = (input.rulings ?? []).filter((ruling) => "line" in ruling);
  return (given) => {
    let line = given;
    const evidence: Evidence[] = [];
    for (const ruling of onLines.filter((candidate) => candidate.line === given.id)) {
      const { clause } = ruling;
      const replaced = { clause, outcome: "applied", test: "present" } as const;
      if (ruling.power === "zero-listing")
        evidence.push({ rule: "zeroed-listing", clause, outcome: "fail", ...FLAG });
      if (ruling.power === "correct-data") {
        // A capping price is no part of a line, and comes in when the line is priced.
        if (ruling.field !== "cappingPrice") line = { ...line, [ruling.field]: ruling.value };
        evidence.push({
          rule: "correction",
          ...replaced,
          about: ruling.field,
          measured: ruling.value,
          threshold: ruling.original,
          unit: UNITS[ruling.field],
        });
      }
      if (ruling.power === "share-exception") {
        line = { ...line, shares: ruling.shares };
        evidence.push({
          rule: "share-exception",
          ...replaced,
          measured: ruling.shares,
          threshold: ruling.original,
          unit: "number",
        });
      }
      if (ruling.power === "hold-back")
        line = { ...line, shares: members.get(line.id)?.shares ?? line.shares };
    }
    return evidence.length > 0 || line !== given ? { line, evidence } : null;
  };
}

/** Rulings that act as one more screen. A member whose change is held back stays as it was. */
export function screenByRulings(input: ReviewInput, id: string, isMember: boolean): Evidence[] {
  return (input.rulings ?? []).flatMap((ruling): Evidence[] => {
    if (!("line" in ruling) || ruling.line !== id) return [];
    const { clause, power } = ruling;
    if (power === "exclude-line") return [{ rule: "unreliable-price", clause, outcome: "fail", ...FLAG }];
    return power === "hold-back"
      ? [{ rule: "held-back", clause, outcome: isMember ? "applied" : "fail", ...FLAG }]
      : [];
  });
}

/** Gives members their new ids, before any rule looks at them. */
export function withNewIds(input: ReviewInput): ReviewInput {
  const ids = new Map(rulingsOf(input, "new-id").map(({ was, line }) => [was, line]));
  const renamed = (member: Member): Member =>
    ids.has(member.id) ? { ...member, id: ids.get(member.id) ?? "", company: undefined } : member;
  return ids.size > 0 ? { ...input, members: input.members?.map(renamed) } : input;
}

export function isHeldBack(input: ReviewInput, id: string): boolean {
  return input.rulings?.some((ruling) => ruling.power === "hold-back" && ruling.line === id) ?? false;
}

/** A country's liquidity thresholds, after any move of them. */
export function movedThresholds(
  input: ReviewInput,
  levels: Record<"enter" | "stay", Decimal>,
  country: string,
): Record<"enter" | "stay", Decimal> {
  const move =
    input.rulings &&
    rulingsOf(input, "move-liquidity").find(({ countries }) => countries?.includes(country) ?? true);
  const moved = (level: Decimal): Decimal => toDecimal(exact(level).add(exact(move?.shift ?? 0)));
  return move ? { enter: moved(levels.enter), stay: moved(levels.stay) } : levels;
}
