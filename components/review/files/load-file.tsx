"use client";

import type { ReactNode } from "react";
import type { InputName } from "@/lib/snapshot/inputs";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { CommandDialog } from "../../commands/command-dialog";
import { ImportSlot } from "../../import/import-slot";
import { useImports } from "../../import/use-imports";
import { useReview } from "../review-context";
import { VoidWarning } from "../decisions/void-warning";

export function LoadFile({ input, label }: { input: InputName; label: string }): ReactNode {
  const { on, canChange, files: context } = useReview();
  const imports = useImports();
  if (!canChange) return null;
  const weightsOnly = input === "cappingPrices" || input === "actions";
  const { files, mappings, blocked } = imports.toSend([input]);

  return (
    <CommandDialog
      place="wide"
      trigger={{ size: "small", children: label }}
      title={`Load ${INPUT_TITLES[input].toLowerCase()}`}
      description={`The review runs again. ${weightsOnly ? "Only the weights can change." : "Overrides stay; acceptances and waivers must be given again."}`}
      confirm="Load"
      blocked={files[input] ? blocked : "Choose a file."}
      onConfirm={(send, done) =>
        send(
          "load-files",
          { ...on, mappings },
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
      <VoidWarning />
    </CommandDialog>
  );
}
