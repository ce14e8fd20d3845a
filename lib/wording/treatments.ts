import type { Clause } from "../rulebook/rulebook";

export const TREATMENT_LABELS: Readonly<Record<Clause["treatment"], string>> = {
  computed: "Computed",
  decision: "Recorded decision",
  input: "Input",
  "not-covered": "Not covered",
};
