"use client";

import { useState, type ReactNode } from "react";
import type { Held } from "@/lib/governance/access/change-access";
import type { CommandName, InputOf } from "@/lib/governance/all-commands";
import { CommandDialog, type CommandDialogProps } from "./command-dialog";
import { useFields, type FieldSpec } from "./use-fields";
import type { NoticeRequest } from "@/lib/queries/preview-notices";
import { NoticePreview, UNSEEN } from "../notices/notice-preview";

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
  /** Where to go afterwards, instead of reloading this page. */
  goTo?: string;
  /** What it makes known, and when. That is previewed from the same input, and must be on screen before it is confirmed. */
  notice?: { of: NoticeRequest["of"]; when?: string };
}

/** A command whose input is a plain form. The server checks it, and its refusal is shown in the dialog. */
export function FormDialog<Name extends CommandName>({
  command,
  given,
  fields,
  done: message,
  notice,
  goTo,
  children,
  ...dialog
}: FormDialogProps<Name>): ReactNode {
  const { values, file, controls, missing, clear } = useFields(fields);
  const [previewed, setPreviewed] = useState<string | null>(null);
  // No notice is made from a reason or a note, so the preview neither waits for one nor sends it.
  const isPrivate = ({ kind }: FieldSpec): boolean => kind === "reason" || kind === "note";
  const told = fields.filter((field) => !isPrivate(field));
  const isComplete = told.every(({ name, optional }) => optional === true || name in values);
  const request = {
    ...given,
    ...Object.fromEntries(told.map(({ name }) => [name, values[name]])),
    of: notice?.of,
  };
  return (
    <CommandDialog
      {...dialog}
      blocked={missing ?? (notice && !previewed ? UNSEEN : null)}
      onCancel={clear}
      onConfirm={(send, done) =>
        send(
          command,
          { ...given, ...values, ...(previewed && { previewed }) } as Parameters<typeof send<Name>>[1],
          {
            files: file && { file },
            goTo: goTo === undefined ? undefined : () => goTo,
            onDone(response) {
              // A command that is held for consent says so itself.
              done((response as Held).waiting ?? message);
              clear();
            },
          },
        )
      }
    >
      {children}
      {controls}
      {notice && isComplete && (
        <NoticePreview request={request as NoticeRequest} when={notice.when} onShown={setPreviewed} />
      )}
    </CommandDialog>
  );
}
