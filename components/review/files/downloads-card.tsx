import type { ReactNode } from "react";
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
  return (
    <Card
      title={releasedAt ? "Released files" : draft ? "Draft files" : "Indicative files"}
      description={
        releasedAt
          ? `Stored at release, on ${moment(releasedAt)}. Every download is the same bytes.`
          : `Marked ${draft ? "DRAFT" : "INDICATIVE"} in their names and in every row. Final files exist only after release.`
      }
      actions={releasedAt ? <Badge tone="good">Final</Badge> : <Badge tone="caution">Not for trading</Badge>}
    >
      <ul className="divide-y">
        {publicationsOf(rulebook).map(({ stem, title, description, formats }) => (
          <li key={stem} className="flex flex-wrap items-center gap-2 px-4 py-3">
            <div className="flex-1 basis-64">
              <p className="font-medium">{title}</p>
              <p className="text-[13px] text-muted">{description}</p>
            </div>
            {formats.map((format) => (
              <DownloadLink
                key={format}
                href={`/api/reviews/${id}/files/${stem}.${format}`}
                about={title}
                format={format === "csv" ? "CSV" : "Excel"}
                blocked={whyNotPermitted(actor, "download")}
              />
            ))}
          </li>
        ))}
      </ul>
    </Card>
  );
}
