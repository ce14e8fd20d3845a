import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { threshold } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { REASON_FIELD } from "../commands/reason-field";
import { Card } from "../ui/card";

export function TolerancesCard({ standing }: { standing: LevelStanding }): ReactNode {
  const { familyId: indexId, tolerances, whyNotManage } = standing;
  const [line, level] = [threshold(tolerances.line), threshold(tolerances.level)];
  return (
    <Card
      title="Tolerances"
      actions={
        !whyNotManage && (
          <FormDialog
            command="set-tolerances"
            given={{ indexId }}
            fields={[
              { kind: "text", name: "line", label: "A line’s move in a day", initial: line },
              { kind: "text", name: "level", label: "The level’s move in a day", initial: level },
              REASON_FIELD,
            ]}
            trigger={{ size: "small", children: "Change…" }}
            title="Change the tolerances"
            description="They apply to the days that have yet to be published."
            confirm="Save"
            done="Tolerances saved"
          />
        )
      }
    >
      <p className="px-4 py-3">
        A day gets a warning if a line moves by more than <strong>{line}</strong>, after its corporate
        actions, or the level by more than <strong>{level}</strong>.
      </p>
    </Card>
  );
}
