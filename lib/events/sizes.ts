import { compareIds } from "../market/compare-ids";
import type { HeldLine } from "../market/composition";
import { sum, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { MarketDay } from "../market/market-at";
import { assess, type Terms } from "./assess";
import type { Standpoint } from "./event-case";
import { atCloses, fullCapOf, investableCapOf } from "./valuation";

export interface SizedCompany {
  company: string;
  name: string;
  /** Of the whole company, whichever of its lines are held. */
  cap: Exact;
  investableCap: Exact;
  lines: HeldLine[];
}

/** The companies of some lines in the order in which a review would rank them on a day. */
export function bySize(
  from: Standpoint,
  lines: Iterable<HeldLine>,
  day: MarketDay,
  terms?: Terms,
): SizedCompany[] {
  const companies = groupBy(lines, ({ company }) => company);
  const ids = [...companies.values()].flatMap((own) => own.map(({ id }) => id));
  const assessed = assess(from, ids, day, terms);
  const byId = from.rulebook.assumptions.ties === "company-id";
  return [...companies]
    .map(([company, own]): SizedCompany => {
      const whole = assessed.get(own[0]?.id ?? "");
      const name = own[0]?.name ?? company;
      if (whole?.holdable.length)
        return { company, name, cap: whole.fullCap, investableCap: whole.investableCap, lines: own };
      const valued = own.map((line) => atCloses(line, day));
      return {
        company,
        name,
        cap: sum(valued.map(fullCapOf)),
        investableCap: sum(valued.map(investableCapOf)),
        lines: own,
      };
    })
    .sort(
      (a, b) =>
        b.cap.compare(a.cap) ||
        (byId ? 0 : b.investableCap.compare(a.investableCap)) ||
        compareIds(a.company, b.company),
    );
}
