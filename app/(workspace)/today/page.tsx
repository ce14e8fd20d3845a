import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FollowLog } from "@/components/commands/follow-log";
import { DaySummary } from "@/components/data/day-summary";
import { DifferencesCard } from "@/components/data/differences-card";
import { LoadData } from "@/components/data/load-data";
import { RoutineCard } from "@/components/routine/routine-card";
import { FilesCard } from "@/components/today/files-card";
import { FlagsCard } from "@/components/today/flags-card";
import { IndexBoard } from "@/components/today/index-board";
import { PublishCard } from "@/components/today/publish-card";
import { StepRail, Steps } from "@/components/today/steps";
import { Badge } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { may, whyNotPermitted } from "@/lib/governance/roles";
import { lastSeq } from "@/lib/ledger/read-entries";
import { todayView } from "@/lib/queries/today/today-view";
import { day } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Today" };

export default async function TodayPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  const { actor } = context;
  const seq = await lastSeq(context.workspace.db);
  const view = await todayView(context);
  const { today, steps, data, differences, routine, flags, standings } = view;
  const finished = data && steps.every(({ status }) => status === "done" || status === "check");
  return (
    <>
      <PageHeader
        title="Today"
        badge={finished && <Badge tone="good">All done for the closes of {day(data.date)}</Badge>}
        description={`${day(today)}. From the day's data to the trackers' files, for every index at once.`}
      />
      {/* Nothing may join the list under the eyes of someone who is checking it. */}
      {!routine.rows.some(({ action }) => action === "release") && <FollowLog seq={seq} />}
      <StepRail steps={steps} />
      <IndexBoard standings={standings} />
      <Steps
        steps={steps}
        cards={{
          data: (
            <Card
              title="Data in"
              description={
                data ? `The latest closes are of ${day(data.date)}.` : "No closes have been loaded."
              }
              actions={
                <>
                  <Link href="/data" className={buttonStyle({ variant: "quiet" })}>
                    All loads
                  </Link>
                  {may(actor, "prepare") && (
                    <LoadData variant={steps[0]?.status === "due" || finished ? "primary" : "secondary"} />
                  )}
                </>
              }
            >
              {data && <DaySummary data={data} />}
            </Card>
          ),
          differences:
            differences.length > 0 ? (
              <DifferencesCard differences={differences} blocked={whyNotPermitted(actor, "prepare")} />
            ) : (
              <Card
                title="Differences from the holdings"
                description={
                  data
                    ? "The market data agrees with what the indices hold and the events on record."
                    : "Each load is set against what the indices hold."
                }
              />
            ),
          list: <RoutineCard view={routine} />,
          flags: <FlagsCard flags={flags} standings={standings} />,
          publish: <PublishCard view={view} publishes={may(actor, "release")} />,
          files: <FilesCard standings={standings} />,
        }}
      />
    </>
  );
}
