import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActivityCard } from "@/components/overview/activity-card";
import { IndicesCard } from "@/components/overview/indices-card";
import { SuspensionsCard } from "@/components/overview/suspensions-card";
import { TasksCard } from "@/components/overview/tasks-card";
import { OpenReviewLink } from "@/components/review/opening/open-review-link";
import { ChooseSeries } from "@/components/rulebook/choose-series";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { may } from "@/lib/governance/roles";
import { groupBy } from "@/lib/market/group-by";
import { recentEntries } from "@/lib/queries/record/decision-log";
import { suspensionClocks } from "@/lib/queries/events/suspension-clocks";
import { inbox } from "@/lib/queries/inbox/inbox";
import { everyIndexStatus } from "@/lib/queries/indices/index-status";
import { day, together, zoneName } from "@/lib/wording/format";
import { indexLevels } from "@/lib/queries/indices/index-levels";

export const metadata: Metadata = { title: "Overview" };

export default async function OverviewPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const indices = await everyIndexStatus(context);
  const days = [...groupBy(indices, ({ today }) => today)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([today, own]) => {
      const zones = new Set(own.map(({ rulebook }) => zoneName(rulebook.zone)));
      return `${day(today)} (${together([...zones])})`;
    });
  return (
    <>
      <PageHeader
        title="Overview"
        description={days.join(" · ")}
        actions={<OpenReviewLink actor={actor} />}
      />
      {!workspace.demo &&
        may(actor, "administer") &&
        (await workspace.db.workspace.count({ where: { seriesChosen: false } })) > 0 && (
          <ChooseSeries rulebooks={workspace.rulebooks} />
        )}
      <TasksCard tasks={await inbox(context, indices)} />
      <SuspensionsCard
        clocks={await suspensionClocks(
          context,
          indices.map(({ rulebook }) => rulebook),
        )}
      />
      <IndicesCard indices={indices} levels={await indexLevels(workspace, indices)} />
      <ActivityCard entries={await recentEntries(context, 6)} />
      {workspace.embedded && !workspace.demo && may(actor, "administer") && (
        <Notice>
          This workspace uses the embedded database, which suits evaluation but can lose recent work in a
          power cut. A committee’s record belongs on a PostgreSQL server: set <code>DATABASE_URL</code> before
          the first real review.
        </Notice>
      )}
    </>
  );
}
