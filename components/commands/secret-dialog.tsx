import { useState, type ComponentProps, type ReactNode } from "react";
import type { InputOf } from "@/lib/governance/all-commands";
import { ShownOnce } from "../ui/shown-once";
import { CommandDialog, type CommandDialogProps } from "./command-dialog";
import { useFields, type Fields, type FieldSpec } from "./use-fields";

type SecretCommand = "add-webhook" | "create-token";

interface SecretDialogProps<Name extends SecretCommand> extends Omit<
  CommandDialogProps,
  "onConfirm" | "blocked" | "children"
> {
  command: Name;
  fields: readonly FieldSpec[];
  input: (values: Fields["values"]) => InputOf<Name>;
  shown: Omit<ComponentProps<typeof ShownOnce>, "secret" | "onClose">;
  /** What is to be copied, if that is not the secret alone. */
  spell?: (secret: string) => string;
}

/** A form whose command answers with a secret, which is then shown once. */
export function SecretDialog<Name extends SecretCommand>({
  command,
  fields,
  input,
  shown,
  spell = String,
  ...dialog
}: SecretDialogProps<Name>): ReactNode {
  const [made, setMade] = useState<{ secret?: string } | null>(null);
  const { values, controls, missing, clear } = useFields(fields);
  return (
    <>
      <CommandDialog
        {...dialog}
        blocked={missing}
        onCancel={clear}
        onConfirm={(send, done) =>
          send<SecretCommand>(command, input(values), {
            onDone(response) {
              done();
              clear();
              setMade(response);
            },
          })
        }
      >
        {controls}
      </CommandDialog>
      {made && (
        <ShownOnce {...shown} secret={made.secret && spell(made.secret)} onClose={() => setMade(null)} />
      )}
    </>
  );
}
