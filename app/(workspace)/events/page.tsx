import { Zap } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { EventsTable } from "@/components/events/events-table";
import { OpenQuarter } from "@/components/events/open-quarter";
import { RecordEvent } from "@/components/events/record-event";
import { DATE_ORDER_FIELD } from "@/components/intake/date-order-field";
import { Card } from "@/components/ui/card";
import { DownloadLink } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { guardPage, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { may, whyNotPermitted } from "@/lib/governance/roles";
import { readClocks } from "@/lib/governance/rulebooks/today";
import { eventRows } from "@/lib/queries/events/event-list";
import { quartersToOpen } from "@/lib/queries/events/live-events";
import { counted } from "@/lib/wording/format";
import { VoteOnSeveral } from "@/components/events/vote-on-several";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { awaitingVote } from "@/lib/queries/events/treatment-rows";

export const metadata: Metadata = { title: "Events" };

export default async function EventsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const asked = singleValues(await searchParams);
  const list = /^[1-9]\d{0,8}$/.test(asked.list ?? "") ? Number(asked.list) : undefined;
  const { rows, total, page, pages } = await eventRows(context, asked.page, list);
  const ballot = may(context.actor, "vote") ? await awaitingVote(context) : [];
  const { latest: today } = await readClocks(context.workspace);
  return (
    <>
      <PageHeader
        title="Events"
        description="What happens between reviews. Record an event once, and the rules propose its treatment in every index that it touches."
        actions={
          may(context.actor, "prepare") && (
            <>
              <FormDialog
                command="import-events"
                fields={[
                  {
                    kind: "file",
                    name: "files",
                    label: "Events",
                    hint: "One to a row: type, id, announced_on, date, and the columns that its type needs.",
                  },
                  DATE_ORDER_FIELD,
                ]}
                trigger={{ children: "Import…" }}
                title="Import events"
                description="It may cover the whole market. Rows for lines that no index holds are kept as facts, and a problem in any other row keeps the whole file out."
                confirm="Import"
                anyway="Import anyway"
                done="Events recorded"
              >
                <DownloadLink href="/api/templates/announcements" about="Events" format="Template" />
              </FormDialog>
              <RecordEvent today={today} />
            </>
          )
        }
      />
      {(await quartersToOpen(context)).map((quarter) => (
        <OpenQuarter key={quarter.month} {...quarter} blocked={whyNotPermitted(context.actor, "prepare")} />
      ))}
      {ballot.length > 0 && <VoteOnSeveral rows={ballot} />}
      <Card
        title={list ? `Released on routine list ${list}` : "On record"}
        description={
          total > 0 && `${counted(total, "event")}${list ? "" : ", those that await someone first"}`
        }
        actions={
          list && (
            <Link href="/events" className={buttonStyle({ size: "small" })}>
              Show all events
            </Link>
          )
        }
      >
        {total === 0 ? (
          <EmptyState icon={Zap} title={list ? "There is no such list" : "No event has been recorded"}>
            Takeovers, new issues, suspensions, splits and changes of shares are recorded here.
          </EmptyState>
        ) : (
          <EventsTable rows={rows} />
        )}
        <Pager label="Pages of events" page={page} pages={pages} terms={{ list: String(list ?? "") }} />
      </Card>
    </>
  );
}
