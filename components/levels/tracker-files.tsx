import type { ReactNode } from "react";
import type { TrackerDay } from "@/lib/queries/levels/tracker-files";
import { day, moment } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";
import { Row, Rows } from "../ui/rows";

const NAMES = { close: "Close", open: "Open", "pro-forma": "Pro-forma", events: "Events" };

interface Shared {
  indexId: string;
  name: string;
  blocked: string | null;
}

export function TrackerFileLinks({
  indexId,
  name,
  blocked,
  issued,
}: Shared & { issued: TrackerDay }): ReactNode {
  const { date, issue, files } = issued;
  return files.map(({ kind }) => (
    <DownloadLink
      key={kind}
      href={`/api/levels/daily-file?${new URLSearchParams({ indexId, date, kind, issue: String(issue) })}`}
      about={`${name}, ${day(date)}${issue > 1 ? `, issue ${issue}` : ""}`}
      format={NAMES[kind]}
      blocked={blocked}
    />
  ));
}

export function TrackerFilesCard({ days, ...shared }: Shared & { days: readonly TrackerDay[] }): ReactNode {
  return (
    <Card
      title="Files for trackers"
      description="The close, the next open, any announced review at the day’s prices, and the released events to come. Choose an earlier day under Downloads."
    >
      <Rows none="No files were issued for that day or before it. Its valuation is its close.">
        {days.map((issued) => (
          <Row
            key={`${issued.date} ${issued.issue}`}
            actions={<TrackerFileLinks {...shared} issued={issued} />}
          >
            <p className="flex flex-wrap items-center gap-2 font-medium">
              Close of {day(issued.date)}, open of {day(issued.opensOn)}
              {issued.superseded ? (
                <Badge tone="caution">Superseded</Badge>
              ) : (
                issued.issue > 1 && <Badge>Reissued</Badge>
              )}
            </p>
            <p className="text-[13px] text-muted">
              Issued {moment(issued.at)}, with version {issued.version} of the levels.
            </p>
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
