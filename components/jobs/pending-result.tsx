"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import type { Pending } from "@/lib/compute/progress";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { JobProgress } from "./job-progress";

const PAUSE_MS = 700;

// A page can wait for several results, and one refresh asks for them all.
let next: ReturnType<typeof setTimeout> | undefined;
let waiting = 0;

/** Stands in for a result that a job is working out, and has the page drawn again until it is there. */
export function PendingResult({ pending }: { pending: Pending }): ReactNode {
  const router = useRouter();
  useEffect(() => {
    if (!pending.progress) return;
    if (waiting++ === 0) next = setTimeout(() => router.refresh(), PAUSE_MS);
    return () => {
      if (--waiting === 0) clearTimeout(next);
    };
  }, [pending, router]);

  if (pending.progress) return <JobProgress {...pending.progress} />;
  const again = (
    <Button size="small" onClick={() => router.refresh()}>
      Try again
    </Button>
  );
  return (
    <Notice tone="bad" role="alert" action={again}>
      {pending.fault}
    </Notice>
  );
}
