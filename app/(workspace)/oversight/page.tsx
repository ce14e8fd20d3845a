import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PeriodFilter } from "@/components/oversight/period-filter";
import { SectionCard } from "@/components/oversight/section-card";
import { DownloadLink } from "@/components/ui/download-link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Stats } from "@/components/ui/stats";
import { guardPage, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { seriesOf } from "@/lib/governance/committees/committee";
import { whyNotPermitted } from "@/lib/governance/roles";
import { everyRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { addDays, dateOf, isInputDate, monthsAfter } from "@/lib/market/calendar-date";
import { oversightReport } from "@/lib/queries/oversight/oversight-report";
import { together } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Oversight" };

const READ = { what: "Read the oversight report", isDownload: false };

export default async function OversightPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const asked = singleValues(await searchParams);
  const known = [...new Set((await everyRulebook(workspace)).map(seriesOf))];
  const to = isInputDate(asked.to ?? "") ? (asked.to as string) : dateOf(workspace.now());
  const from = isInputDate(asked.from ?? "") ? (asked.from as string) : addDays(monthsAfter(to, -12), 1);
  const series = known.find((name) => name === asked.series);
  const period = { from, to, ...(series && { series }) };
  const report = from <= to && isInputDate(from) ? await oversightReport(context, period, READ) : null;
  const blocked = whyNotPermitted(actor, "download") ?? (report ? null : "Choose a period.");
  return (
    <>
      <PageHeader
        title="Oversight"
        description="How the indices were run in a period, for an oversight committee or an auditor."
        actions={Object.entries({ pdf: "PDF", xlsx: "Excel" }).map(([format, name]) => (
          <DownloadLink
            key={format}
            href={`/api/oversight?${new URLSearchParams({ ...period, format })}`}
            about="Oversight report"
            format={name}
            blocked={blocked}
          />
        ))}
      />
      <PeriodFilter from={from} to={to} known={known} />
      {!report && <Notice tone="caution">The period ends before it begins.</Notice>}
      {report?.embargoed && (
        <Notice tone="caution">
          Some of these decisions are under embargo, so the files are marked and each download is recorded.
        </Notice>
      )}
      {report && report.outsideOf.length > 0 && (
        <Notice tone="neutral">
          Unpublished decisions in {together(report.outsideOf)} are left out, because you may not see them.
        </Notice>
      )}
      {report && <Stats stats={report.stats} />}
      {report?.sections.map((section) => (
        <SectionCard key={section.title} section={section} />
      ))}
    </>
  );
}
