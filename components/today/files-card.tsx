import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { day } from "@/lib/wording/format";
import { TrackerFileLinks } from "../levels/tracker-files";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";

/** While the day has yet to be published, the files of the one before are folded, so that nobody takes them for its. */
export function FilesCard({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  const filed = standings.filter(({ files }) => files);
  const current = filed.filter(({ state }) => state === "published");
  const earlier = filed.filter(({ state }) => state !== "published");
  return (
    <Card
      title="Files out"
      description="The trackers' files are stored when the levels are published, and a webhook says that they are ready."
    >
      {current.length > 0 && <Files standings={current} />}
      {earlier.length > 0 && (
        <details className={current.length > 0 ? "border-t" : undefined}>
          <summary className="px-4 py-2.5 text-[13px] font-medium">
            Earlier files, of the indices that have a day to publish
          </summary>
          <Files standings={earlier} />
        </details>
      )}
    </Card>
  );
}

function Files({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  return (
    <ul className="divide-y">
      {standings.map(
        ({ id, name, files, whyNotDownload }) =>
          files && (
            <li key={id} className="flex flex-wrap items-center gap-x-2 gap-y-1.5 px-4 py-1.5">
              <p className="min-w-0 flex-1 basis-64 wrap-anywhere">
                <span className="font-medium">{name}</span>{" "}
                <span className="text-[13px] text-muted">
                  Close of {day(files.date)}, open of {day(files.opensOn)}
                </span>{" "}
                {files.issue > 1 && <Badge>Reissued</Badge>}
              </p>
              <TrackerFileLinks indexId={id} name={name} issued={files} blocked={whyNotDownload} />
            </li>
          ),
      )}
    </ul>
  );
}
