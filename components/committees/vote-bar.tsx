import type { ComponentProps, ReactNode } from "react";
import { waitsFor } from "@/lib/governance/committees/waits-for";
import { cn } from "../ui/cn";
import { VoteButtons } from "./vote-buttons";

/** For a page with one vote on it. On a phone its buttons stay at the foot of the screen until the vote is cast. */
export function VoteBar(props: ComponentProps<typeof VoteButtons>): ReactNode {
  const pinned = waitsFor(props.question, props.actor) === "vote";
  return (
    <div
      data-pinned={pinned || undefined}
      className={cn(
        "flex flex-wrap gap-2 empty:hidden",
        pinned &&
          "max-sm:fixed max-sm:inset-x-0 max-sm:bottom-0 max-sm:z-30 max-sm:border-t max-sm:bg-surface max-sm:px-4 max-sm:py-2.5 max-sm:*:h-11 max-sm:*:flex-1",
      )}
    >
      <VoteButtons {...props} />
    </div>
  );
}
