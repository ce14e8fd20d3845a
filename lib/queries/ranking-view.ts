import type { Review } from "../governance/reviews/load-review";
import { explainVerdict } from "../wording/explain-verdict";
import { statusOf, type Status } from "./status";

export interface RankingRow {
  company: string;
  name: string;
  rank: number | null;
  fullCap: number | null;
  status: Status;
  overridden: boolean;
  why: string;
  /** The ids and names of its other lines, for searching. */
  aliases: string;
}

export function rankingRows({ result }: Review): RankingRow[] {
  const rows = result.companies.map((outcome) => ({
    company: outcome.company,
    name: outcome.name,
    rank: outcome.rank,
    fullCap: outcome.fullCap === null ? null : Math.round(Number(outcome.fullCap)),
    status: statusOf(outcome),
    overridden: outcome.verdict.kind === "overridden",
    why: explainVerdict(outcome),
    aliases: outcome.lines.flatMap(({ id, name }) => (id === outcome.company ? [] : [id, name])).join(" "),
  }));
  // Among the unranked, people look for the large ones first.
  return rows.sort(
    (a, b) =>
      Number(a.rank === null) - Number(b.rank === null) ||
      (a.rank === null ? (b.fullCap ?? 0) - (a.fullCap ?? 0) : 0),
  );
}
