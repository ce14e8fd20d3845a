import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { day } from "@/lib/wording/format";
import { TrackerFileLinks } from "../levels/tracker-files";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";
import { Row, Rows } from "../ui/rows";

export function FilesCard({
  standings,
  blocked,
}: {
  standings: readonly LevelStanding[];
  blocked: string | null;
}): ReactNode {
  return (
    <Card title="Files out" description="Those of each index's last published day.">
      <Rows none="Nothing has been published yet.">
        {standings.flatMap(({ id, name, published, files }) =>
          published ? (
            <Row
              key={id}
              actions={
                files ? (
                  <TrackerFileLinks indexId={id} name={name} issued={files} blocked={blocked} />
                ) : (
                  <DownloadLink
                    href={`/api/levels/${id}/valuation.csv`}
                    about={name}
                    format="Valuation"
                    blocked={blocked}
                  />
                )
              }
            >
              <span className="font-medium">{name}</span>{" "}
              <span className="text-muted">
                {day(published.date)}
                {files && files.issue > 1 && ", reissued"}
              </span>
            </Row>
          ) : (
            []
          ),
        )}
      </Rows>
    </Card>
  );
}
