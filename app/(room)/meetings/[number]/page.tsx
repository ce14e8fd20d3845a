import { ArrowLeft, ArrowRight } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AgendaList } from "@/components/meetings/agenda-list";
import { FollowMeeting } from "@/components/meetings/follow-meeting";
import { ItemView } from "@/components/meetings/item-view";
import { DemoBanner } from "@/components/shell/demo-banner";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { readClocks } from "@/lib/governance/rulebooks/today";
import { lastSeq } from "@/lib/ledger/read-entries";
import { agendaOf, openMeeting, type AgendaItem } from "@/lib/queries/meetings/agenda";
import { localMoment } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Meeting" };

interface MeetingPageProps {
  params: Promise<{ number: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function MeetingPage({ params, searchParams }: MeetingPageProps): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace } = context;
  const seq = await lastSeq(workspace.db);
  const meeting = await loadOrNotFound((await params).number, (number) =>
    openMeeting(context, Number(number)),
  );
  const closed = meeting.state === "minuted" || meeting.state === "cancelled";
  const items: AgendaItem[] = closed
    ? [{ key: "minutes", kind: "minutes", title: "Minutes", about: meeting.series }]
    : await agendaOf(context, meeting);
  const { item: key, at = "1" } = singleValues(await searchParams);
  const found = items.findIndex((item) => item.key === key);
  // An item that has been settled leaves the agenda, and the next takes its place.
  const place = found >= 0 ? found : Math.max(0, Math.min(items.length, parseInt(at) || 1) - 1);
  const item = items[place] as AgendaItem;
  const hrefs = items.map(
    (each, position) =>
      `/meetings/${meeting.id}?${new URLSearchParams({ item: each.key, at: String(position + 1) })}`,
  );
  const [previous, next] = [hrefs[place - 1], hrefs[place + 1]];
  return (
    <div className="flex min-h-dvh flex-col">
      {workspace.demo && <DemoBanner />}
      {!closed && <FollowMeeting seq={seq} previous={previous} next={next} />}
      <header className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b bg-surface px-5 py-2.5">
        <p className="min-w-0 flex-1 basis-56">
          <span className="font-semibold">{meeting.title}</span>{" "}
          <span className="text-muted">
            {meeting.series},{" "}
            {localMoment(meeting.startsAt, (await readClocks(context.workspace)).zoneOf(meeting.series))}
          </span>
        </p>
        {!closed && (
          <p className="text-muted tabular-nums">
            Item {place + 1} of {items.length}
            <span className="hidden md:inline"> · step with ← and →</span>
          </p>
        )}
        {previous && (
          <Link href={previous} className={buttonStyle()}>
            <ArrowLeft aria-hidden />
            Back
          </Link>
        )}
        {next && (
          <Link href={next} className={buttonStyle({ variant: "primary" })}>
            Next
            <ArrowRight aria-hidden />
          </Link>
        )}
        <Link href="/meetings" className={buttonStyle({ variant: "quiet" })}>
          Leave
        </Link>
      </header>
      <div className="flex flex-1">
        {!closed && <AgendaList items={items} hrefs={hrefs} place={place} />}
        <main className="mx-auto max-w-320 min-w-0 flex-1 space-y-5 px-4 py-6 max-sm:has-data-pinned:pb-22 lg:px-10">
          <div>
            <p className="text-lg text-muted">{item.about}</p>
            <h1 className="text-3xl font-semibold tracking-tight lg:text-4xl">{item.title}</h1>
          </div>
          <div className="space-y-4 lg:[zoom:1.35]">
            <ItemView key={item.key} item={item} meeting={meeting} context={context} />
          </div>
        </main>
      </div>
    </div>
  );
}
