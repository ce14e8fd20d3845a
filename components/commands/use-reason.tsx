import { useState, type ReactNode } from "react";
import { MIN_REASON_LENGTH } from "@/lib/governance/limits";
import { TextArea } from "../ui/field";

export interface Reason {
  text: string;
  field: ReactNode;
  /** Set until enough has been written. */
  missing: string | null;
  clear: () => void;
}

/** The written reason that goes into the log with a decision. */
export function useReason(label = "Reason"): Reason {
  const [text, setText] = useState("");
  return {
    text,
    field: (
      <TextArea
        label={label}
        hint="This goes into the decision log and cannot be edited later."
        maxLength={4000}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    ),
    missing:
      text.trim().length < MIN_REASON_LENGTH
        ? `Write a reason of at least ${MIN_REASON_LENGTH} characters.`
        : null,
    clear: () => setText(""),
  };
}
