"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { FollowLog, inDialog } from "../commands/follow-log";

/** Steps through the agenda by the arrow keys or a presenter's clicker, and shows the page afresh whenever the log grows. */
export function FollowMeeting({
  seq,
  previous,
  next,
}: {
  seq: number;
  previous?: string;
  next?: string;
}): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const step = (event: KeyboardEvent): void => {
      const to = { ArrowLeft: previous, PageUp: previous, ArrowRight: next, PageDown: next }[event.key];
      const typing = event.target instanceof Element && event.target.closest("input, textarea, select");
      if (!to || typing || event.altKey || event.metaKey || event.ctrlKey || inDialog()) return;
      event.preventDefault();
      router.push(to);
    };
    document.addEventListener("keydown", step);
    return () => document.removeEventListener("keydown", step);
  }, [router, previous, next]);

  return <FollowLog seq={seq} />;
}
