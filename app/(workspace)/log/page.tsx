import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChainCheck } from "@/components/ledger/chain-check";
import { LogCard } from "@/components/ledger/log-card";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { lastSeq } from "@/lib/ledger/read-entries";
import { LogFilter, readLog } from "@/lib/queries/record/decision-log";

export const metadata: Metadata = { title: "Decision log" };

export default async function LogPage({
  searchParams,
}: {
  searchParams: Promise<object>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const filter = LogFilter.parse(await searchParams);
  return (
    <>
      <PageHeader
        title="Decision log"
        description="Everything that anyone has changed or decided. Entries are never edited or removed; those under embargo show only to the people who may see them."
      />
      <ChainCheck entries={await lastSeq(context.workspace.db)} />
      <LogCard log={await readLog(context, filter)} filter={filter} namesReviews />
    </>
  );
}
