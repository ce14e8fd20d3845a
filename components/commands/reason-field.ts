import type { FieldSpec } from "./use-fields";

/** The written reason that goes into the log with a decision. */
export const REASON_FIELD: FieldSpec<"reason"> = { kind: "reason", name: "reason", label: "Reason" };
