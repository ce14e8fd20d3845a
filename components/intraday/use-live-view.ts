import { useCallback, useEffect, useState } from "react";
import type { LiveView } from "@/lib/queries/live/live-view";
import { callServer } from "../commands/call-server";

const EVERY_MS = 3000;

/** A request that hangs must not leave old figures looking live. */
const PATIENCE_MS = 20_000;

interface Live {
  view: LiveView;
  /** Why the view is not up to date. */
  trouble: string | null;
  sendWrongPrice: () => Promise<void>;
}

/** Asks the server again every few seconds, for as long as the tab is in view and the page is not paused. */
export function useLiveView(initial: LiveView, paused: boolean): Live {
  const [polled, setPolled] = useState(initial);
  const [trouble, setTrouble] = useState<string | null>(null);
  const [index, method] = [encodeURIComponent(initial.index.id), initial.simulated ? "POST" : "GET"];

  const ask = useCallback(
    async (extra = ""): Promise<void> => {
      const { value, failure } = await callServer<LiveView>(`/api/live?index=${index}${extra}`, {
        method,
        signal: AbortSignal.timeout(PATIENCE_MS),
      });
      setTrouble(failure?.message ?? null);
      if (value) setPolled((shown) => (value.at > shown.at ? value : shown));
    },
    [index, method],
  );

  useEffect(() => {
    if (paused) return;
    let asking = false;
    const poll = (): void => {
      if (asking || document.hidden) return;
      asking = true;
      void ask().finally(() => (asking = false));
    };
    poll();
    const timer = setInterval(poll, EVERY_MS);
    document.addEventListener("visibilitychange", poll);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", poll);
    };
  }, [ask, paused]);

  // After a command, the server renders the page again, and that is then the newer.
  return {
    view: initial.at > polled.at ? initial : polled,
    trouble,
    sendWrongPrice: () => ask("&wrongPrice=true"),
  };
}
