import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { whyNotPermitted, type Actor } from "@/lib/governance/roles";
import type { Review } from "@/lib/governance/reviews/load-review";
import { counted, moment } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { buttonStyle } from "../../ui/button-style";
import { Card } from "../../ui/card";

export function DownloadsCard({ review, actor }: { review: Review; actor: Actor }): ReactNode {
  const { id, releasedAt, result } = review;
  const blocked = whyNotPermitted(actor, "download");
  const files = [
    [
      "constituents",
      "Constituent file",
      `${counted(result.lines.length, "line")}, with identifiers, price, shares, investability, capping factor and weight.`,
    ],
    ["changes", "List of changes", "Additions, deletions and weight changes, each with its clause."],
  ] as const;
  return (
    <Card
      title={releasedAt ? "Released files" : "Draft files"}
      description={
        releasedAt
          ? `Stored at release, on ${moment(releasedAt)}. Every download is the same bytes.`
          : "Marked DRAFT in their names and in every row. Final files exist only after release."
      }
      actions={releasedAt ? <Badge tone="good">Final</Badge> : <Badge tone="caution">Not for trading</Badge>}
    >
      <ul className="divide-y">
        {files.map(([file, title, description]) => (
          <li key={file} className="flex flex-wrap items-center gap-2 px-4 py-3">
            <div className="flex-1 basis-64">
              <p className="font-medium">{title}</p>
              <p className="text-[13px] text-muted">{description}</p>
            </div>
            {(["csv", "xlsx"] as const).map((format) => {
              const label = format === "csv" ? "CSV" : "Excel";
              const content = (
                <>
                  <Download aria-hidden /> {label}
                </>
              );
              return blocked ? (
                <Button key={format} size="small" blocked={blocked}>
                  {content}
                </Button>
              ) : (
                <a
                  key={format}
                  download
                  href={`/api/reviews/${id}/files/${file}.${format}`}
                  aria-label={`${title} as ${label}`}
                  className={buttonStyle({ size: "small" })}
                >
                  {content}
                </a>
              );
            })}
          </li>
        ))}
      </ul>
    </Card>
  );
}
