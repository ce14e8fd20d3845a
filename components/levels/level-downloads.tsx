"use client";

import { parseAsString, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";
import { TextField } from "../ui/field";
import { Row, Rows } from "../ui/rows";
import { LevelEvidence } from "./level-evidence";

interface LevelDownloadsProps {
  indexId: string;
  part: string;
  version: number;
  /** Those that have a level, in order. */
  dates: readonly string[];
  blocked: string | null;
}

export function LevelDownloads({ indexId, part, version, dates, blocked }: LevelDownloadsProps): ReactNode {
  const [date, setDate] = useQueryState(
    "date",
    parseAsString.withDefault(dates.at(-1) ?? "").withOptions({ shallow: false }),
  );
  const links = (stem: string, about: string, more: object, why: string | null): ReactNode =>
    ["csv", "xlsx"].map((format) => (
      <DownloadLink
        key={format}
        href={`/api/levels/${indexId}/${stem}.${format}?${new URLSearchParams({ part, version: String(version), ...more })}`}
        about={about}
        format={format === "csv" ? "CSV" : "Excel"}
        blocked={why}
      />
    ));
  const noLevel = dates.includes(date) ? null : "No level was published for that day.";
  return (
    <Card title="Downloads">
      <Rows>
        {[
          <Row key="levels" actions={links("levels", "Levels", {}, blocked)}>
            <p className="font-medium">Levels</p>
            <p className="text-[13px] text-muted">Every day, variant and currency, with the divisor.</p>
          </Row>,
          <Row key="valuation" actions={links("valuation", "Valuation", { date }, blocked ?? noLevel)}>
            <p className="font-medium">Valuation</p>
            <p className="text-[13px] text-muted">
              Each line’s price, rate, shares, factors and weight at a close.
            </p>
            <div className="max-w-44">
              <TextField
                type="date"
                label="Close of"
                min={dates[0]}
                max={dates.at(-1)}
                value={date}
                onChange={({ target }) => void setDate(target.value)}
              />
            </div>
          </Row>,
          <LevelEvidence
            key="evidence"
            indexId={indexId}
            version={version}
            dates={dates}
            blocked={blocked}
          />,
        ]}
      </Rows>
    </Card>
  );
}
