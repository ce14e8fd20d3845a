"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog, type CommandDialogProps } from "../../commands/command-dialog";
import { REASON_AND_STATEMENT, REASON_FIELD } from "../../commands/reason-field";
import type { Commander } from "../../commands/use-command";
import { useFields } from "../../commands/use-fields";
import { Precedents, type About } from "../discretion/precedents";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";
import { KnockOnPreview } from "./knock-on-preview";
import type { NoticeRequest } from "@/lib/queries/preview-notices";
import { NoticePreview, UNSEEN } from "../../notices/notice-preview";

interface PreviewedDecisionProps extends Pick<
  CommandDialogProps,
  "trigger" | "title" | "description" | "confirm" | "onCancel" | "children"
> {
  /** The terms of the preview's address, or what is still missing from the form. */
  proposal: Record<string, string> | string;
  /** Earlier decisions on this are shown beside the form. */
  about?: About;
  /** Set if the decision makes a notice to the market. It then takes a statement too. */
  notice?: NoticeRequest;
  onConfirm: (
    send: Commander["send"],
    words: { reason: string; statement?: string },
    done: (message: string) => void,
  ) => unknown;
}

/** A decision that moves the result. It cannot be confirmed until its effect is on screen. */
export function PreviewedDecision({
  trigger,
  proposal,
  about,
  notice,
  onConfirm,
  onCancel,
  children,
  ...dialog
}: PreviewedDecisionProps): ReactNode {
  const { canChange } = useReview();
  const [previewed, setPreviewed] = useState(false);
  const [shown, setShown] = useState<string | null>(null);
  const reason = useFields(notice ? REASON_AND_STATEMENT : [REASON_FIELD]);
  const words = reason.values as { reason: string; statement?: string };
  if (!canChange) return null;
  const incomplete = typeof proposal === "string";
  return (
    <CommandDialog
      {...dialog}
      place="wide"
      trigger={{ size: "small", ...trigger }}
      blocked={
        incomplete
          ? proposal
          : previewed
            ? (reason.missing ?? (notice && !shown ? UNSEEN : null))
            : "It can be confirmed once its effect is shown."
      }
      onCancel={() => {
        reason.clear();
        onCancel?.();
      }}
      onConfirm={(send, done) =>
        onConfirm(send, words, (message) => {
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
          <div className="min-w-0 space-y-5">
            {notice && previewed && (
              <NoticePreview
                request={{ ...notice, statement: words.statement } as NoticeRequest}
                when="when the review is published"
                onShown={setShown}
              />
            )}
            <KnockOnPreview proposal={proposal} onReady={setPreviewed} />
          </div>
        )}
      </div>
    </CommandDialog>
  );
}
