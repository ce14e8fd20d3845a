"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog } from "../commands/command-dialog";
import { REASON_FIELD } from "../commands/reason-field";
import { useFields } from "../commands/use-fields";
import { Choice, TextField } from "../ui/field";

interface ChangeAssumptionProps {
  indexId: string;
  assumption: string;
  title: string;
  current: string;
  /** Without readings to choose from, a value is typed. */
  readings?: Readonly<Record<string, string>>;
}

export function ChangeAssumption({
  indexId,
  assumption,
  title,
  current,
  readings,
}: ChangeAssumptionProps): ReactNode {
  const [reading, setReading] = useState(current);
  const reason = useFields([REASON_FIELD]);
  const noun = readings ? "reading" : "value";
  return (
    <CommandDialog
      trigger={{
        size: "small",
        children: "Change",
        blocked:
          readings && Object.keys(readings).length < 2
            ? "No other reading fits the rest of the rules."
            : null,
      }}
      title={title}
      description="It applies to reviews opened from now on. An open review keeps its rules until its manager adopts the new ones."
      confirm={`Change the ${noun}`}
      blocked={reading === current || reading.trim() === "" ? `Choose another ${noun}.` : reason.missing}
      onCancel={() => {
        setReading(current);
        reason.clear();
      }}
      onConfirm={(send, done) =>
        send(
          "change-assumption",
          { indexId, key: assumption, reading, reason: String(reason.values.reason) },
          {
            onDone() {
              done("Assumption changed");
              reason.clear();
            },
          },
        )
      }
    >
      {readings ? (
        <fieldset className="space-y-2.5">
          <legend className="text-[13px] font-medium">Reading</legend>
          {Object.entries(readings).map(([value, label]) => (
            <Choice
              key={value}
              type="radio"
              name="reading"
              label={label}
              checked={reading === value}
              onChange={() => setReading(value)}
            />
          ))}
        </fieldset>
      ) : (
        <TextField
          label="Value"
          hint={current.endsWith("%") && "Keep the % sign: 0.05 without it means 5%."}
          value={reading}
          onChange={(event) => setReading(event.target.value)}
        />
      )}
      {reason.controls}
    </CommandDialog>
  );
}
