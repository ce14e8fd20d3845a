"use client";

import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import type { ListRow } from "@/lib/queries/routine/routine-view";
import { counted, moment, together } from "@/lib/wording/format";
import { FailureNotice } from "../commands/failure-notice";
import { FormDialog } from "../commands/form-dialog";
import { useCommand } from "../commands/use-command";
import { TreatmentTable } from "../events/treatment-table";
import { Badge, type Tone } from "../ui/badge";
import { Button } from "../ui/button";
import { withLinked } from "./choose-rows";

const STATES: Readonly<Record<ListRow["state"], [Tone, string]>> = {
  new: ["neutral", "To submit"],
  submitted: ["accent", "To check"],
  changed: ["caution", "Submit again"],
  "left-out": ["bad", "Left out"],
};

const named = ({ eventId, series, hash }: ListRow): Pick<ListRow, "eventId" | "series" | "hash"> => ({
  eventId,
  series,
  hash,
});

/** A tick is for a row as it was seen, so it is forgotten when the row moves on. */
const keyOf = ({ id, hash, state }: ListRow): string => `${id} ${hash} ${state}`;

/** The one list. Whatever this person can submit or release is ticked, except what a checker has left out. */
export function RoutineList({ rows }: { rows: readonly ListRow[] }): ReactNode {
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const { send, busy, failure, clearFailure, refresh } = useCommand();
  const leftOut = rows.filter(({ state }) => state === "left-out");
  const doubted = new Set(
    withLinked(leftOut, rows, "dependents").filter(({ action }) => action === "submit"),
  );
  const isChosen = (row: ListRow): boolean => ticks[keyOf(row)] ?? !doubted.has(row);
  const [submittable, releasable] = [
    rows.filter(({ action }) => action === "submit"),
    rows.filter(({ action }) => action === "release"),
  ];
  const [submitting, releasing] = [submittable.filter(isChosen), releasable.filter(isChosen)];
  const leaving = releasable.filter((row) => !isChosen(row));

  function choose(some: readonly ListRow[], tick: boolean): void {
    const linked = withLinked(some, rows, tick ? "needs" : "dependents");
    setTicks({ ...ticks, ...Object.fromEntries(linked.map((row) => [keyOf(row), tick])) });
  }

  return (
    <>
      <TreatmentTable
        label="The routine list"
        rows={rows}
        choosable={rows.filter(({ action }) => action)}
        isChosen={isChosen}
        onChoose={choose}
        last={{ heading: "State", cell: (row) => <State row={row} rows={rows} /> }}
      />
      {failure && (
        <div className="border-t px-4 py-3">
          <FailureNotice
            failure={failure}
            action={
              <Button size="small" onClick={() => refresh(clearFailure)}>
                Show the latest
              </Button>
            }
          />
        </div>
      )}
      <div className="flex flex-wrap items-center justify-end gap-2 border-t bg-canvas px-4 py-2.5">
        <p className="mr-auto min-w-0 flex-1 basis-64 text-[13px] text-muted">
          {releasable.length > 0
            ? "Check each row against its source, and untick any that you doubt."
            : submittable.length > 0
              ? "Nothing changes until a second person has checked and released it."
              : rows[0]?.whyNot}
        </p>
        {submittable.length > 0 && (
          <Button
            variant={releasable.length > 0 ? "secondary" : "primary"}
            busy={busy}
            blocked={submitting.length === 0 ? "Tick at least one row to submit." : null}
            onClick={() =>
              void send(
                "submit-routine",
                { rows: withLinked(submitting, rows, "needs").map(named) },
                {
                  onDone: ({ submitted }) =>
                    toast.success(`${counted(submitted, "row")} submitted for checking`),
                },
              )
            }
          >
            Submit {counted(submitting.length, "row")}
          </Button>
        )}
        {releasable.length > 0 && <Release releasing={releasing} leaving={leaving} />}
      </div>
    </>
  );
}

function Release({ releasing, leaving }: Record<"releasing" | "leaving", readonly ListRow[]>): ReactNode {
  const some = releasing.length > 0;
  const action = some
    ? `Release ${counted(releasing.length, "row")}`
    : `Leave out ${counted(leaving.length, "row")}`;
  const events = [...new Set(leaving.map(({ title }) => `“${title}”`))];
  return (
    <FormDialog
      command="release-routine"
      given={{
        rows: releasing.map(named),
        leaveOut: leaving.map(({ eventId, series }) => ({ eventId, series })),
      }}
      fields={
        leaving.length === 0
          ? []
          : [
              {
                kind: "reason",
                name: "reason",
                label: `Why you leave out ${counted(leaving.length, "row")}`,
                hint: `${events.length > 3 ? counted(events.length, "event") : together(events)} will go back to the managers with this reason, which is logged.`,
              },
            ]
      }
      notice={some ? { of: "routine" } : undefined}
      trigger={{ variant: "primary", children: `${action}…` }}
      place={some ? "wide" : "centre"}
      title={action}
      description={
        some
          ? "This publishes the notices and the files. The log names you as having checked each row."
          : "Nothing is released."
      }
      confirm={some ? "Release" : "Leave out"}
      done={some ? `${counted(releasing.length, "row")} released` : "Sent back to the managers"}
    />
  );
}

function State({ row, rows }: { row: ListRow; rows: readonly ListRow[] }): ReactNode {
  const { state, submitted, note, needs, delegation } = row;
  const [tone, label] = STATES[state];
  const basis = rows.filter(({ id }) => needs.includes(id)).map(({ eventId }) => `event ${eventId}`);
  return (
    <div className="space-y-0.5 text-[13px] wrap-anywhere">
      <p className="whitespace-nowrap">
        <Badge tone={tone}>{label}</Badge> <span className="text-muted">Delegation {delegation}</span>
      </p>
      {note && <p>{note}</p>}
      {state === "submitted" && submitted && (
        <p className="text-muted" title={moment(submitted.at)}>
          From {submitted.by.name}
        </p>
      )}
      {basis.length > 0 && <p className="text-muted">Worked out on top of {together(basis)}</p>}
    </div>
  );
}
