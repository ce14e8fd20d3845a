import { CircleCheck } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FigureTable } from "@/components/levels/figure-table";
import { dateFigure } from "@/components/levels/figures";
import { LevelFrame, loadLevelPage, type LevelPageProps } from "@/components/levels/level-page";
import { TolerancesCard } from "@/components/levels/tolerances-card";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { ExportScope } from "@/components/ui/export-scope";
import { flagRuns } from "@/lib/levels/flag-runs";
import type { Flag } from "@/lib/levels/flags";
import { periodFlags } from "@/lib/queries/levels/level-history";
import { lineNames } from "@/lib/queries/levels/line-names";
import { grouped } from "@/lib/wording/format";
import { FLAG_WORDS, flagSubjects } from "@/lib/wording/levels";

export const metadata: Metadata = { title: "Warnings" };

export default async function FlagsPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  const { view, standing } = data;
  const waiting = standing.ready?.flags ?? [];
  const published = view ? periodFlags(view) : [];
  const first = published[0] ?? waiting[0];
  const names = first ? await lineNames(data.context.workspace, standing.familyId, first.date) : undefined;
  return (
    <LevelFrame data={data} filters={["period"]}>
      {(view || standing.ready) && (
        <>
          <TolerancesCard standing={standing} />
          {waiting.length > 0 && (
            <Card
              title="In the days that are ready to publish"
              description="Data that is mended now needs no recalculation."
            >
              <ExportScope mark="DRAFT">
                <FlagsTable
                  label="Warnings before publication"
                  flags={waiting}
                  names={names}
                  sortParam="waiting"
                />
              </ExportScope>
            </Card>
          )}
          <Card
            title="In the published levels"
            description="For the whole index, and so for any of its sub-indices."
          >
            {published.length > 0 ? (
              <FlagsTable label="Warnings" flags={published} names={names} />
            ) : (
              <EmptyState icon={CircleCheck} title="There were no warnings in this period" />
            )}
          </Card>
        </>
      )}
    </LevelFrame>
  );
}

function FlagsTable({
  flags,
  names,
  ...table
}: {
  label: string;
  flags: readonly Flag[];
  names: ReadonlyMap<string, string> | undefined;
  sortParam?: string;
}): ReactNode {
  return (
    <FigureTable
      {...table}
      columns={[
        { id: "date", header: "From", width: "w-30" },
        { id: "last", header: "To", width: "w-30" },
        { id: "days", header: "Days", width: "w-20", numeric: true },
        { id: "kind", header: "Warning", width: "w-48" },
        { id: "subjects", header: "On", width: "w-64" },
        { id: "meaning", header: "What was done", sortable: false },
      ]}
      rows={flagRuns(flags)
        .reverse()
        .sort((a, b) => b.last.localeCompare(a.last))
        .map((flag) => {
          const [name, meaning] = FLAG_WORDS[flag.kind];
          return [
            dateFigure(flag.date),
            dateFigure(flag.last),
            { text: grouped(flag.days), sort: flag.days },
            { text: name, badge: "caution" },
            { text: flagSubjects(flag, 12, names) },
            meaning,
          ];
        })}
    />
  );
}
