"use client";

import type { ReactNode } from "react";
import type { DueQuarter } from "@/lib/governance/events/due-quarters";
import { together } from "@/lib/wording/format";
import { CommandDialog } from "../commands/command-dialog";
import { Notice } from "../ui/notice";

export function OpenQuarter({
  month,
  title,
  series,
  blocked,
}: DueQuarter & { blocked: string | null }): ReactNode {
  return (
    <Notice
      tone="caution"
      action={
        <CommandDialog
          trigger={{ size: "small", variant: "primary", children: "Open it…", blocked }}
          title={title}
          description="It goes on record as one event, which goes on the routine list or to each committee, as any other does."
          confirm="Open it"
          onConfirm={(send, done) =>
            send(
              "open-quarter",
              { month },
              { onDone: () => done("Update opened"), goTo: ({ eventIds }) => `/events/${eventIds[0]}` },
            )
          }
        />
      }
    >
      <strong className="font-medium">{title}.</strong> Another index’s review has deletions or new figures
      for {together(series)}. Nothing changes there until this update is opened and released.
    </Notice>
  );
}
