"use client";

import type { ReactNode } from "react";
import type { Preview } from "@/lib/queries/levels/preview-publication";
import { grouped } from "@/lib/wording/format";
import { CommandDialog } from "../commands/command-dialog";
import { FailureNotice } from "../commands/failure-notice";
import { useFields, type FieldSpec } from "../commands/use-fields";
import { useServerValue } from "../commands/use-server-value";
import { useSettled } from "../commands/use-settled";
import { Badge } from "../ui/badge";
import { cn } from "../ui/cn";

interface PublishDialogProps {
  /** While nothing is typed. */
  previews: Preview[];
  /** Set if a base can be given. */
  defaultBase: number | null;
  blocked: string | null;
}

const baseFields = (base: number): FieldSpec[] => [
  {
    kind: "date",
    name: "from",
    label: "Base date",
    optional: true,
    hint: "By default the first day with prices.",
  },
  { kind: "text", name: "base", label: "Base value", optional: true, hint: `By default ${grouped(base)}.` },
];

/** It publishes only what is on screen: the preview follows what is typed, and the command names its series. */
export function PublishDialog({ previews, defaultBase, blocked }: PublishDialogProps): ReactNode {
  const { values, controls, clear } = useFields([
    ...(defaultBase === null ? [] : baseFields(defaultBase)),
    { kind: "date", name: "through", label: "Only up to", optional: true },
  ]);
  const typed = values as Record<string, string>;
  const isTyped = Object.keys(typed).length > 0;
  const query = new URLSearchParams({
    ...typed,
    indices: previews.map(({ id }) => id).join(),
    // So that it is asked again when the page has newer levels.
    after: previews.map(({ shown }) => shown?.seriesHash.slice(0, 8)).join(),
  });
  const asked = useSettled(query.toString());
  const answer = useServerValue<Preview[]>(
    isTyped && asked && !blocked ? `/api/levels/preview?${asked}` : null,
  );
  const current = isTyped ? answer?.value : previews;
  const ready = (current ?? []).flatMap(({ id, shown }) => (shown ? { id, ...shown } : []));
  const waiting = !current && !answer?.failure;
  return (
    <CommandDialog
      trigger={{ variant: "primary", children: "Publish levels…", blocked }}
      title="Publish levels"
      description="Once it is published, a level changes only by a recalculation that the committee approves."
      confirm="Publish"
      blocked={
        waiting ? "Working the levels out…" : ready.length === 0 ? "That leaves nothing to publish." : null
      }
      onCancel={clear}
      onConfirm={(send, done) =>
        send(
          "publish-day",
          {
            ...typed,
            indexIds: ready.map(({ id }) => id),
            load: ready[0]?.load,
            seen: ready.map(({ seriesHash }) => seriesHash),
          },
          {
            onDone() {
              done("Levels published");
              clear();
            },
          },
        )
      }
    >
      {answer?.failure ? (
        <FailureNotice failure={answer.failure} />
      ) : (
        <ul aria-label="What will be published" aria-busy={waiting} className="space-y-3">
          {(current ?? previews).map(({ id, name, text, shown, notes }) => (
            <li key={id} className="space-y-1 wrap-anywhere">
              <p className={cn(!shown && "text-muted")}>
                <span className="font-medium">{name}</span>
                {waiting ? ": …" : shown ? `: ${text}` : ` is left out. ${text}`}
              </p>
              {(waiting ? [] : notes).map((note) => (
                <p key={note.label + note.text} className="text-[13px] text-muted">
                  <Badge tone="caution">{note.label}</Badge> {note.text}
                </p>
              ))}
            </li>
          ))}
        </ul>
      )}
      {controls}
    </CommandDialog>
  );
}
