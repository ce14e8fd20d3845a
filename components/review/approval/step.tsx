import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "../../ui/card";
import { cn } from "../../ui/cn";

interface StepProps {
  number: number;
  title: string;
  done: boolean;
  description: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Step({ number, done, children, ...card }: StepProps): ReactNode {
  return (
    <NumberedStep number={number} done={done}>
      <Card {...card} className="flex-1 [&>:only-child]:border-b-0">
        {children}
      </Card>
    </NumberedStep>
  );
}

/** For a step that brings its own card. */
export function NumberedStep({
  number,
  done,
  children,
}: Pick<StepProps, "number" | "done" | "children">): ReactNode {
  return (
    <li className="flex gap-3">
      <span
        className={cn(
          "mt-3 hidden size-7 shrink-0 items-center justify-center rounded-full text-[13px] font-semibold sm:flex",
          done ? "bg-good-soft text-good" : "border border-line-strong text-muted",
        )}
      >
        {done ? <Check role="img" aria-label="Done" className="size-4" /> : number}
      </span>
      {children}
    </li>
  );
}

export function StepRow({
  done,
  action,
  children,
}: {
  done: boolean;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-start gap-x-2.5 gap-y-2 px-4 py-3">
      {done ? (
        <Check role="img" aria-label="Done" className="mt-0.5 size-4 shrink-0 text-good" />
      ) : (
        <span
          role="img"
          aria-label="Open"
          className="m-px mt-0.75 size-3.5 shrink-0 rounded-full border-[1.5px] border-dashed border-caution"
        />
      )}
      <div className="min-w-0 flex-1 basis-56">{children}</div>
      {action}
    </li>
  );
}
