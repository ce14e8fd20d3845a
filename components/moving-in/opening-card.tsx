import type { ReactNode } from "react";
import { investableCapOf } from "@/lib/events/valuation";
import { whyNotCarried } from "@/lib/governance/committees/tally";
import { releasedTogether } from "@/lib/governance/files/constituent-files";
import { describeOpening } from "@/lib/governance/openings/describe-opening";
import { may, whyNotPermitted, type Actor } from "@/lib/governance/roles";
import { VARIANTS } from "@/lib/levels/series";
import type { OpeningView, ShownOpening } from "@/lib/queries/indices/opening-view";
import { counted, day, grouped, inHome, together } from "@/lib/wording/format";
import { VARIANT_NAMES } from "@/lib/wording/levels";
import { FormDialog } from "../commands/form-dialog";
import { VoteCard } from "../committees/vote-card";
import { FigureTable } from "../levels/figure-table";
import { weightFigure } from "../levels/figures";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";
import { Notice } from "../ui/notice";
import { Signature } from "../ui/signature";

interface OpeningProps {
  shown: ShownOpening;
  view: OpeningView;
  actor: Actor;
  actions: ReactNode;
}

/** Of a global index. The file has the rest. */
const LISTED = 1000;

/** An opening that has been put to the committee, under its vote. Of one that was not carried, only the vote is left. */
export function ProposedOpening({ shown, view, actor, actions }: OpeningProps): ReactNode {
  const { motion, hash, opening } = shown;
  const changes = view.proposed?.changes ?? [];
  const release = may(actor, "release") && !motion.outcome && (
    <FormDialog
      command="release-opening"
      given={{ indexId: opening.indexId, hash }}
      fields={[]}
      notice={{ of: "opening" }}
      trigger={{
        variant: "primary",
        children: "Release…",
        blocked: view.whyNotManage ?? motion.obstacle ?? whyNotCarried(motion),
      }}
      title={motion.title}
      description={`The index goes on from ${describeOpening(opening)}. Events count from the next day.`}
      confirm="Release"
      done={view.inForce ? "The opening is corrected" : "The index has been brought in"}
    />
  );
  return (
    <>
      <VoteCard
        title={motion.title}
        question={motion}
        actor={actor}
        submitted={motion}
        summary={`The index goes on from ${describeOpening(opening)}.`}
        actions={release}
      >
        {!motion.outcome && changes.length > 0 && (
          <Points title="What the correction changes" points={changes} />
        )}
      </VoteCard>
      {!motion.outcome && <OpeningCard title="Proposed opening" {...{ shown, view, actor, actions }} />}
    </>
  );
}

export function OpeningCard({
  title,
  shown,
  view,
  actor,
  actions,
}: OpeningProps & { title: string }): ReactNode {
  const { motion, hash, opening } = shown;
  const { indexId, date, currency, levels, lines, reserve, securities, rates, earlier, doubts, files } =
    opening;
  const value = lines.reduce(
    (sum, line) => sum + investableCapOf(line).approximate() * Number(line.cappingFactor),
    0,
  );
  const home = { currency, perUsd: rates.find((rate) => rate.currency === currency)?.perUsd ?? 1 };
  const names = new Map(securities.lines.toReversed().map(({ company, name }) => [company, name]));
  const approvers = motion.votes.flatMap(({ voter }) =>
    motion.approvedBy.includes(voter.id) ? voter.name : [],
  );
  const facts: [string, ReactNode][] = [
    ...releasedTogether(view.family).map(({ id, name }): [string, string] => {
      const given = levels[id];
      return [
        id === indexId ? `Levels in ${currency}` : name,
        given
          ? VARIANTS.map((variant) => `${VARIANT_NAMES[variant]} ${grouped(given[variant])}`).join(" · ")
          : "No level was given, so it starts at its base value",
      ];
    }),
    ["Market value", `${inHome(value, home)}, after investability and capping`],
    ["Imported history", earlier ? `${counted(earlier.days, "day")}, from ${day(earlier.from)}` : "None"],
    ["Reserve list", together(reserve.map((company) => names.get(company) ?? company)) || "None"],
    ...(motion.outcome ? [["Approved by", together([...new Set(approvers)])] as [string, string]] : []),
    [
      "Files as given",
      <span key="files" className="flex flex-wrap gap-2">
        {files.map(({ kind, name }) => (
          <DownloadLink
            key={kind}
            href={`/api/indices/${indexId}/opening?${new URLSearchParams({ hash, kind })}`}
            about="The file"
            format={name}
            blocked={whyNotPermitted(actor, "download")}
          />
        ))}
      </span>,
    ],
  ];
  return (
    <Card
      title={title}
      description={`${counted(lines.length, "line")} at the close of ${day(date)}, exactly as they were given.${lines.length > LISTED ? ` The heaviest ${grouped(LISTED)} are listed.` : ""}`}
      actions={actions}
    >
      <div className="space-y-3 border-b px-4 py-3">
        {motion.outcome && <Signature by={motion.by} at={motion.at} text={motion.note} />}
        <dl className="grid gap-x-6 gap-y-1.5 sm:grid-cols-[max-content_1fr]">
          {facts.map(([label, text]) => (
            <div key={label} className="contents">
              <dt className="text-muted">{label}</dt>
              <dd className="wrap-anywhere tabular-nums">{text}</dd>
            </div>
          ))}
        </dl>
        {doubts.length > 0 && (
          <Notice tone={motion.outcome ? "neutral" : "caution"}>
            <Points
              title={motion.outcome ? "What the committee was told" : "Check these before you vote"}
              points={doubts}
            />
          </Notice>
        )}
      </div>
      <FigureTable
        label={`${title}: members`}
        sortParam={motion.outcome ? "members" : "proposed"}
        columns={[
          { id: "id", header: "Line", width: "w-28" },
          { id: "name", header: "Name" },
          { id: "weight", header: "Weight", numeric: true, width: "w-24" },
          { id: "price", header: "Price", numeric: true, width: "w-36", sortable: false },
          { id: "shares", header: "Shares", numeric: true, width: "w-38" },
          { id: "investability", header: "Investability", numeric: true, width: "w-32" },
          { id: "factor", header: "Capping factor", numeric: true, width: "w-36" },
        ]}
        rows={lines
          .slice(0, LISTED)
          .map((line) => [
            line.id,
            line.name,
            weightFigure(Number(line.weight)),
            `${line.currency} ${grouped(line.price)}`,
            { text: grouped(line.shares), sort: Number(line.shares) },
            ...[line.investability, line.cappingFactor].map((text) => ({ text, sort: Number(text) })),
          ])}
      />
    </Card>
  );
}

function Points({ title, points }: { title: string; points: readonly string[] }): ReactNode {
  return (
    <div>
      <p className="font-medium">{title}</p>
      <ul className="list-disc pl-5 wrap-anywhere">
        {points.map((point, place) => (
          <li key={place}>{point}</li>
        ))}
      </ul>
    </div>
  );
}
