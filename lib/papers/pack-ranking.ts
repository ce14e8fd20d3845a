import type { Block, Marker } from "./pdf/paper";
import type { Revision } from "../governance/reviews/revision";
import type { RankBuffer } from "../rulebook/rulebook";
import { describeRanking } from "../wording/explain-rulebook";
import { grouped, inHome, ordinal, threshold, upperFirst, usd } from "../wording/format";
import { bufferZones, cumulativeCurve } from "../queries/revision/curve-view";
import { funnel } from "../queries/revision/funnel-view";
import { rankingRows } from "../queries/revision/ranking-view";
import { STATUS_LABELS, STATUS_TONES, statusOf, type Status } from "../queries/revision/status";
import { headed, statusCell, table } from "./pack-parts";

/** Ranks shown on each side of the buffer. */
const MARGIN = 4;
const MARKERS: readonly [Status, Marker][] = [
  ["enters", "dot"],
  ["rises", "up"],
  ["falls", "down"],
  ["leaves", "square"],
];

export function packRanking(revision: Revision): Block[] {
  const { selection } = revision.rulebook;
  const { total, steps } = funnel(revision);
  return [
    { kind: "section", text: "Ranking and screens" },
    ...(selection.method === "rank-buffer" ? ladder(revision, selection) : curves(revision)),
    ...reserveList(revision),
    ...headed(
      `From ${grouped(total)} lines to the index`,
      table(
        { Step: 45, Rule: 12, "#Lines stopped": 15, "#Of them members": 17, "#Lines left": 12 },
        steps.map(({ title, clause, tested, removed, members, left }) => [
          title,
          clause ?? "",
          tested ? grouped(removed) : { text: "Not tested", tone: "caution" },
          tested ? grouped(members) : "",
          grouped(left),
        ]),
      ),
    ),
  ];
}

function ladder(revision: Revision, stage: RankBuffer): Block[] {
  const { enterAt, exitAt, count, clauses } = stage;
  const ranked = rankingRows(revision).filter(({ rank }) => rank !== null);
  const rungs = ranked.slice(
    ranked.length > enterAt ? Math.max(0, enterAt - MARGIN) : 0,
    exitAt + MARGIN - 1,
  );
  if (rungs.length === 0) return [];
  const dividers = {
    [enterAt + 1]: `Entry at ${ordinal(enterAt)} or above, rule ${clauses.enter}`,
    [exitAt]: `Exit at ${ordinal(exitAt)} or below, rule ${clauses.exit}`,
  };
  return [
    { kind: "heading", text: "Buffer ladder" },
    {
      kind: "lead",
      text: `By ${describeRanking(stage)}. Between the lines a company moves only to keep the count at ${count}, rule ${clauses.count}${clauses.groups ? `, or because its group is full, rule ${clauses.groups}` : ""}.`,
    },
    {
      kind: "bars",
      rows: rungs.map(({ rank, name, fullCap, figure, status, overridden }) => ({
        label: `${rank}  ${name}`,
        bars: [{ value: Math.abs(figure?.value ?? fullCap ?? 0), tone: STATUS_TONES[status] }],
        figure: figure?.text ?? inHome(fullCap ?? 0, revision.result.home),
        note: overridden ? { text: `${STATUS_LABELS[status]} *`, tone: "caution" } : statusCell(status),
        divider: dividers[rank ?? 0],
      })),
    },
    ...(rungs.some(({ overridden }) => overridden)
      ? [{ kind: "note", text: "* By an override." } as const]
      : []),
  ];
}

/** One for each region that is under review. */
function curves(revision: Revision): Block[] {
  const { regions, companies } = revision.result;
  const zones = bufferZones(revision.rulebook.selection).map((zone) => ({
    ...zone,
    label: `${upperFirst(zone.label)} ${threshold(zone.enter)} to ${threshold(zone.stay)}`,
  }));
  if (zones.length === 0) return [];
  return (regions ?? [undefined]).flatMap((region): Block[] => {
    const { line, moves } = cumulativeCurve(revision, region?.id);
    if (line.length === 0 || region?.due === "none") return [];
    const statuses = companies.filter((company) => company.region === region?.id).map(statusOf);
    const series = MARKERS.flatMap(([status, marker]) => {
      const { length } = statuses.filter((other) => other === status);
      const points = moves.filter((move) => move.status === status);
      const label = `${STATUS_LABELS[status]}: ${grouped(length)}`;
      return length === 0 ? [] : { label, tone: STATUS_TONES[status], marker, points };
    });
    const lead = [
      region?.due === "new-issues"
        ? "Only new issues are reviewed here this month."
        : "In a shaded buffer, a company stays on the side that it was on.",
      region?.levels &&
        `The inclusion level is ${usd(region.levels.inclusion)} and the exclusion level ${usd(region.levels.exclusion)}.`,
    ];
    return [
      { kind: "heading", text: `Cumulative market cap${region ? `: ${region.name}` : ""}` },
      { kind: "lead", text: lead.filter(Boolean).join(" ") },
      { kind: "curve", line, zones, series },
    ];
  });
}

function reserveList({ result: { reserve = [], companies, home } }: Revision): Block[] {
  const rows = reserve.flatMap((id, position) =>
    companies
      .filter(({ company }) => company === id)
      .map(({ name, country, rank, fullCap }) => [
        String(position + 1),
        `${name} (${id})`,
        country ?? "",
        String(rank ?? ""),
        inHome(fullCap ?? 0, home),
      ]),
  );
  return headed(
    "Reserve list",
    table({ Order: 8, Company: 58, Country: 10, "#Rank": 10, "#Full cap": 14 }, rows),
  );
}
