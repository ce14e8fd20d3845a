"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog, type CommandDialogProps } from "../../commands/command-dialog";
import { REASON_FIELD } from "../../commands/reason-field";
import type { Commander } from "../../commands/use-command";
import { useFields } from "../../commands/use-fields";
import { Precedents, type About } from "../discretion/precedents";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";
import { KnockOnPreview } from "./knock-on-preview";

interface PreviewedDecisionProps extends Pick<
  CommandDialogProps,
  "trigger" | "title" | "description" | "confirm" | "children"
> {
  /** The terms of the preview's address, or what is still missing from the form. */
  proposal: Record<string, string> | string;
  /** Earlier decisions on this are shown beside the form. */
  about?: About;
  onConfirm: (send: Commander["send"], reason: string, done: (message: string) => void) => unknown;
}

/** A decision that moves the result. It cannot be confirmed until its effect is on screen. */
export function PreviewedDecision({
  trigger,
  proposal,
  about,
  onConfirm,
  children,
  ...dialog
}: PreviewedDecisionProps): ReactNode {
  const { canChange } = useReview();
  const [previewed, setPreviewed] = useState(false);
  const reason = useFields([REASON_FIELD]);
  if (!canChange) return null;
  const incomplete = typeof proposal === "string";
  return (
    <CommandDialog
      {...dialog}
      place="wide"
      trigger={{ size: "small", ...trigger }}
      blocked={
        incomplete ? proposal : previewed ? reason.missing : "It can be confirmed once its effect is shown."
      }
      onConfirm={(send, done) =>
        onConfirm(send, String(reason.values.reason), (message) => {
          done(message);
          reason.clear();
        })
      }
    >
      <div className="grid gap-6 md:grid-cols-[2fr_3fr]">
        <div className="min-w-0 space-y-4">
          {children}
          {reason.controls}
          <VoidWarning />
          {about && <Precedents {...about} />}
        </div>
        {incomplete ? (
          <p className="text-muted">The effect appears here. {proposal}</p>
        ) : (
          <KnockOnPreview proposal={proposal} onReady={setPreviewed} />
        )}
      </div>
    </CommandDialog>
  );
}
