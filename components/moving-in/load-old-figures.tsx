"use client";

import type { ReactNode } from "react";
import { CommandDialog } from "../commands/command-dialog";
import { useFields } from "../commands/use-fields";
import { useFiles } from "../commands/use-files";

const SLOTS = [
  {
    kind: "levels",
    label: "Levels",
    hint: "date, level, and total_return and net_return if it has them, in the index's home currency.",
  },
  {
    kind: "constituents",
    label: "Constituents",
    hint: "date, id, and any of price, shares, investability and capping_factor, as at each close.",
  },
] as const;

export function LoadOldFigures({ indexId, blocked }: { indexId: string; blocked: string | null }): ReactNode {
  const chosen = useFiles(SLOTS);
  const form = useFields([
    {
      kind: "date",
      name: "date",
      label: "Day",
      optional: true,
      hint: "For constituents that have no date column.",
    },
    { kind: "check", name: "afresh", label: "Start afresh, without what was loaded before", optional: true },
  ]);
  const clear = (): void => [chosen, form].forEach((part) => part.clear());
  return (
    <CommandDialog
      trigger={{ children: "Load the old system's figures…", blocked }}
      title="Load the old system's figures"
      description="They are only compared with, and no level is calculated from them. A day that is loaded again is replaced."
      place="wide"
      confirm="Load"
      blocked={SLOTS.some(({ kind }) => chosen.files[kind]) ? null : "Choose at least one file."}
      onCancel={clear}
      onConfirm={async (send, done) => {
        const failure = await send(
          "load-parallel-run",
          { indexId, ...form.values, mappings: chosen.mappings },
          {
            files: chosen.files,
            onDone() {
              done("Loaded");
              clear();
            },
          },
        );
        if (failure) chosen.ask(failure.problems);
      }}
    >
      {chosen.fields}
      {form.controls}
    </CommandDialog>
  );
}
