"use client";

import { useState, type ReactNode } from "react";
import type { InputName } from "@/lib/snapshot/inputs";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { CommandDialog } from "../../commands/command-dialog";
import { useReview } from "../review-context";
import { VoidWarning } from "../void-warning";
import { FilePicker } from "./file-picker";

export function LoadFile({ input, label }: { input: InputName; label: string }): ReactNode {
  const { on, canChange, files } = useReview();
  const [file, setFile] = useState<File>();
  if (!canChange) return null;
  const weightsOnly = input === "cappingPrices" || input === "actions";
  return (
    <CommandDialog
      place="wide"
      trigger={{ size: "small", children: label }}
      title={`Load ${INPUT_TITLES[input].toLowerCase()}`}
      description={`The review runs again. ${weightsOnly ? "Only the weights can change." : "Overrides stay; acceptances and waivers must be given again."}`}
      confirm="Load"
      blocked={file ? null : "Choose a file."}
      onConfirm={(send, done) =>
        send("load-files", on, {
          files: { [input]: file },
          onDone() {
            done(`${INPUT_TITLES[input]} loaded`);
            setFile(undefined);
          },
        })
      }
    >
      <FilePicker input={input} context={files} file={file} onChange={setFile} />
      <VoidWarning />
    </CommandDialog>
  );
}
