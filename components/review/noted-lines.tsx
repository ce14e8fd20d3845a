"use client";

import { useState, type ReactNode } from "react";
import type { NotedLine } from "@/lib/queries/revision/noted-lines";
import { FailureNotice } from "../commands/failure-notice";
import { useServerValue } from "../commands/use-server-value";
import { Button } from "../ui/button";
import { DataTable, type Column } from "../ui/data-table";
import { Modal } from "../ui/modal";

const COLUMNS: Column<NotedLine>[] = [
  {
    id: "id",
    header: "Line",
    width: "w-40",
    sortBy: ({ id }) => id,
    cell: ({ id }) => <code className="text-[13px] wrap-anywhere">{id}</code>,
  },
  {
    id: "name",
    header: "Name",
    sortBy: ({ name }) => name,
    cell: ({ name }) => <span className="block truncate">{name}</span>,
  },
  {
    id: "company",
    header: "Company",
    width: "w-40",
    sortBy: ({ company }) => company,
    cell: ({ company }) => <code className="text-[13px] wrap-anywhere">{company}</code>,
  },
];

/** The lines that one finding is about. There can be thousands, so they are fetched only when somebody asks. */
export function NotedLines({ summary, url }: { summary: string; url: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const answer = useServerValue<NotedLine[]>(open ? url : null);
  return (
    <>
      <Button
        size="small"
        aria-haspopup="dialog"
        aria-label={`List them: ${summary}`}
        onClick={() => setOpen(true)}
      >
        List them
      </Button>
      <Modal
        open={open}
        onClose={() => setOpen(false)}
        title={summary}
        description="The arrow at the top saves the whole list as CSV."
        place="wide"
      >
        <div className="min-h-24 overflow-y-auto">
          {answer?.value ? (
            <DataTable
              label="Lines with this warning"
              columns={COLUMNS}
              rows={answer.value}
              rowId={({ id }) => id}
              sortParam="noted"
              minWidth="min-w-lg"
            />
          ) : (
            <div className="p-5">
              {answer ? (
                <FailureNotice failure={answer.failure} />
              ) : (
                <p role="status" className="text-muted">
                  Loading the list…
                </p>
              )}
            </div>
          )}
        </div>
      </Modal>
    </>
  );
}
