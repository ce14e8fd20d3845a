import { createContext, use } from "react";
import type { Path, RulesText } from "@/lib/builder/rules-text";
import type { Mistake } from "@/lib/rulebook/rulebook-error";
import type { Clause } from "@/lib/rulebook/rulebook";

export type Options = readonly (readonly [value: string, label: string])[];

export interface Editing {
  rules: RulesText;
  /** The function changes a fresh copy, which becomes the text. */
  edit: (change: (rules: RulesText) => unknown) => void;
  mistakes: readonly Mistake[];
  /** As the last trial resolved them, for the wording that a clause has until it is given its own. */
  clauses: Readonly<Record<string, Clause>>;
  /** The other indices, which a rule may name. */
  indices: Options;
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error("A setting needs a builder around it");
  return editing;
}

/** With `within`, also those of the settings inside it. */
export function useMistake(path: Path, within = false): string | undefined {
  const setting = path.join(".");
  const found = useEditing().mistakes.find(
    (mistake) => mistake.setting === setting || (within && mistake.setting.startsWith(`${setting}.`)),
  );
  return found && `${found.cause.charAt(0).toUpperCase()}${found.cause.slice(1)}`;
}
