import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import type { Actor } from "@/lib/governance/roles";
import { cn } from "../../ui/cn";
import { Departures } from "./departures";
import { Warnings } from "./warnings";
import { WhatChanges } from "./what-changes";
import { Workings } from "./workings";
import { YourPart } from "./your-part";

/** What somebody with ten minutes must know of a review, on one screen. */
export function Brief({ review, actor }: { review: Review; actor: Actor }): ReactNode {
  return (
    <section aria-label="Brief" className="divide-y overflow-hidden rounded-lg border bg-surface">
      <Part title="Your part" className="bg-canvas/60">
        <YourPart review={review} actor={actor} />
      </Part>
      <Part title="What changes">
        <WhatChanges review={review} />
      </Part>
      <Part title="Departures from the rules">
        <Departures review={review} />
      </Part>
      <Part title="Warnings">
        <Warnings review={review} />
      </Part>
      <Workings review={review} />
    </section>
  );
}

function Part(props: { title: string; className?: string; children: ReactNode }): ReactNode {
  const { title, className, children } = props;
  return (
    <div
      role="group"
      aria-label={title}
      className={cn(
        "grid items-baseline gap-x-6 gap-y-1 px-4 py-3 md:grid-cols-[11rem_minmax(0,1fr)]",
        className,
      )}
    >
      <h2 className="text-[13px] font-medium text-muted">{title}</h2>
      <div className="min-w-0 space-y-2 wrap-anywhere">{children}</div>
    </div>
  );
}
