import { CircleSlash } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { REASON_FIELD } from "@/components/commands/reason-field";
import { SeriesCard } from "@/components/events/series-card";
import { ReadingsCard } from "@/components/ledger/readings-card";
import { Badge } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { may } from "@/lib/governance/roles";
import { isOwnEvent } from "@/lib/market/market-event";
import { eventView } from "@/lib/queries/events/event-view";
import { eventFacts } from "@/lib/wording/explain-event";
import { moment } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Event" };

export default async function EventPage({
  params,
}: {
  params: Promise<{ number: string }>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { actor } = context;
  const { event, misdated, series, staleReviews, readings } = await loadOrNotFound(
    (await params).number,
    (number) => eventView(context, Number(number)),
  );
  return (
    <>
      <PageHeader
        title={event.title}
        badge={event.withdrawn && <Badge>Withdrawn</Badge>}
        description={`Event ${event.id}, recorded on ${moment(event.recordedAt)}`}
        actions={
          <>
            {!isOwnEvent(event.facts.type) && (
              <Link
                href={`/companies?${new URLSearchParams({ id: event.company })}`}
                className={buttonStyle()}
              >
                Company timeline
              </Link>
            )}
            {may(actor, "prepare") && !event.withdrawn && !isOwnEvent(event.facts.type) && (
              <FormDialog
                command="attach-source"
                given={{ eventId: event.id }}
                fields={[
                  {
                    kind: "file",
                    name: "files",
                    label: "Source document",
                    hint: "The announcement, as it was published.",
                  },
                ]}
                trigger={{ children: event.source ? "Replace the source…" : "Attach the source…" }}
                title="Attach the source document"
                description="It is kept with the event, and changes no treatment."
                confirm="Attach it"
                done="Source document attached"
              />
            )}
            {may(actor, "prepare") && !event.withdrawn && (
              <FormDialog
                command="withdraw-event"
                given={{ eventId: event.id }}
                fields={[REASON_FIELD]}
                trigger={{ children: "Withdraw…" }}
                title="Withdraw this event"
                description="For one that was recorded wrongly or has been called off. It stays on the record."
                confirm="Withdraw it"
                confirmVariant="danger"
                done="Event withdrawn"
              />
            )}
          </>
        }
      />
      {misdated && <Notice tone="caution">{misdated}</Notice>}
      <dl className="flex flex-wrap gap-x-8 gap-y-3 rounded-lg border bg-surface px-4 py-3">
        {eventFacts(event.facts).map(([name, value]) => (
          <div key={name}>
            <dt className="text-[13px] text-muted">{name}</dt>
            <dd className="font-medium wrap-anywhere tabular-nums">{value}</dd>
          </div>
        ))}
        {event.source && (
          <div>
            <dt className="text-[13px] text-muted">Source document</dt>
            <dd className="font-medium wrap-anywhere">
              {may(actor, "download") ? (
                <a
                  download
                  href={`/api/events/source?event=${event.id}`}
                  className="text-accent hover:underline"
                >
                  {event.source.name}
                </a>
              ) : (
                event.source.name
              )}
            </dd>
          </div>
        )}
      </dl>
      {staleReviews.length > 0 && (
        <Notice tone="caution">
          It has made {staleReviews.length > 1 ? "these open reviews" : "an open review"} stale:{" "}
          {staleReviews.map(({ id, title }, position) => (
            <span key={id}>
              {position > 0 && "; "}
              <Link href={`/reviews/${id}`} className="font-medium underline">
                {title}
              </Link>
            </span>
          ))}
          .
        </Notice>
      )}
      {series.length === 0 ? (
        <Card title="Treatment">
          <EmptyState
            icon={CircleSlash}
            title={event.withdrawn ? "It changes no index" : "No treatment to show"}
          >
            {!event.withdrawn &&
              "It touches none of the released indices whose proposals you may see, and nothing has been released about it."}
          </EmptyState>
        </Card>
      ) : (
        <div className="grid grid-cols-[repeat(auto-fit,minmax(min(22rem,100%),1fr))] items-start gap-4">
          {series.map((view) => (
            <SeriesCard key={view.series} view={view} actor={actor} />
          ))}
        </div>
      )}
      <ReadingsCard {...readings} />
    </>
  );
}
