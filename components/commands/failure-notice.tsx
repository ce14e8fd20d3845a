"use client";

import { useEffect, useRef, type ReactNode } from "react";
import type { ErrorBody } from "@/lib/server/respond";
import { Notice } from "../ui/notice";
import { ProblemList } from "./problem-list";

export function FailureNotice({ failure, action }: { failure: ErrorBody; action?: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: "nearest" });
  }, [failure]);
  return (
    <div ref={element} className="space-y-3">
      <Notice tone={failure.kind === "doubtful" ? "caution" : "bad"} role="alert" action={action}>
        {failure.message}
      </Notice>
      {failure.problems.length > 0 && <ProblemList problems={failure.problems} />}
    </div>
  );
}
