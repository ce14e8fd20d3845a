"use client";

import type { ReactNode } from "react";
import { inputHolding } from "@/lib/engine/corrections";
import type { InputName } from "@/lib/snapshot/inputs";
import { counted } from "@/lib/wording/format";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { CommandDialog } from "../../commands/command-dialog";
import { ImportSlot } from "../../intake/import-slot";
import { useImports } from "../../intake/use-imports";
import { useReview } from "../review-context";
import { VoidWarning } from "../decisions/void-warning";
import { useKeptCorrections } from "./use-kept-corrections";

export function LoadFile({ input, label }: { input: InputName; label: string }): ReactNode {
  const { on, canChange, files: context, corrections, ranksOn } = useReview();
  const own = corrections.filter(({ ruling }) => inputHolding(ruling.field) === input);
  const imports = useImports(own.length > 0 ? own.map(({ ruling }) => ruling.line) : undefined);
  const { keep, lapsing, controls } = useKeptCorrections(own, imports.slots[input]?.answer?.value);
  if (!canChange) return null;
  const effect = ranksOn.includes(input)
    ? "The review runs again. Overrides stay; acceptances and waivers must be given again."
    : input === "volumes"
      ? "No rule of this index reads volumes, so only the cost of trading changes."
      : "The review runs again. Only the weights can change.";
  const { files, mappings, blocked } = imports.toSend([input]);

  return (
    <CommandDialog
      place="wide"
      trigger={{ size: "small", children: label }}
      title={`Load ${INPUT_TITLES[input].toLowerCase()}`}
      description={effect}
      confirm={
        lapsing > 0 && files[input] && !blocked ? `Load, and drop ${counted(lapsing, "correction")}` : "Load"
      }
      blocked={files[input] ? blocked : "Choose a file."}
      onCancel={() => imports.change(input, [], "")}
      onConfirm={(send, done) =>
        send(
          "load-files",
          { ...on, mappings, keep },
          {
            files,
            onDone() {
              done(`${INPUT_TITLES[input]} loaded`);
              imports.change(input, [], "");
            },
          },
        )
      }
    >
      <ImportSlot input={input} context={context} imports={imports} />
      {controls}
      <VoidWarning />
    </CommandDialog>
  );
}
