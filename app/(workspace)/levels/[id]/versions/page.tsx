import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PendingCard } from "@/components/jobs/pending-card";
import {
  LevelFrame,
  loadLevelPage,
  type LevelPageData,
  type LevelPageProps,
} from "@/components/levels/level-page";
import { OldAndNew } from "@/components/levels/old-and-new";
import { RecalculationCard } from "@/components/levels/recalculation-card";
import { ReadingsCard } from "@/components/ledger/readings-card";
import { ExportScope } from "@/components/ui/export-scope";
import { Notice } from "@/components/ui/notice";
import { Signature } from "@/components/ui/signature";
import { Badge } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { DownloadLink } from "@/components/ui/download-link";
import { Link } from "@/components/ui/link";
import { Row, Rows } from "@/components/ui/rows";
import { seriesOf } from "@/lib/governance/committees/committee";
import { voteOf } from "@/lib/governance/committees/tally";
import { ifReady } from "@/lib/governance/derive";
import { recalculationSubject } from "@/lib/governance/levels/recalculation";
import { whyNotPermitted } from "@/lib/governance/roles";
import { admittedDue } from "@/lib/queries/levels/admitted-due";
import type { LevelView } from "@/lib/queries/levels/level-view";
import { againstEarlier, listVersions } from "@/lib/queries/levels/versions-view";
import { day, together } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Versions of the levels" };

export default async function VersionsPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  const compares = data.standing.restatedFrom !== null || (data.view?.publication.version ?? 1) > 1;
  return (
    <LevelFrame
      data={data}
      filters={compares ? ["part", "variant", "currency"] : []}
      recalculating={!data.view?.superseded}
    >
      {data.view && <Versions {...data} view={data.view} />}
    </LevelFrame>
  );
}

async function Versions({
  context,
  standing,
  view,
}: LevelPageData & { view: LevelView }): Promise<ReactNode> {
  const { id, familyId } = standing;
  const { value: admitted, pending } = await ifReady(context.workspace, async (own) =>
    standing.restatedFrom === null ? null : admittedDue({ ...context, workspace: own }, view),
  );
  const due = admitted === "embargoed" ? null : admitted;
  const earlier = due || pending ? null : await againstEarlier(context, view);
  const shown = view.publication.version;
  const small = buttonStyle({ size: "small" });
  return (
    <>
      {pending && <PendingCard title="A recalculation is due" pending={pending} />}
      {admitted === "embargoed" && (
        <Notice tone="caution">
          A recalculation is due. Until it is released, only the committee, its managers and auditors can see
          it.
        </Notice>
      )}
      {due && <RecalculationCard due={due} standing={standing} actor={context.actor} />}
      {due && (
        <ExportScope
          mark="DRAFT"
          subjects={[
            { id: recalculationSubject(view.publication), revision: due.hash, series: seriesOf(view.family) },
          ]}
        >
          <OldAndNew view={view} differences={due.differences} names={["Published", "Recalculated"]} />
        </ExportScope>
      )}
      <Card
        title="Versions"
        description="New days extend a version. Only an approved recalculation begins another."
      >
        <Rows>
          {(await listVersions(context, familyId)).map(
            ({ version, engines, from, through, at, actorName, motion, entry }, position) => (
              <Row
                key={version}
                actions={
                  <>
                    {version > 1 && version !== shown && (
                      <Link href={`/levels/${id}/versions?version=${version}`} className={small}>
                        What changed
                      </Link>
                    )}
                    <Link
                      href={`/levels/${id}${position > 0 ? `?version=${version}` : ""}`}
                      className={small}
                    >
                      View
                    </Link>
                    <DownloadLink
                      href={`/api/levels/${id}/levels.csv?version=${version}`}
                      about={`Version ${version}`}
                      format="CSV"
                      blocked={whyNotPermitted(context.actor, "download")}
                    />
                    {entry !== undefined && (
                      <DownloadLink
                        href={`/api/evidence?entry=${entry}`}
                        about={`Evidence pack of version ${version}`}
                        format="Zip"
                        label="Evidence pack"
                        blocked={whyNotPermitted(context.actor, "download")}
                      />
                    )}
                  </>
                }
              >
                <p>
                  <span className="font-medium">Version {version}</span>, {day(from)} to {day(through)}{" "}
                  <Badge tone={position === 0 ? "good" : "neutral"}>
                    {position === 0 ? "In force" : "Superseded"}
                  </Badge>
                </p>
                <p className="text-[13px] text-muted">
                  Worked out by {engines.length > 1 ? "versions" : "version"} {together(engines.map(String))}{" "}
                  of the arithmetic.
                </p>
                {motion && (
                  <p className="text-[13px]">
                    Approved by{" "}
                    {together(motion.approvedBy.map((voter) => voteOf(motion, voter)?.voter.name ?? voter))}.
                  </p>
                )}
                <Signature by={{ name: actorName }} at={at} text={motion?.note} />
              </Row>
            ),
          )}
        </Rows>
      </Card>
      {due && <ReadingsCard {...due.readings} />}
      {earlier && (
        <OldAndNew view={view} differences={earlier} names={[`Version ${shown - 1}`, `Version ${shown}`]} />
      )}
    </>
  );
}
