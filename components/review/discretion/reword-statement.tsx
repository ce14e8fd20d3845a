import type { ReactNode } from "react";
import { FormDialog } from "../../commands/form-dialog";
import { STATEMENT_FIELD } from "../../commands/reason-field";
import { VoidWarning } from "../decisions/void-warning";

interface RewordStatementProps {
  /** Without `decisionId`, it is the amendment's. */
  given: { reviewId: string; revisionHash: string; decisionId?: string };
  about: string;
  statement: string | undefined;
}

export function RewordStatement({ given, about, statement }: RewordStatementProps): ReactNode {
  return (
    <FormDialog
      key={statement}
      command="reword-statement"
      given={given}
      fields={[{ ...STATEMENT_FIELD, initial: statement }]}
      trigger={{ size: "small", children: "Edit statement…", "aria-label": `Edit statement on ${about}` }}
      title="Edit the statement to the market"
      description={`On ${about}. The committee votes on these words too, so this makes a new revision.`}
      confirm="Save"
      done="Statement saved"
    >
      <VoidWarning />
    </FormDialog>
  );
}
