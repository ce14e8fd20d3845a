"use client";

import type { ReactNode } from "react";
import type { CommandName, InputOf } from "@/lib/governance/all-commands";
import { CommandDialog, type CommandDialogProps } from "./command-dialog";
import { useFields, type FieldSpec } from "./use-fields";

type KeysOf<Input> = Input extends unknown ? keyof Input & string : never;

interface FormDialogProps<Name extends CommandName> extends Omit<
  CommandDialogProps,
  "onConfirm" | "blocked"
> {
  command: Name;
  /** The part of the command's input that the page already knows. */
  given?: Partial<InputOf<Name>>;
  fields: readonly FieldSpec<KeysOf<InputOf<Name>>>[];
  done: string;
}

/** A command whose input is a plain form. The server checks it, and its refusal is shown in the dialog. */
export function FormDialog<Name extends CommandName>({
  command,
  given,
  fields,
  done: message,
  children,
  ...dialog
}: FormDialogProps<Name>): ReactNode {
  const { values, file, controls, missing, clear } = useFields(fields);
  return (
    <CommandDialog
      {...dialog}
      blocked={missing}
      onConfirm={(send, done) =>
        send(command, { ...given, ...values } as Parameters<typeof send<Name>>[1], {
          files: file && { file },
          onDone() {
            done(message);
            clear();
          },
        })
      }
    >
      {children}
      {controls}
    </CommandDialog>
  );
}
