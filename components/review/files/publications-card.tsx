import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import type { PublicationKind } from "@/lib/governance/reviews/standing";
import { whyNotPermitted, type Actor } from "@/lib/governance/roles";
import { moment } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { Card } from "../../ui/card";
import { DownloadLink } from "../../ui/download-link";
import { Row, Rows } from "../../ui/rows";
import type { Workspace } from "@/lib/governance/workspace";
import { supersededFiles } from "@/lib/queries/indices/released-files";

const TITLES: Readonly<Record<PublicationKind, string>> = {
  announcement: "Indicative announcement",
  release: "Release",
  amendment: "Amendment",
  recalculation: "Recalculation",
};

export async function PublicationsCard({
  review: { id, publications },
  actor,
  workspace,
}: {
  review: Review;
  actor: Actor;
  workspace: Workspace;
}): Promise<ReactNode> {
  const replaced = await supersededFiles(workspace.db, publications.at(-1)?.throughSeq ?? 0);
  const blocked = whyNotPermitted(actor, "download");
  return (
    <Card
      title="Publications and evidence"
      description={
        <>
          An evidence pack is one signed zip of the inputs, rules, decisions, votes and files.{" "}
          <code>groundwork verify</code> checks it and runs the review again, with no server.
        </>
      }
    >
      <Rows none="Nothing has been published yet.">
        {publications.toReversed().map(({ kind, at, throughSeq, revisionHash }, position) => {
          const link = (path: string, format: string): ReactNode => (
            <DownloadLink
              href={`/api/reviews/${id}/${path}?publication=${throughSeq}`}
              about={`${TITLES[kind]} of ${moment(at)}`}
              format={format}
              blocked={blocked}
            />
          );
          return (
            <Row
              key={throughSeq}
              actions={
                <>
                  {link("files/constituents.csv", "Constituents")}
                  {link("files/changes.csv", "Changes")}
                  {link("files/committee-pack.pdf", "Committee pack")}
                  {link("evidence", "Evidence pack")}
                </>
              }
            >
              <p className="font-medium">
                {TITLES[kind]} {position > 0 ? <Badge>Superseded</Badge> : <Badge tone="good">Current</Badge>}{" "}
                {position === 0 && replaced.length > 0 && (
                  <Badge tone="caution">Constituents superseded</Badge>
                )}
              </p>
              <p className="text-[13px] text-muted">
                {moment(at)} · <span className="font-mono text-xs">{revisionHash.slice(0, 12)}</span>
              </p>
            </Row>
          );
        })}
      </Rows>
    </Card>
  );
}
