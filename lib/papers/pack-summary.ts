import type { Block, Stats } from "./pdf/paper";
import { describeOpenItems, openItems } from "../governance/reviews/checklist";
import { overridesIn, rulingsIn } from "../governance/reviews/manifest";
import { STAGE_LABELS } from "../governance/reviews/stage";
import { upgradeAlone } from "../wording/explain-upgrade";
import { counted, day, grouped, moment, percent, together } from "../wording/format";
import { earlyFiles } from "../queries/reviews/inputs-view";
import { totalsOf, type Totals } from "../queries/revision/review-totals";
import type { PackSource } from "./pack-source";
import { facts } from "./pack-parts";

export function packSummary(source: PackSource): Block[] {
  const { result, manifest, stale } = source;
  const { dates, capping, findings } = result;
  const open = openItems(source);
  const judgements = Object.entries({
    override: overridesIn(manifest.decisions),
    ruling: rulingsIn(manifest.decisions),
  }).flatMap(([noun, { length }]) => (length > 0 ? counted(length, noun) : []));
  const blocking = findings.filter(({ severity }) => severity === "blocking").length;
  return [
    { kind: "section", text: "Summary" },
    stats(source),
    facts([
      ["Status", standing(source)],
      ["Out of date", stale],
      ["Early data", earlyFiles(source).join(" ")],
      ["No valid result", blocking > 0 ? `${counted(blocking, "error")} must be put right first.` : null],
      [
        "Amends",
        manifest.amends && `Revision ${manifest.amends.revision.slice(0, 12)}. ${manifest.amends.reason}`,
      ],
      ["Upgrade", manifest.upgrades?.map(upgradeAlone).join(" ")],
      ["Cut-off", day(dates.cutOff)],
      [
        "Capping",
        dates.capping &&
          `${day(dates.capping)}${capping?.indicative ? ". Its prices are not in yet, so weights are at cut-off prices." : ""}`,
      ],
      ["Effective", `${day(dates.effective)}, after the close of ${day(dates.lastClose)}`],
      [
        "Judgement",
        judgements.length === 0
          ? "No overrides or rulings: the result is what the rules give."
          : `${together(judgements)}, set out under Decisions.`,
      ],
      ["Before the vote", open.length > 0 ? `The manager must ${describeOpenItems(open)}.` : null],
    ]),
  ];
}

function standing({ publication, stage, dated }: PackSource): string {
  if (!publication)
    return `${STAGE_LABELS[stage]}, as at ${moment(dated)}. Under embargo until it is announced.`;
  return publication.revisableUntil
    ? `Announced on ${moment(dated)}. It may be revised until ${day(publication.revisableUntil)}.`
    : `Final. Released on ${moment(dated)}.`;
}

function stats({ result, rulesOnly, manifest }: PackSource): Stats {
  const totals = totalsOf(result);
  const ruled = manifest.rulesOnly === manifest.result ? null : totalsOf(rulesOnly);
  const stat = (label: string, show: (of: Totals) => string, note?: string): Stats["stats"][number] => ({
    label,
    value: show(totals),
    note: note ?? (ruled ? `Rules only: ${show(ruled)}` : ""),
  });
  return {
    kind: "stats",
    stats: [
      stat("Additions", ({ additions }) => grouped(additions)),
      stat("Deletions", ({ deletions }) => grouped(deletions)),
      ...(result.lines[0]?.segment ? [stat("Changes of size", ({ moves }) => grouped(moves))] : []),
      stat("Companies after", ({ companies }) => grouped(companies), `In ${counted(totals.lines, "line")}`),
      stat(
        "One-way turnover",
        ({ turnover }) => (turnover === null ? "–" : percent(turnover)),
        totals.turnover === null ? "None at a launch" : undefined,
      ),
    ],
  };
}
