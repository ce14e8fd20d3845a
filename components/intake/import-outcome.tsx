import type { ReactNode } from "react";
import type { ImportPreview } from "@/lib/queries/imports/import-preview";
import { counted } from "@/lib/wording/format";
import { ProblemList } from "../commands/problem-list";
import { Badge } from "../ui/badge";
import { Table, Td, Th } from "../ui/table";

/** The first rows as they were understood, after any join, and every problem. */
export function ImportOutcome({
  preview: { sample, rows, problems },
}: {
  preview: ImportPreview;
}): ReactNode {
  const [errors = [], warnings = []] = ["error", "warning"].map((level) =>
    problems.filter(({ severity }) => severity === level),
  );
  return (
    <div className="space-y-2">
      <p role="status" className="flex flex-wrap gap-2">
        {errors.length > 0 ? (
          <Badge tone="bad">{counted(errors.length, "problem")}</Badge>
        ) : (
          <Badge tone="good">{counted(rows, "row")} understood</Badge>
        )}
      </p>
      {sample.rows.length > 0 && sample.columns.length > 0 && (
        <Table
          label="First rows"
          className="text-[13px] whitespace-nowrap"
          frame={{ className: "rounded-lg border bg-surface" }}
        >
          <thead>
            <tr>
              {sample.columns.map((column) => (
                <Th key={column} className="font-mono">
                  {column}
                </Th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, position) => (
                  <Td key={position} className="max-w-64 truncate py-1 tabular-nums">
                    {cell}
                  </Td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {errors.length > 0 && <ProblemList problems={errors} />}
      {warnings.length > 0 && (
        <details open={warnings.length <= 4} className="space-y-2">
          <summary className="text-[13px] font-medium text-caution">
            {counted(warnings.length, "warning")}
          </summary>
          <ProblemList problems={warnings} label="Warnings" />
        </details>
      )}
    </div>
  );
}
