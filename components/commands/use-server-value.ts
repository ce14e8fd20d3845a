import { useEffect, useState } from "react";
import type { Progress } from "@/lib/compute/progress";
import { fetchWhenReady } from "../jobs/fetch-when-ready";
import { answerOf, type Answer } from "./call-server";

interface Followed<Value> {
  answer?: Answer<Value>;
  /** Set only while a job works on it. */
  progress?: Progress;
}

/** Fetches JSON that a job may have to work out first. Nothing of an earlier address is ever shown for this one. */
export function useLongValue<Value>(url: string | null): Followed<Value> {
  const [known, setKnown] = useState<Followed<Value> & { url: string }>();
  useEffect(() => {
    if (url === null) return;
    const asking = new AbortController();
    const show = (followed: Followed<Value>): void => {
      if (!asking.signal.aborted) setKnown({ url, ...followed });
    };
    const response = fetchWhenReady(url, (progress) => show({ progress }), asking.signal);
    void answerOf<Value>(response).then((answer) => show({ answer }));
    return () => asking.abort();
  }, [url]);
  return known?.url === url ? known : {};
}

/** The same without the progress. It is null while loading. */
export function useServerValue<Value>(url: string | null): Answer<Value> | null {
  return useLongValue<Value>(url).answer ?? null;
}
