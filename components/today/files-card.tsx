import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { day } from "@/lib/wording/format";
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
        {standings.flatMap(({ id, name, published }) =>
          published ? (
            <Row
              key={id}
              actions={["Levels", "Valuation"].map((file) => (
                <DownloadLink
                  key={file}
                  href={`/api/levels/${id}/${file.toLowerCase()}.csv`}
                  about={name}
                  format={file}
                  blocked={blocked}
                />
              ))}
            >
              <span className="font-medium">{name}</span>{" "}
              <span className="text-muted">{day(published.date)}</span>
            </Row>
          ) : (
            []
          ),
        )}
      </Rows>
    </Card>
  );
}
