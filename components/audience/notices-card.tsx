import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { audienceOf } from "@/lib/governance/audience/audience";
import { noticesFor } from "@/lib/governance/audience/audience-notices";
import { identifier } from "@/lib/governance/fields";
import type { Workspace } from "@/lib/governance/workspace";
import { audienceNoticePage } from "@/lib/queries/notices";
import { NoticeList } from "../notices/notice-list";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Pager } from "../ui/pager";

interface NoticesProps {
  workspace: Workspace;
  indexId: string;
  /** The address of the page that it is on. */
  base: string;
}

const ON_THE_SUMMARY = 5;

/** The latest few. The address asks for more with `page`, or for one with `notice`. */
export async function LatestNotices({ workspace, indexId, base }: NoticesProps): Promise<ReactNode> {
  const audience = await audienceOf(workspace, [indexId]);
  const notices = await noticesFor(workspace.db, audience, { take: ON_THE_SUMMARY + 1 });
  return (
    <Card
      title="Notices"
      description="Newest first. One that no longer holds is marked."
      actions={
        notices.length > ON_THE_SUMMARY && (
          <Link href={`${base}?page=1`} className={buttonStyle({ size: "small" })}>
            All notices
          </Link>
        )
      }
    >
      <NoticeList notices={notices.slice(0, ON_THE_SUMMARY)} outside={base} />
    </Card>
  );
}

export async function ChosenNotices({
  workspace,
  indexId,
  base,
  asked: { notice: id, page },
}: NoticesProps & { asked: Record<string, string> }): Promise<ReactNode> {
  if (id && !identifier.safeParse(id).success) notFound();
  const shown = id
    ? {
        page: 1,
        pages: 1,
        rows: await noticesFor(workspace.db, await audienceOf(workspace, [indexId]), { id }),
      }
    : await audienceNoticePage(workspace, [indexId], page);
  if (id && shown.rows.length === 0) notFound();
  return (
    <Card
      title={id ? "Notice" : "Notices"}
      actions={
        <Link href={base} className={buttonStyle({ size: "small" })}>
          Back to the summary
        </Link>
      }
    >
      <NoticeList notices={shown.rows} outside={base} />
      <Pager label="Pages of notices" page={shown.page} pages={shown.pages} />
    </Card>
  );
}
