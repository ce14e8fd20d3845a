import { actionsWith } from "./actions";
import type { Entry } from "./entry";
import { readDetails } from "./read-details";

const PACKED = actionsWith("has-a-pack");

/** Version 2 kept no inputs of a treatment. */
export function hasPack(entry: Pick<Entry, "action" | "details">): boolean {
  if (!PACKED.includes(entry.action)) return false;
  const { action, details } = readDetails(entry);
  return action === "release-event" ? details.inputs !== undefined : action !== null;
}
