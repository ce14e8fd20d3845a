import type { Segment } from "../../market/member";
import { explainVerdict, rankedFigure } from "../../wording/explain-verdict";
import { screenSteps, stoppedBy } from "./funnel-view";
import { perRevision } from "./per-revision";
import { statusOf, type Status } from "./status";

export interface RankingRow {
  company: string;
  name: string;
  country: string | null;
  rank: number | null;
  fullCap: number | null;
  status: Status;
  overridden: boolean;
  why: string;
  /** The ids and names of its other lines, for searching. */
  aliases: string;
  /** The steps of the funnel that stopped its lines. */
  stopped: string[];
  region?: string;
  position?: number;
  segment?: Segment;
  /** What it was ranked on, if that is not its full cap. */
  figure?: { value: number; text: string };
}

export const rankingRows = perRevision(({ result, rulebook }): RankingRow[] => {
  const screens = screenSteps(rulebook).map(({ id }) => id);
  const rows = result.companies.map((outcome) => ({
    company: outcome.company,
    name: outcome.name,
    country: outcome.country,
    rank: outcome.rank,
    fullCap: outcome.fullCap === null ? null : Math.round(Number(outcome.fullCap)),
    status: statusOf(outcome),
    overridden: outcome.verdict.kind === "overridden",
    why: explainVerdict(outcome),
    aliases: outcome.lines.flatMap(({ id, name }) => (id === outcome.company ? [] : [id, name])).join(" "),
    stopped: outcome.lines.flatMap(
      (line) => (line.evidence.length > 0 && stoppedBy(line, outcome.verdict, screens)) || [],
    ),
    ...(outcome.region && { region: outcome.region }),
    ...(outcome.position && { position: Number(Number(outcome.position).toFixed(7)) }),
    ...(outcome.rankedOn?.value && {
      figure: { value: Number(outcome.rankedOn.value), text: rankedFigure(outcome.rankedOn) },
    }),
    ...(outcome.segment && { segment: outcome.segment }),
  }));
  // Among the unranked, people look for the large ones first.
  return rows.sort(
    (a, b) =>
      Number(a.rank === null) - Number(b.rank === null) ||
      (a.rank === null ? (b.fullCap ?? 0) - (a.fullCap ?? 0) : 0),
  );
});
