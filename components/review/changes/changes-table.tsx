"use client";

import { Check, Gavel } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { ChangeRow } from "@/lib/queries/revision/changes-view";
import { STATUS_LABELS } from "@/lib/queries/revision/status";
import { OVERRIDE_LABELS } from "@/lib/wording/explain-verdict";
import { moment } from "@/lib/wording/format";
import { Cited } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { DataTable, type Column } from "../../ui/data-table";
import { companyColumn } from "../company/company-columns";
import { AcceptButton } from "../decisions/accept-button";
import { OverrideControl } from "../decisions/override-control";
import { useReview } from "../review-context";
import { Signature } from "../../ui/signature";
import { StatusBadge } from "../status-badge";

const company = companyColumn("w-56");
const why: Column<ChangeRow> = {
  id: "why",
  header: "Why",
  phone: "line",
  text: (row) => row.why,
  cell: (row) => <Why row={row} />,
};
const decision: Column<ChangeRow> = {
  id: "decision",
  header: "Decision",
  phone: "line",
  width: "w-56",
  numeric: true,
  text: ({ item, target }) =>
    target.override
      ? OVERRIDE_LABELS[target.override.action].done
      : !item
        ? "Knock-on"
        : item.answer
          ? "Accepted"
          : "Undecided",
  cell: (row) => <Decision row={row} />,
};
const outcome = (header: string): Column<ChangeRow> => ({
  id: "outcome",
  header,
  phone: "aside",
  width: "w-30",
  sortBy: ({ status }) => status,
  text: ({ status }) => STATUS_LABELS[status],
  cell: ({ status }) => <StatusBadge status={status} />,
});

const PLAIN = [company, outcome("Change"), why, decision];
const COMPARED: Column<ChangeRow>[] = [
  company,
  {
    id: "rules",
    header: "Rules only",
    phone: "hidden",
    width: "w-30",
    sortBy: ({ rulesOnly }) => rulesOnly.status,
    text: ({ rulesOnly }) => STATUS_LABELS[rulesOnly.status],
    cell: ({ rulesOnly }) => <StatusBadge status={rulesOnly.status} />,
  },
  outcome("Decided"),
  why,
  decision,
];

export function ChangesTable({
  rows,
  overridden,
}: {
  rows: readonly ChangeRow[];
  overridden: boolean;
}): ReactNode {
  const { canChange } = useReview();
  // Without its buttons, the last column leaves its room to the reasons.
  const columns = useMemo(
    () => (overridden ? COMPARED : PLAIN).with(-1, canChange ? decision : { ...decision, width: "w-32" }),
    [overridden, canChange],
  );
  return (
    <DataTable
      label="Additions and deletions"
      columns={columns}
      rows={rows}
      rowId={(row) => row.company}
      minWidth="min-w-4xl"
    />
  );
}

function Why({ row: { why: sentence, rulesOnly, departs, target } }: { row: ChangeRow }): ReactNode {
  return (
    <div className="space-y-1">
      <p>
        <Cited>{sentence}</Cited>
      </p>
      {target.override && <Signature {...target.override} text={target.override.reason} />}
      {departs && (
        <p className="text-[13px] text-muted">
          Rules only: <span className="md:hidden">{STATUS_LABELS[rulesOnly.status].toLowerCase()}. </span>
          <Cited>{rulesOnly.why}</Cited>
        </p>
      )}
    </div>
  );
}

function Decision({ row: { item, target } }: { row: ChangeRow }): ReactNode {
  const { canChange } = useReview();
  return (
    <div className="flex flex-wrap items-center gap-1.5 md:justify-end">
      {target.override ? (
        <Badge tone="caution" icon={Gavel}>
          {OVERRIDE_LABELS[target.override.action].done}
        </Badge>
      ) : !item ? (
        <Badge>Knock-on</Badge>
      ) : item.answer ? (
        <span title={`${item.answer.by.name}, ${moment(item.answer.at)}`}>
          <Badge tone="good" icon={Check}>
            Accepted
          </Badge>
        </span>
      ) : canChange ? (
        <AcceptButton subjects={[item.subject]}>Accept</AcceptButton>
      ) : (
        <Badge>Undecided</Badge>
      )}
      <OverrideControl target={target} />
    </div>
  );
}
