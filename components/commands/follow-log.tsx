"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { callServer } from "./call-server";

const EVERY_MS = 1500;

/** A dialog holds what its reader saw, so nothing moves under one. */
export const inDialog = (): boolean => document.querySelector("[role=dialog]") !== null;

/** Shows the page afresh whenever the log grows beyond `seq`. */
export function FollowLog({ seq }: { seq: number }): ReactNode {
  const router = useRouter();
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
