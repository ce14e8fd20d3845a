"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog } from "../commands/command-dialog";
import { FileField } from "../ui/file-field";

const EXAMPLE = `id: my-top-40
name: My Top 40
minimumFreeFloat: 5%
selection: { count: 40, enterAt: 30, exitAt: 51 }
capping: { company: 10% }`;

export function AddIndex(): ReactNode {
  const [file, setFile] = useState<File>();
  return (
    <CommandDialog
      place="wide"
      trigger={{ children: "Add from a file…" }}
      title="Add an index of your own"
      description="For rules that are settled already, so there is no draft and no vote. It is then reviewed, approved and released like any other."
      confirm="Add the index"
      blocked={file ? null : "Choose a rulebook."}
      onCancel={() => setFile(undefined)}
      onConfirm={(send) =>
        send("add-index", {}, { files: { rulebook: file }, goTo: ({ indexId }) => `/rulebooks/${indexId}` })
      }
    >
      <FileField label="Rulebook" file={file} onChange={setFile}>
        <p>
          A YAML file. With <code>extends</code> it starts from one of the indices here.
        </p>
      </FileField>
      <pre className="rounded-lg bg-sunken p-3 font-mono text-xs whitespace-pre-wrap">{EXAMPLE}</pre>
    </CommandDialog>
  );
}
