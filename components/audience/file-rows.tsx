import type { ReactNode } from "react";
import type { ConstituentFile } from "@/lib/governance/files/constituent-files";
import { groupBy } from "@/lib/market/group-by";
import type { IndexPublication } from "@/lib/queries/audience/index-publications";
import type { TrackerDay } from "@/lib/queries/levels/tracker-files";
import { day, moment, monthName, upperFirst } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { DownloadLink } from "../ui/download-link";
import { Row, Rows } from "../ui/rows";

const address = (indexId: string, file: string, terms: Record<string, string | number>): string =>
  `/api/subscriptions/${indexId}/${file}?${new URLSearchParams(Object.entries(terms).map(([name, value]) => [name, String(value)]))}`;

const formatOf = (file: string): string => (file.endsWith("xlsx") ? "Excel" : "CSV");
const SUPERSEDED = <Badge tone="caution">Superseded</Badge>;

export function DailyRows({ indexId, days }: { indexId: string; days: readonly TrackerDay[] }): ReactNode {
  return (
    <Rows none="No daily files have been issued yet. They come with each day’s level.">
      {days.map(({ date, opensOn, issue, version, at, superseded, files }) => (
        <Row
          key={`${date} ${issue}`}
          actions={
            <>
              {files.map(({ kind }) => (
                <DownloadLink
                  key={kind}
                  href={address(indexId, "daily", { date, kind, issue })}
                  about={`${upperFirst(kind)} of ${day(date)}${issue > 1 ? `, issue ${issue},` : ""}`}
                  format="CSV"
                  label={upperFirst(kind)}
                />
              ))}
              <DownloadLink
                href={address(indexId, "valuation.xlsx", { date, version })}
                about={`Close of ${day(date)}${issue > 1 ? `, issue ${issue},` : ""}`}
                format="Excel"
                label="Close in Excel"
              />
            </>
          }
        >
          <p className="flex flex-wrap items-center gap-2 font-medium">
            Close of {day(date)}, open of {day(opensOn)}
            {superseded ? SUPERSEDED : issue > 1 && <Badge>Reissued</Badge>}
          </p>
          <p className="text-[13px] text-muted">
            Issued {moment(at)}, with version {version} of the levels.
          </p>
        </Row>
      ))}
    </Rows>
  );
}

export function PublicationRows({
  indexId,
  publications,
}: {
  indexId: string;
  publications: readonly IndexPublication[];
}): ReactNode {
  return (
    <Rows none="No review has been announced yet.">
      {publications.map(({ publication, month, kind, at, revisableUntil, superseded, files }, place) => {
        const title = `${monthName(month)} review: ${kind}`;
        return (
          <Row key={publication}>
            <details open={place === 0}>
              <summary className="font-medium">
                {title}{" "}
                {superseded ? (
                  SUPERSEDED
                ) : revisableUntil ? (
                  <Badge tone="accent">Indicative</Badge>
                ) : (
                  <Badge tone="good">Final</Badge>
                )}{" "}
                <span className="text-[13px] font-normal whitespace-nowrap text-muted">{moment(at)}</span>
              </summary>
              {revisableUntil && !superseded && (
                <p className="mt-1 text-[13px] text-muted">
                  It is not for trading, and may be revised until {day(revisableUntil)}.
                </p>
              )}
              <ul className="mt-2 divide-y">
                {[...groupBy(files, (file) => file.title)].map(([name, formats]) => (
                  <li key={name} className="flex items-center gap-2 py-1.5">
                    <span className="mr-auto">
                      {name} {!superseded && formats[0]?.superseded && SUPERSEDED}
                    </span>
                    {formats.map(({ file }) => (
                      <DownloadLink
                        key={file}
                        href={address(indexId, "review", { publication, file })}
                        about={`${name} of the ${title},`}
                        format={formatOf(file)}
                      />
                    ))}
                  </li>
                ))}
              </ul>
            </details>
          </Row>
        );
      })}
    </Rows>
  );
}

export function ConstituentRows({ files }: { files: readonly ConstituentFile[] }): ReactNode {
  return (
    <Rows none="No constituent file has been released yet.">
      {files.map(({ indexId, date, seq: issue, at, reissued, supersededBy }) => {
        const issued = moment(at.toISOString());
        return (
          <Row
            key={`${issue} ${date}`}
            actions={["csv", "xlsx"].map((format) => (
              <DownloadLink
                key={format}
                href={address(indexId, "constituents", { date, issue, format })}
                about={`The file for ${day(date)}, issued on ${issued},`}
                format={formatOf(format)}
              />
            ))}
          >
            <p className="flex flex-wrap items-center gap-2 font-medium">
              At the open of {day(date)}
              {supersededBy === null ? <Badge tone="good">Final</Badge> : SUPERSEDED}
            </p>
            <p className="text-[13px] text-muted">
              {reissued ? "Reissued" : "Issued"} {issued}.
            </p>
          </Row>
        );
      })}
    </Rows>
  );
}
