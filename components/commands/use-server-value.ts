import { useEffect, useState } from "react";
import { callServer, type Answer } from "./call-server";

/** Fetches JSON. It is null while loading, so that an answer to an earlier address is never shown for this one. */
export function useServerValue<Value>(url: string | null): Answer<Value> | null {
  const [loaded, setLoaded] = useState<{ url: string; answer: Answer<Value> } | null>(null);
  useEffect(() => {
    if (url === null) return;
    let wanted = true;
    void callServer<Value>(url).then((answer) => wanted && setLoaded({ url, answer }));
    return () => {
      wanted = false;
    };
  }, [url]);
  return loaded?.url === url ? loaded.answer : null;
}
