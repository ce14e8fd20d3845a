import type { ReactNode } from "react";
import { PAPERS } from "@/lib/exports/papers";
import { publicationsOf } from "@/lib/exports/review-files";
import { isEmbargoed } from "@/lib/governance/reviews/embargo";
import type { Review } from "@/lib/governance/reviews/load-review";
import { whyNotPermitted, type Actor } from "@/lib/governance/roles";
import { moment } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { Card } from "../../ui/card";
import { DownloadLink } from "../../ui/download-link";

export function DownloadsCard({ review, actor }: { review: Review; actor: Actor }): ReactNode {
  const { id, releasedAt, rulebook } = review;
  const draft = isEmbargoed(review);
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
      <ul className="divide-y">
        {offered.map(({ title, description, files }) => (
          <li key={title} className="flex flex-wrap items-center gap-2 px-4 py-3">
            <div className="flex-1 basis-64">
              <p className="font-medium">{title}</p>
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
