import type { ReactNode } from "react";
import type { LineOutcome } from "@/lib/engine/review-result";
import type { LineFigures } from "@/lib/queries/revision/line-figures";
import type { Power } from "@/lib/rulebook/powers";
import { powerLimits } from "@/lib/wording/explain-ruling";
import { CorrectionDialog } from "./correction-dialog";
import { RulingDialog } from "./ruling-dialog";
import { powerFields } from "./ruling-fields";

export function LinePowers({
  line,
  company,
  figures,
  powers,
}: {
  line: LineOutcome;
  company: string;
  figures: LineFigures | undefined;
  powers: readonly Power[];
}): ReactNode {
  const on = { line: line.id, name: line.name, company };
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {figures && <CorrectionDialog of={figures} />}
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
