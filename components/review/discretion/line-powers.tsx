import type { ReactNode } from "react";
import type { LineOutcome } from "@/lib/engine/review-result";
import type { Power } from "@/lib/rulebook/powers";
import { powerLimits } from "@/lib/wording/explain-ruling";
import { RulingDialog } from "./ruling-dialog";
import { CORRECTION_FIELDS, powerFields } from "./ruling-fields";

export function LinePowers({
  line,
  company,
  powers,
}: {
  line: LineOutcome;
  company: string;
  powers: readonly Power[];
}): ReactNode {
  const on = { line: line.id, name: line.name, company };
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {line.evidence.length > 0 && (
        <RulingDialog
          power="correct-data"
          limits="The file's own value stays on the record, with your source and reason."
          fields={CORRECTION_FIELDS}
          on={on}
        />
      )}
      {powers.map((power) => (
        <RulingDialog
          key={power.power}
          power={power.power}
          clause={power.clause}
          limits={powerLimits(power)}
          fields={powerFields(power)}
          on={on}
        />
      ))}
    </div>
  );
}
