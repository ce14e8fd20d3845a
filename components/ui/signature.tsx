import type { ReactNode } from "react";
import { moment } from "@/lib/wording/format";

/** Who did something, when, and what they wrote about it. */
export function Signature({
  by,
  at,
  text,
}: {
  by?: { name: string };
  at: string;
  text?: string | null;
}): ReactNode {
  return (
    <div className="text-[13px] wrap-anywhere">
      {text && (
        <blockquote className="my-1 border-l-2 border-line-strong pl-2.5 whitespace-pre-line text-ink">
          {text}
        </blockquote>
      )}
      <p className="text-muted">
        {by && `${by.name}, `}
        {moment(at)}
      </p>
    </div>
  );
}
