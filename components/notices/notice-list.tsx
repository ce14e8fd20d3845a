import type { ReactNode } from "react";
import { pageOf } from "@/lib/governance/events/stored-event";
import type { PublishedNotice } from "@/lib/governance/notices/read-notices";
import { moment, upperFirst } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { DownloadLink } from "../ui/download-link";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Row, Rows } from "../ui/rows";
import { KindBadge, NoticeBody } from "./notice-text";

interface NoticeListProps {
  notices: readonly PublishedNotice[];
  /** For an outsider, the page that shows them. It then links to none of the staff's. */
  outside?: string;
}

export function NoticeList({ notices, outside }: NoticeListProps): ReactNode {
  const base = outside ?? "/notices";
  return (
    <Rows none="Nothing has been published yet.">
      {notices.map((notice, position) => {
        const { id, title, body, kind, indexId, reviewId, publishedAt, status, supersededBy, supersedes } =
          notice;
        return (
          <Row
            key={id}
            actions={
              <>
                {supersededBy && (
                  <Badge tone={status === "retracted" ? "bad" : "caution"}>{upperFirst(status)}</Badge>
                )}
                <KindBadge kind={kind} />
                {!outside && <DownloadLink href={`/api/notices/${id}`} about={title} format="PDF" />}
              </>
            }
          >
            <details open={position === 0} className="space-y-2">
              <summary className={supersededBy ? "text-muted" : "font-medium"}>
                {title}{" "}
                <span className="ml-1 text-[13px] font-normal whitespace-nowrap text-muted">
                  {moment(publishedAt)}
                </span>
              </summary>
              {supersededBy && (
                <Notice tone="caution">
                  This notice no longer holds. It was {status} by <Related {...supersededBy} base={base} />.
                </Notice>
              )}
              <NoticeBody body={body} />
              {supersedes.map((earlier) => (
                <p key={earlier.id} className="text-[13px] text-muted">
                  It {kind === "retraction" ? "retracts" : "supersedes"} <Related {...earlier} base={base} />.
                </p>
              ))}
              {reviewId && !outside && (
                <Link
                  href={kind === "reissue" ? `/indices/${indexId}#files` : pageOf(reviewId, "/files")}
                  className="inline-block font-medium text-accent hover:underline"
                >
                  Its files
                </Link>
              )}
            </details>
          </Row>
        );
      })}
    </Rows>
  );
}

function Related({
  id,
  title,
  publishedAt,
  base,
}: PublishedNotice["supersedes"][number] & { base: string }): ReactNode {
  return (
    <>
      <Link href={`${base}?${new URLSearchParams({ notice: id })}`} className="font-medium underline">
        {title}
      </Link>{" "}
      of {moment(publishedAt)}
    </>
  );
}
