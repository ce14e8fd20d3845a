import { groupBy } from "../../market/group-by";
import { compareIds } from "../../market/compare-ids";
import { exact, ONE, sum, toDecimal } from "../../market/exact";
import type { Stake } from "../../market/holding";
import type { Evidence } from "../evidence";
import type { ReviewContext } from "../review-context";
import type { Restate } from "./prepared-line";

/** Where a line's holders are listed, its free float is whatever they do not hold under a restriction. */
export function holdersFloat({ rulebook, input, dates }: ReviewContext): Restate {
  const rule = rulebook.investability?.holders;
  if (!rule || !input.holders) return () => null;
  const stakes = groupBy(
    input.holders.toSorted((a, b) => compareIds(a.holder, b.holder)),
    ({ id }) => id,
  );
  const restrictedBefore = new Set(input.handover?.restricted?.map(({ id, holder }) => `${id}\n${holder}`));

  const judge = ({ id, holder, type, stake, lockedUntil = "", wasRestricted }: Stake): Evidence => {
    const always = rule.restricted.includes(type) || lockedUntil >= dates.cutOff;
    const ifLarge = !always && rule.restrictedIfLarge.includes(type);
    const threshold =
      (wasRestricted ?? restrictedBefore.has(`${id}\n${holder}`)) ? rule.releasedBelow : rule.largeAt;
    return {
      rule: "restricted-holding",
      clause: rule.clause,
      about: holder,
      outcome: always || (ifLarge && exact(stake).gte(exact(threshold))) ? "applied" : "not-applied",
      measured: stake,
      test: "at-least",
      threshold: ifLarge ? threshold : null,
      unit: "fraction",
    };
  };
  return (line) => {
    const evidence = stakes.get(line.id)?.map(judge);
    if (!evidence) return null;
    const restricted = sum(
      evidence.flatMap(({ outcome, measured }) => (outcome === "applied" ? exact(measured ?? 0) : [])),
    );
    return { line: { ...line, freeFloat: toDecimal(ONE.sub(restricted)) }, evidence };
  };
}
