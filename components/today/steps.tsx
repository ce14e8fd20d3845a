import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { DayStep, StepStatus } from "@/lib/queries/today/day-steps";
import { cn } from "../ui/cn";

const LOOKS: Readonly<Record<StepStatus, [look: string, spoken: string]>> = {
  done: ["bg-good-soft text-good", "Done"],
  due: ["bg-accent text-on-accent", "To do"],
  check: ["bg-caution-soft text-caution ring-1 ring-caution/40", "Worth a look"],
  waiting: ["bg-sunken text-muted", "Waiting"],
};

function Marker({ status, number }: { status: StepStatus; number: number }): ReactNode {
  return (
    <span
      aria-hidden
      className={cn(
        "grid size-6 shrink-0 place-items-center rounded-full text-xs font-semibold tabular-nums",
        LOOKS[status][0],
      )}
    >
      {status === "done" ? <Check className="size-3.5" strokeWidth={3} /> : number}
    </span>
  );
}

/** The whole day at a glance. The first step that is due is marked as the current one. */
export function StepRail({ steps }: { steps: readonly DayStep[] }): ReactNode {
  const next = steps.find(({ status }) => status === "due");
  return (
    <nav aria-label="The day's steps">
      <ol className="grid grid-cols-2 gap-px overflow-hidden rounded-lg border bg-line sm:grid-cols-3 xl:grid-cols-6">
        {steps.map((step, place) => (
          <li key={step.id} className="flex">
            <a
              href={`#${step.id}`}
              aria-current={step === next ? "step" : undefined}
              className={cn(
                "flex min-w-0 flex-1 items-center gap-2.5 px-3 py-2.5 -outline-offset-2",
                step === next ? "bg-accent-soft" : "bg-surface hover:bg-sunken",
              )}
            >
              <Marker status={step.status} number={place + 1} />
              <span className="min-w-0">
                <span className="block font-medium">{step.title}</span>
                <span className="sr-only">{LOOKS[step.status][1]}: </span>
                <span className="block text-[13px] text-muted">{step.summary}</span>
              </span>
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

/** Each step's cards, down one line that joins their markers. */
export function Steps({
  steps,
  cards,
}: {
  steps: readonly DayStep[];
  cards: Record<DayStep["id"], ReactNode>;
}): ReactNode {
  return (
    <ol>
      {steps.map(({ id, status }, place) => (
        <li key={id} id={id} className="group/step flex scroll-mt-4 gap-3">
          <div className="hidden flex-col items-center sm:flex">
            <span className="h-3 w-px bg-line-strong group-first/step:invisible" />
            <Marker status={status} number={place + 1} />
            <span className="w-px flex-1 bg-line-strong group-last/step:invisible" />
          </div>
          <div className="min-w-0 flex-1 space-y-3 pb-3">{cards[id]}</div>
        </li>
      ))}
    </ol>
  );
}
