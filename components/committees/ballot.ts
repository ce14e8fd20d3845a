import type { CommandDialogProps } from "../commands/command-dialog";
import type { FieldSpec } from "../commands/use-fields";

interface Ballot {
  choice: string;
  verb: string;
  /** The label of the reason that this choice needs, if it needs one. */
  asks: string | null;
}

type BallotForm = Pick<CommandDialogProps, "trigger" | "description" | "confirm"> & {
  fields: FieldSpec<"comment">[];
  done: string;
};

/** What the form of one choice has, whatever the vote is on. */
export function ballotForm({ choice, verb, asks }: Ballot, blocked: string | null): BallotForm {
  return {
    fields: [
      asks
        ? { kind: "reason", name: "comment", label: asks }
        : { kind: "note", name: "comment", label: "Comment", optional: true },
    ],
    trigger: {
      size: "small",
      variant: choice === "approve" ? "primary" : "secondary",
      children: `${verb}…`,
      blocked,
    },
    description: "A vote cannot be changed.",
    confirm: verb,
    done: "Your vote is on the record",
  };
}
