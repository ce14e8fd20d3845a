"use client";

import { useState, type ReactNode } from "react";
import { ASSUMPTIONS, readingsOf, type AssumptionKey } from "@/lib/rulebook/assumptions";
import { CommandDialog } from "../commands/command-dialog";
import { useReason } from "../commands/use-reason";
import { Choice } from "../ui/field";

export function ChangeAssumption({
  indexId,
  assumption,
  current,
}: {
  indexId: string;
  assumption: AssumptionKey;
  current: string;
}): ReactNode {
  const [reading, setReading] = useState(current);
  const reason = useReason();
  return (
    <CommandDialog
      trigger={{ size: "small", children: "Change" }}
      title={ASSUMPTIONS[assumption].title}
      description="It applies to reviews opened from now on. An open review keeps its rules until its manager adopts the new ones."
      confirm="Change the reading"
      blocked={reading === current ? "Choose another reading." : reason.missing}
      onConfirm={(send, done) =>
        send(
          "change-assumption",
          { indexId, key: assumption, reading, reason: reason.text },
          { onDone: () => done("Assumption changed", reason) },
        )
      }
    >
      <fieldset className="space-y-2.5">
        <legend className="text-[13px] font-medium">Reading</legend>
        {Object.entries(readingsOf(assumption)).map(([value, label]) => (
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
      {reason.field}
    </CommandDialog>
  );
}
