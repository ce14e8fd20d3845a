"use client";

import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { Button, type ButtonProps } from "../ui/button";
import { Modal, type ModalProps } from "../ui/modal";
import { FailureNotice } from "./failure-notice";
import { UploadProgress } from "./upload-progress";
import { useCommand, type Commander } from "./use-command";

export interface CommandDialogProps extends Pick<ModalProps, "title" | "description" | "place"> {
  trigger: Omit<ButtonProps, "onClick">;
  confirm: string;
  /** For a command that can be stopped by a doubt: what the button says once that has been shown. */
  anyway?: string;
  confirmVariant?: ButtonProps["variant"];
  /** Why it cannot be confirmed yet. */
  blocked?: string | null;
  /** Sends the command. Call `done` when it has succeeded. */
  onConfirm: (send: Commander["send"], done: (message?: string) => void) => unknown;
  /** Empties the form, whose values the caller holds. */
  onCancel?: () => void;
  children?: ReactNode;
}

/** A button that asks before it acts. What was typed outlives a refusal, and goes when it is cancelled. */
export function CommandDialog(props: CommandDialogProps): ReactNode {
  const {
    trigger,
    title,
    description,
    place,
    confirm,
    anyway,
    confirmVariant = "primary",
    blocked,
    onConfirm,
    onCancel,
    children,
  } = props;
  const [edited, setEdited] = useState(false);
  const [open, setOpen] = useState(false);
  const { send, busy, failure, clearFailure, refresh, uploading } = useCommand();
  const close = (): void => {
    setOpen(false);
    clearFailure();
  };
  const cancel = (): void => {
    close();
    onCancel?.();
  };
  const start = (): void => {
    // A refusal can arrive after the dialog that asked was closed.
    clearFailure();
    setEdited(false);
    setOpen(true);
  };
  const done = (message?: string): void => {
    close();
    if (message) toast.success(message);
  };
  const doubted = failure?.kind === "doubtful";
  const sendAsking: Commander["send"] = (name, input, sending) =>
    send(name, anyway ? { ...input, despiteDoubts: doubted } : input, sending);
  const reload = failure?.kind === "conflict" && (
    <Button size="small" onClick={() => refresh(close)}>
      Show the latest
    </Button>
  );

  return (
    <>
      <Button {...trigger} busy={busy} aria-haspopup="dialog" onClick={start} />
      <Modal
        open={open}
        onClose={cancel}
        holds={edited}
        title={title}
        description={description}
        place={place}
      >
        <form
          className="flex min-h-0 flex-col"
          onChange={() => {
            setEdited(true);
            if (doubted) clearFailure();
          }}
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            if (!busy && !blocked) onConfirm(sendAsking, done);
          }}
        >
          <div className="min-h-0 space-y-4 overflow-y-auto border-b px-5 py-4 empty:hidden">
            {children}
            {failure && <FailureNotice failure={failure} action={reload} />}
          </div>
          <div className="flex flex-wrap items-center justify-end gap-2 px-5 py-3">
            {uploading && (
              <div className="mr-auto">
                <UploadProgress upload={uploading} working="Working…" />
              </div>
            )}
            {blocked && <p className="mr-auto text-[13px] text-muted">{blocked}</p>}
            <Button onClick={cancel}>Cancel</Button>
            <Button type="submit" variant={confirmVariant} busy={busy || Boolean(blocked)}>
              {doubted ? anyway : confirm}
            </Button>
          </div>
        </form>
      </Modal>
    </>
  );
}
