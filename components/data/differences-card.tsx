"use client";

import type { ReactNode } from "react";
import { toast } from "sonner";
import { FailureNotice } from "@/components/commands/failure-notice";
import { FormDialog } from "@/components/commands/form-dialog";
import { REASON_FIELD } from "@/components/commands/reason-field";
import { useCommand } from "@/components/commands/use-command";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Row, Rows } from "@/components/ui/rows";
import type { Difference } from "@/lib/governance/daily-data/differences";
import { counted, day, grouped, together } from "@/lib/wording/format";

const KINDS: Readonly<Record<Difference["kind"], string>> = {
  "previous-close": "Previous close",
  price: "Looks like a split",
  shares: "Share count",
  vanished: "Vanished",
  "new-id": "New id",
};

/** Nobody confirms what they were not shown. */
const SHOWN = 100;

export function DifferencesCard({
  differences,
  blocked,
}: {
  differences: readonly Difference[];
  blocked: string | null;
}): ReactNode {
  const { send, busy, failure, refresh, clearFailure } = useCommand();
  const shown = differences.slice(0, SHOWN);
  const whole = shown.filter(({ event }) => event);
  const confirm = (chosen: readonly Difference[]): void =>
    void send(
      "confirm-differences",
      { keys: chosen.map(({ key }) => key) },
      { onDone: ({ eventIds }) => toast.success(`Recorded ${counted(eventIds.length, "event")}`) },
    );
  return (
    <Card
      title="Differences from the holdings"
      description={
        differences.length > 0 &&
        `${differences.length > SHOWN ? `The first ${SHOWN} of ${grouped(differences.length)}. ` : ""}To confirm one is to record its event. No index changes until that is released.`
      }
      actions={
        whole.length > 0 && (
          <Button size="small" variant="primary" blocked={blocked} busy={busy} onClick={() => confirm(whole)}>
            Confirm all {whole.length}
          </Button>
        )
      }
    >
      {failure && (
        <div className="border-b p-3">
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
      <Rows none="The market data agrees with what the indices hold and the events on record.">
        {shown.map((difference) => {
          const { key, kind, id, name, date, indices, text, title, markedDown } = difference;
          return (
            <Row
              key={key}
              actions={
                <>
                  {title && (
                    <Button
                      size="small"
                      blocked={blocked}
                      busy={busy}
                      aria-label={`Confirm for ${name}: ${title}`}
                      onClick={() => confirm([difference])}
                    >
                      Confirm
                    </Button>
                  )}
                  {markedDown && <GiveTerms difference={difference} blocked={blocked} />}
                  <FormDialog
                    command="dismiss-difference"
                    given={{ key }}
                    fields={[REASON_FIELD]}
                    trigger={{
                      size: "small",
                      variant: "quiet",
                      blocked,
                      children: "Dismiss…",
                      "aria-label": `Dismiss for ${name}…`,
                    }}
                    title={`Dismiss this difference for ${name}`}
                    description={`${text} No event is recorded, and what was loaded stays a fact. If it is wrong, correct it or withdraw its load.`}
                    confirm="Dismiss it"
                    done="Difference dismissed"
                  />
                </>
              }
            >
              <p>
                <span className="font-medium">{name}</span> <span className="text-muted">{id}</span>{" "}
                <Badge tone={kind === "shares" ? "neutral" : "caution"}>{KINDS[kind]}</Badge>
              </p>
              <p className="text-[13px]">
                {day(date)}. {text} <span className="text-muted">Held by {together(indices)}.</span>
              </p>
              <p className="text-[13px] font-medium">
                {title
                  ? `Suggested: ${title}`
                  : markedDown
                    ? "Suggested: a rights issue or a repayment. The files do not give its terms yet."
                    : "No event would account for it. Check our close, and the terms of any event on record."}
              </p>
            </Row>
          );
        })}
      </Rows>
    </Card>
  );
}

function GiveTerms({
  difference: { key, name, text },
  blocked,
}: {
  difference: Difference;
  blocked: string | null;
}): ReactNode {
  return (
    <FormDialog
      command="confirm-differences"
      given={{ keys: [key] }}
      fields={[
        {
          kind: "select",
          name: "type",
          label: "Event",
          options: [
            ["rights", "Rights issue"],
            ["capital_repayment", "Capital repayment, of the whole difference"],
          ],
        },
        {
          kind: "text",
          name: "newShares",
          label: "New shares",
          hint: "As the company announced. The subscription price follows from the file's previous close.",
          when: ["type", "rights"],
        },
      ]}
      trigger={{
        size: "small",
        blocked,
        children: "Give the terms…",
        "aria-label": `Give the terms for ${name}…`,
      }}
      title={`What happened to ${name}?`}
      description={`${text} For any other kind of event, record it under Events, and this difference goes.`}
      confirm="Record it"
      done="Event recorded"
    />
  );
}
