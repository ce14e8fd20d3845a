import type { Suspect } from "../../engine/data-check";
import type { ReviewResult } from "../../engine/review-result";
import type { Ruling } from "../../engine/review-input";
import type { Line } from "../../market/line";
import type { TradingCalendar } from "../../market/trading-calendar";
import type { ReviewDates } from "../../rulebook/review-calendar";
import type { Snapshot } from "../snapshot";

export interface CheckedReview {
  snapshot: Snapshot;
  result: ReviewResult;
  rulings?: readonly Ruling[];
  /** The data of the index's last release, and what was corrected in it. */
  previous?: Pick<Snapshot, "securities" | "fx"> & { dates: ReviewDates; corrections?: readonly Ruling[] };
  calendars?: readonly TradingCalendar[];
}

/** `growth` is how many times larger the line would be if the doubt were right. */
export type Suspecter = (line: Pick<Line, "id" | "name">, text: string, growth?: number) => Suspect;

/** A doubt matters if it is about a member, or about a company that is, or would then be, as large as the smallest member. */
export function suspecter(result: ReviewResult): Suspecter {
  let made: Suspecter | undefined;
  // Most checks find nothing, and a global review has many lines to look up.
  return (...doubt) => (made ??= judgeDoubts(result))(...doubt);
}

function judgeDoubts({ companies }: ReviewResult): Suspecter {
  const owners = new Map(companies.flatMap((company) => company.lines.map(({ id }) => [id, company])));
  const smallest = new Map<string | undefined, number>();
  for (const { isMember, region, fullCap } of companies)
    if (isMember) smallest.set(region, Math.min(smallest.get(region) ?? Infinity, Number(fullCap)));

  return ({ id, name }, text, growth = 1) => {
    const owner = owners.get(id);
    const couldEnter =
      owner &&
      (owner.rank !== null ||
        (owner.verdict.kind === "ineligible" &&
          /float|liquidity|level|size/.test(owner.verdict.evidence.rule)));
    const material = Boolean(
      owner?.isMember ||
      owner?.wasMember ||
      (couldEnter && Number(owner.fullCap) * Math.max(growth, 1) >= (smallest.get(owner.region) ?? 0)),
    );
    return { text: `${name} (${id}): ${text}`, material, company: owner?.company, name: owner?.name };
  };
}
