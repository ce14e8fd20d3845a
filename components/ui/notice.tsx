import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./badge";
import { cn } from "./cn";

const ICONS = { neutral: Info, accent: Info, good: CircleCheck, bad: CircleAlert, caution: TriangleAlert };

interface NoticeProps {
  tone?: Tone;
  action?: ReactNode;
  role?: "alert" | "status";
  children: ReactNode;
}

export function Notice({ tone = "neutral", action, role, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={role}
      className={cn("flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-3.5 py-2.5", TONES[tone])}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2.5">
        <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0 wrap-anywhere whitespace-pre-line text-ink">{children}</div>
      </div>
      {action}
    </div>
  );
}
