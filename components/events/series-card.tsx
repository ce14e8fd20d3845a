import type { ReactNode } from "react";
import { upgradeBehind } from "@/lib/governance/events/proposal";
import { whyNotPermitted, type Actor } from "@/lib/governance/roles";
import type { ReleaseRow, SeriesView } from "@/lib/queries/events/event-view";
import { upgradeSince } from "@/lib/versions/upgrade-since";
import { whyPutAgain, whyTreatedOtherwise } from "@/lib/wording/explain-upgrade";
import { lowerFirst, moment } from "@/lib/wording/format";
import { VoteCard } from "../committees/vote-card";
import { Signature } from "../ui/signature";
import { WithClauses } from "../rulebook/clause-chip";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { Differences } from "./differences";
import { IndexTreatment } from "./index-treatment";
import { ManagerActions } from "./manager-actions";
import { StageBadge } from "./stage-badge";
import { PackLink } from "../ledger/pack-link";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";

export function SeriesCard({ view, actor }: { view: SeriesView; actor: Actor }): ReactNode {
  const { series, clauses, proposal, shown, releases, routineUnder } = view;
  const stage = proposal?.stage ?? "released";
  const motion = proposal?.motion;
  const overtaken = motion?.outcome === null && stage !== "in-committee";
  const upgrade = proposal && upgradeBehind(proposal);
  return (
    <WithClauses clauses={clauses}>
      <Card
        title={series}
        actions={<StageBadge stage={stage} routine={routineUnder !== null} />}
        className="[&>:first-child>:first-child]:basis-32"
      >
        <div className="divide-y">
          {(overtaken || (proposal?.released && stage !== "released")) && (
            <div className="p-3">
              <Notice tone="caution">
                {overtaken
                  ? whyPutAgain(upgradeSince(motion))
                  : "This differs from what was released, which stays in force until this is approved and released in its place."}
                {upgrade && !overtaken && ` ${whyTreatedOtherwise(upgrade)}`}
              </Notice>
            </div>
          )}
          {routineUnder !== null && (
            <div className="p-3">
              <Notice>
                Delegation {routineUnder} covers this, so it needs no vote. It is on{" "}
                <Link href="/today#list" className="font-medium underline">
                  the routine list
                </Link>
                .
              </Notice>
            </div>
          )}
          {proposal?.letStand && (
            <div className="p-3">
              <Notice>
                The rules would now treat this otherwise. A manager has let the release stand, and the log
                gives the reason.
              </Notice>
            </div>
          )}
          {proposal?.released && stage !== "released" && (
            <Differences released={proposal.released.indices} proposed={proposal.indices} />
          )}
          {shown?.indices.map((treatment) => (
            <IndexTreatment
              key={treatment.index}
              treatment={treatment}
              today={stage === "released" ? undefined : proposal?.today}
            />
          ))}
          {shown?.decision && (
            <div className="px-4 py-3">
              <p className="font-medium">
                {proposal?.departs ? "Departure from the rules" : "Decision"}:{" "}
                {lowerFirst(shown.decision.title)}
              </p>
              <Signature by={shown.decision.by} at={shown.decision.at} text={shown.decision.reason} />
              {shown.decision.statement && (
                <p className="text-[13px] whitespace-pre-line">
                  <span className="text-muted">Statement to the market:</span> {shown.decision.statement}
                </p>
              )}
            </div>
          )}
          {motion && !overtaken && motion.hash === proposal.hash && motion.outcome !== "void" && (
            <VoteCard
              question={motion}
              actor={actor}
              submitted={motion}
              title={`Vote of the ${series} committee`}
              className="rounded-none border-x-0 border-t-0 last:border-b-0"
            />
          )}
          {releases.map((release, position) => (
            <Release
              key={release.throughSeq}
              release={release}
              superseded={position > 0}
              blocked={whyNotPermitted(actor, "download")}
            />
          ))}
          {proposal && <ManagerActions proposal={proposal} actor={actor} routine={routineUnder !== null} />}
        </div>
      </Card>
    </WithClauses>
  );
}

function Release({
  release: { throughSeq, at, files, replaced, routine, packed },
  superseded,
  blocked,
}: {
  release: ReleaseRow;
  superseded: boolean;
  blocked: string | null;
}): ReactNode {
  return (
    <details open={!superseded && files.length < 6} className="px-4 py-3 text-[13px]">
      <summary className="font-medium">
        {superseded ? "Superseded files of" : "Files released on"} {moment(at)}{" "}
        {!superseded && Object.keys(replaced).length > 0 && (
          <Badge tone="caution">{Object.keys(replaced).length} superseded</Badge>
        )}
      </summary>
      {routine && (
        <p className="mt-1 text-muted">
          On routine list {routine.list}, under delegation {routine.delegation}. {routine.submittedBy}{" "}
          submitted it, and {routine.checkedBy} checked it.
        </p>
      )}
      {blocked ? (
        <p className="mt-1 text-muted">{blocked}</p>
      ) : (
        <ul className="mt-1 space-y-1">
          {packed && (
            <li>
              <PackLink entry={throughSeq} />
            </li>
          )}
          {files.map((name) => (
            <li key={name}>
              <a
                download
                href={`/api/events/file?${new URLSearchParams({ release: String(throughSeq), name })}`}
                className="inline-block py-0.5 wrap-anywhere text-accent underline"
              >
                {name}
              </a>
              {!superseded && replaced[name] && (
                <span className="block text-muted">
                  Superseded by{" "}
                  <Link href={`/indices/${replaced[name]}#files`} className="underline">
                    a later file of that day
                  </Link>
                </span>
              )}
            </li>
          ))}
        </ul>
      )}
    </details>
  );
}
