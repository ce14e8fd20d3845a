"use client";

import { useState, type ReactNode } from "react";
import { DownloadLink } from "../ui/download-link";
import { TextField } from "../ui/field";
import { Row } from "../ui/rows";

interface LevelEvidenceProps {
  indexId: string;
  version: number;
  /** Those that have a level, in order. */
  dates: readonly string[];
  blocked: string | null;
}

/** The period starts as the last month that has levels. */
export function LevelEvidence({ indexId, version, dates, blocked }: LevelEvidenceProps): ReactNode {
  const last = dates.at(-1) ?? "";
  const [chosen, choose] = useState<{ from?: string; to?: string }>({});
  const { from = dates.find((date) => date >= last.slice(0, 7)) ?? "", to = last } = chosen;
  const hasLevel = from !== "" && dates.some((date) => date >= from && date <= to);
  const field = (label: string, end: "from" | "to", value: string): ReactNode => (
    <TextField
      type="date"
      label={label}
      min={dates[0]}
      max={last}
      value={value}
      onChange={({ target }) => choose({ ...chosen, [end]: target.value })}
    />
  );
  return (
    <Row
      actions={
        <DownloadLink
          href={`/api/evidence?${new URLSearchParams({ index: indexId, version: String(version), from, to })}`}
          about="Evidence pack"
          format="Zip"
          blocked={blocked ?? (hasLevel ? null : "No level was published in that period.")}
        />
      }
    >
      <p className="font-medium">Evidence pack</p>
      <p className="text-[13px] text-muted">
        A period’s levels with all their inputs, signed, for <code>groundwork verify</code> to work out again.
      </p>
      <div className="grid max-w-90 grid-cols-2 gap-2">
        {field("First day", "from", from)}
        {field("Last day", "to", to)}
      </div>
    </Row>
  );
}
