import { useEffect, useState } from "react";
import type { Tried } from "@/lib/queries/builder/try-rules";
import { callServer, type Answer } from "../commands/call-server";
import type { Files } from "../commands/upload";

const PAUSE_MS = 300;

interface Asked {
  text: string;
  changes?: string;
  data?: string;
  files: Files;
}

/** The last answer stays while the next is worked out, so that the page does not flicker with each key. */
export function useTrial({ text, changes, data, files }: Asked): {
  answer?: Answer<Tried>;
  current: boolean;
} {
  const [known, setKnown] = useState<{ answer: Answer<Tried>; of: unknown[] }>();
  useEffect(() => {
    const asking = new AbortController();
    async function ask(): Promise<void> {
      const body = new FormData();
      body.set("input", JSON.stringify({ text, changes, data }));
      for (const [field, file] of Object.entries(files)) if (file) body.set(field, file);
      const answer = await callServer<Tried>("/api/rulebooks/trial", {
        method: "POST",
        body,
        signal: asking.signal,
      });
      if (!asking.signal.aborted) setKnown({ answer, of: [text, data, files] });
    }
    const timer = setTimeout(() => void ask(), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [text, changes, data, files]);
  return {
    answer: known?.answer,
    current: [text, data, files].every((part, place) => known?.of[place] === part),
  };
}
