import type { FieldSpec } from "../commands/use-fields";

export const DATE_ORDER_FIELD: FieldSpec<"dates"> = {
  kind: "select",
  name: "dates",
  label: "Order of dates such as 01/05/2026",
  optional: true,
  options: [
    ["dmy", "Day first"],
    ["mdy", "Month first"],
  ],
};
