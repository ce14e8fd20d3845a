import type { ReactNode } from "react";
import { pageOf } from "@/lib/governance/events/stored-event";
import type { NoticeRow } from "@/lib/queries/notices";
import { moment, upperFirst } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { DownloadLink } from "../ui/download-link";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

export function NoticeList({ notices }: { notices: readonly NoticeRow[] }): ReactNode {
  return (
    <Rows none="Nothing has been published yet.">
      {notices.map(({ id, title, body, kind, reviewId, publishedAt }, position) => (
        <Row
          key={id}
          actions={
            <>
              <Badge>{upperFirst(kind.replace("-", " "))}</Badge>
              {publishedAt && <DownloadLink href={`/api/notices/${id}`} about={title} format="PDF" />}
            </>
          }
        >
          <details open={position === 0} className="space-y-2">
            <summary className="font-medium">
              {title}{" "}
              {publishedAt && (
                <span className="ml-1 text-[13px] font-normal whitespace-nowrap text-muted">
                  {moment(publishedAt)}
                </span>
              )}
            </summary>
            {body.split("\n\n").map((paragraph, number) => (
              <p key={number} className="max-w-3xl whitespace-pre-line">
                {paragraph}
              </p>
            ))}
            {publishedAt && reviewId && (
              <Link
                href={pageOf(reviewId, "/files")}
                className="inline-block font-medium text-accent hover:underline"
              >
                Its files
              </Link>
            )}
          </details>
        </Row>
      ))}
    </Rows>
  );
}
