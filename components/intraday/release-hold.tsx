import { useState, type ReactNode } from "react";
import type { Breach } from "@/lib/intraday/value-index";
import type { LiveView } from "@/lib/queries/live/live-view";
import { describeBreach } from "@/lib/wording/intraday";
import { CommandDialog } from "../commands/command-dialog";
import { REASON_FIELD } from "../commands/reason-field";
import { useFields } from "../commands/use-fields";
import { Choice } from "../ui/field";
import { Notice } from "../ui/notice";

interface ReleaseHoldProps {
  holdId: string;
  view: LiveView;
  breaches: Breach[];
}

export function ReleaseHold({ holdId, view, breaches }: ReleaseHoldProps): ReactNode {
  // Ticks keep coming while the dialog is open. Only the moves on show when the box was ticked are accepted.
  const [accept, setAccept] = useState<Breach[]>([]);
  const confirmed = breaches.every(({ kind, id }) =>
    accept.some((move) => move.kind === kind && move.id === id),
  );
  const { values, controls, missing, clear } = useFields([
    {
      kind: "select",
      name: "clause",
      label: "Under rule",
      options: view.releaseClauses.map((clause) => [
        clause,
        [clause, view.index.clauses[clause]?.title].filter(Boolean).join(": "),
      ]),
    },
    REASON_FIELD,
  ]);
  return (
    <CommandDialog
      trigger={{
        variant: "primary",
        size: "small",
        blocked: view.whyNotManage,
        children: "Release the hold…",
      }}
      title={`Release the hold on ${view.index.name}`}
      description={
        view.detail?.status === "held"
          ? "The level is published again at once, from the latest ticks."
          : "The last level of the day stays as it was held."
      }
      confirm="Release"
      blocked={confirmed ? missing : "Confirm the moves first."}
      onCancel={() => {
        setAccept([]);
        clear();
      }}
      onConfirm={(send, done) =>
        send(
          "release-hold",
          { holdId, accept, clause: String(values.clause), reason: String(values.reason) },
          { onDone: () => done("Hold released") },
        )
      }
    >
      {breaches.length > 0 && (
        <>
          <Notice tone="caution">
            <ul
              className="max-h-48 space-y-1 overflow-y-auto"
              tabIndex={0}
              aria-label="Moves beyond the limits"
            >
              {breaches.map((breach) => (
                <li key={`${breach.kind} ${breach.id}`}>{describeBreach(breach)}</li>
              ))}
            </ul>
          </Notice>
          <Choice
            type="checkbox"
            label="I have checked that these moves are true"
            hint="They will be in the published level. If one is wrong, wait for the feed to correct it."
            checked={confirmed}
            onChange={({ target }) => setAccept(target.checked ? breaches : [])}
          />
        </>
      )}
      {controls}
    </CommandDialog>
  );
}
