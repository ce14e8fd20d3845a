import { useEffect, useState } from "react";

const PAUSE_MS = 400;

/** The text once it has stopped changing, and null while someone is still typing. */
export function useSettled(text: string, pause = PAUSE_MS): string | null {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), pause);
    return () => clearTimeout(timer);
  }, [text, pause]);
  return settled === text ? text : null;
}
