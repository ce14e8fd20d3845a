import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { DATE_ORDER_FIELD } from "@/components/intake/date-order-field";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DownloadLink } from "@/components/ui/download-link";
import { PageHeader } from "@/components/ui/page-header";
import { Row, Rows } from "@/components/ui/rows";
import { guardPage } from "@/lib/auth/guard-page";
import { may } from "@/lib/governance/roles";
import { countryName } from "@/lib/market/country";
import { listCalendars } from "@/lib/queries/schedule/exchange-calendars";
import { day, moment } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Exchange calendars" };

export default async function CalendarsPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const calendars = await listCalendars(workspace);
  return (
    <>
      <PageHeader
        title="Exchange calendars"
        description="A review's data is checked against these, and events and levels count trading days by them. They move no review date."
        actions={
          may(actor, "prepare") && (
            <FormDialog
              command="load-calendar"
              fields={[
                { kind: "text", name: "country", label: "Country", hint: "Its two-letter code, such as HK." },
                {
                  kind: "file",
                  name: "files",
                  label: "Holidays or trading days",
                  hint: "A table with a column of dates. A list of holidays is taken to cover whole years.",
                },
                DATE_ORDER_FIELD,
              ]}
              trigger={{ variant: "primary", children: "Load a calendar…" }}
              title="Load an exchange calendar"
              description="It replaces any that the country has."
              confirm="Load"
              done="Calendar loaded"
            />
          )
        }
      />
      <Card
        title="Loaded"
        actions={<DownloadLink href="/api/templates/calendar" about="Calendar" format="Template" />}
      >
        <Rows none="None yet. Without one, a market is taken to be open on each day that any of its lines has a volume.">
          {calendars.map(({ country, from, to, holidays, hasRunOut, source, loadedAt }) => (
            <Row key={country} actions={hasRunOut && <Badge tone="caution">Has run out</Badge>}>
              <p>
                <span className="font-medium">{countryName(country)}</span>, from {day(from)} to {day(to)}
              </p>
              {holidays.length > 0 && (
                <p className="text-[13px]">Next shut on {holidays.map(day).join(", ")}</p>
              )}
              <p className="text-[13px] text-muted">
                {source}. Loaded on {moment(loadedAt)}
              </p>
            </Row>
          ))}
        </Rows>
      </Card>
    </>
  );
}
