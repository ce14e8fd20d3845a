"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { callServer } from "../commands/call-server";

const EVERY_MS = 1500;

/** A dialog holds the revision that its reader saw, so nothing moves under one. */
const inDialog = (): boolean => document.querySelector("[role=dialog]") !== null;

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

  useEffect(() => {
    let asked = seq;
    const look = async (): Promise<void> => {
      const latest = document.hidden
        ? undefined
        : (await callServer<{ seq: number }>("/api/log/head")).value?.seq;
      if (latest === undefined || latest <= asked || inDialog()) return;
      asked = latest;
      router.refresh();
    };
    const timer = setInterval(() => void look(), EVERY_MS);
    return () => clearInterval(timer);
  }, [router, seq]);
  return null;
}
