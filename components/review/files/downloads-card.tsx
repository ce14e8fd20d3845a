import type { ReactNode } from "react";
import { PAPERS } from "@/lib/exports/papers";
import { publicationsOf } from "@/lib/exports/review-files";
import { isEmbargoed } from "@/lib/governance/reviews/embargo";
import type { Review } from "@/lib/governance/reviews/load-review";
import { whyNotPermitted, type Actor } from "@/lib/governance/roles";
import { day, moment } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { Card } from "../../ui/card";
import { DownloadLink } from "../../ui/download-link";
import type { Workspace } from "@/lib/governance/workspace";
import { listsSuperseded, supersededFiles } from "@/lib/queries/indices/released-files";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { EXCEL_HINT } from "@/lib/wording/index-profile";

export async function DownloadsCard({
  review,
  actor,
  workspace,
}: {
  review: Review;
  actor: Actor;
  workspace: Workspace;
}): Promise<ReactNode> {
  const { id, releasedAt, rulebook } = review;
  const draft = isEmbargoed(review);
  const last = releasedAt && review.publications.at(-1);
  const replaced = last ? await supersededFiles(workspace.db, last.throughSeq) : [];
  const offered = [
    ...Object.entries(PAPERS).map(([file, { format, ...paper }]) => ({
      ...paper,
      files: [{ file, format }],
    })),
    ...publicationsOf(rulebook).map(({ stem, formats, ...table }) => ({
      ...table,
      files: formats.map((format) => ({
        file: `${stem}.${format}`,
        format: format === "csv" ? "CSV" : "Excel",
      })),
    })),
  ];
  return (
    <Card
      title={releasedAt ? "Released files" : draft ? "Draft files" : "Indicative files"}
      description={
        releasedAt
          ? `From the revision released on ${moment(releasedAt)}. Every download is the same bytes.`
          : `Marked ${draft ? "DRAFT" : "INDICATIVE"} in their names and inside. Final files exist only after release.`
      }
      actions={releasedAt ? <Badge tone="good">Final</Badge> : <Badge tone="caution">Not for trading</Badge>}
    >
      {replaced[0] && (
        <div className="border-b p-3">
          <Notice tone="caution">
            Another release has changed what is held on {day(replaced[0].date)}, so the files that are marked
            below are superseded.{" "}
            <Link href={`/indices/${replaced[0].indexId}#files`} className="font-medium underline">
              Get the file that stands
            </Link>
            .
          </Notice>
        </div>
      )}
      <p className="border-b px-4 py-2 text-[13px] text-muted">{EXCEL_HINT}</p>
      <ul className="divide-y">
        {offered.map(({ title, description, files }) => (
          <li key={title} className="flex flex-wrap items-center gap-2 px-4 py-3">
            <div className="flex-1 basis-64">
              <p className="font-medium">
                {title}{" "}
                {files.some(({ file }) => listsSuperseded(file, review.indexId, replaced)) && (
                  <Badge tone="caution">Superseded</Badge>
                )}
              </p>
              <p className="text-[13px] text-muted">{description}</p>
            </div>
            {files.map(({ file, format }) => (
              <DownloadLink
                key={format}
                href={`/api/reviews/${id}/files/${file}`}
                about={title}
                format={format}
                blocked={whyNotPermitted(actor, "download")}
              />
            ))}
          </li>
        ))}
      </ul>
    </Card>
  );
}
