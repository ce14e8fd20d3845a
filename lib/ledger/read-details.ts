import { z } from "zod";
import { ACTIONS, OnRevision, type DetailsOf, type LogAction } from "./actions";
import type { Entry } from "./entry";

export type Logged =
  | {
      [Action in LogAction]: {
        action: Action;
        details: DetailsOf<Action> & Partial<z.output<typeof OnRevision>>;
      };
    }[LogAction]
  | { action: null; details: Record<never, never> };

const SCHEMAS = new Map<string, z.ZodType>(
  Object.entries(ACTIONS).map(([action, { details }]) => [
    action,
    OnRevision.partial().extend({ policy: z.string().optional(), ...details.shape }),
  ]),
);

/**
 * The one way to read an entry's details: test `action`, and `details` has that action's type. The action is null
 * if this release does not know it or its details do not fit. Such an entry is still shown, but decides nothing.
 */
export function readDetails({ action, details }: Pick<Entry, "action" | "details">): Logged {
  const read = SCHEMAS.get(action)?.safeParse(jsonOrNull(details));
  return read?.success ? ({ action, details: read.data } as Logged) : { action: null, details: {} };
}

function jsonOrNull(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
