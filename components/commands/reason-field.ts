import type { FieldSpec } from "./use-fields";

/** The written reason that goes into the log with a decision. */
export const REASON_FIELD: FieldSpec<"reason"> = { kind: "reason", name: "reason", label: "Reason" };

/** Said of a reason that stands beside a statement, so that nobody takes one for the other. */
export const FOR_THE_RECORD =
  "This goes into the decision log and cannot be edited later. It is in no notice.";

export const STATEMENT_FIELD: FieldSpec<"statement"> = {
  kind: "statement",
  name: "statement",
  label: "Statement to the market",
  hint: "This is published in the notice, word for word.",
  optional: true,
};

export const REASON_AND_STATEMENT = [{ ...REASON_FIELD, hint: FOR_THE_RECORD }, STATEMENT_FIELD] as const;
