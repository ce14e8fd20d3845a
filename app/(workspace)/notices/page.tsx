import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { NoticeList } from "@/components/notices/notice-list";
import { Pager } from "@/components/ui/pager";
import { Signature } from "@/components/ui/signature";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Row, Rows } from "@/components/ui/rows";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { manages } from "@/lib/governance/committees/committee";
import { listCommittees } from "@/lib/queries/committees";
import { findNotice, listFollowUps, noticePage } from "@/lib/queries/notices";
import { day } from "@/lib/wording/format";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";

export const metadata: Metadata = { title: "Notices" };

export default async function NoticesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const asked = singleValues(await searchParams);
  if (asked.notice)
    return (
      <>
        <PageHeader
          title="Notices"
          actions={
            <Link href="/notices" className={buttonStyle()}>
              All notices
            </Link>
          }
        />
        <Card title="Published notice">
          <NoticeList notices={[await loadOrNotFound(asked.notice, (id) => findNotice(context, id))]} />
        </Card>
      </>
    );
  const committees = await listCommittees(context.workspace);
  const managed = committees
    .filter((committee) => manages(committee, context.actor))
    .flatMap(({ indices }) => indices.map(({ id }) => id));
  const names = new Map(committees.flatMap(({ indices }) => indices.map(({ id, name }) => [id, name])));
  const { rows, page, pages } = await noticePage(context, asked.page);
  return (
    <>
      <PageHeader
        title="Notices"
        description="What the market has been told, and what has still to be done about it."
      />
      <Card title="Follow-ups">
        <Rows none="A determination, a postponed change or an upheld appeal leaves one here.">
          {(await listFollowUps(context)).map(({ id, indexId, title, createdAt, closedAt, outcome }) => (
            <Row
              key={id}
              actions={
                closedAt || !managed.includes(indexId) ? (
                  <Badge tone={closedAt ? "good" : "caution"}>{closedAt ? "Closed" : "Open"}</Badge>
                ) : (
                  <FormDialog
                    command="close-follow-up"
                    given={{ followUpId: id }}
                    fields={[{ kind: "reason", name: "outcome", label: "What was done" }]}
                    trigger={{ size: "small", children: "Close…" }}
                    title="Close this follow-up"
                    description={title}
                    confirm="Close it"
                    done="Follow-up closed"
                  />
                )
              }
            >
              <p className="font-medium">{title}</p>
              <p className="text-[13px] text-muted">
                {names.get(indexId)}, since {day(createdAt)}
              </p>
              {closedAt && <Signature at={closedAt} text={outcome} />}
            </Row>
          ))}
        </Rows>
      </Card>
      <Card
        title="Published notices"
        description="Newest first. Their text never changes: one that no longer holds is marked as superseded or retracted."
      >
        <NoticeList notices={rows} />
        <Pager label="Pages of notices" page={page} pages={pages} />
      </Card>
    </>
  );
}
