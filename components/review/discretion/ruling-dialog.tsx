"use client";

import type { ReactNode } from "react";
import type { InputOf } from "@/lib/governance/all-commands";
import { POWER_TITLES } from "@/lib/wording/explain-ruling";
import { useFields, type FieldSpec } from "../../commands/use-fields";
import { useSettled } from "../../commands/use-settled";
import { PreviewedDecision } from "../decisions/previewed-decision";
import { useReview } from "../review-context";
import { TOLD_POWERS } from "@/lib/rulebook/powers";

interface RulingDialogProps {
  power: keyof typeof POWER_TITLES;
  limits: string;
  fields: readonly FieldSpec[];
  clause?: string;
  given?: Record<string, string | boolean>;
  on?: { line: string; name: string; company: string };
  /** The button's words, if they are not the power's title. */
  label?: string;
  goTo?: string;
  children?: ReactNode;
}

/** The server refuses what the clause forbids, so the preview shows either the effect or the reason. */
export function RulingDialog({
  power,
  limits,
  fields,
  clause,
  given,
  on: subject,
  label,
  goTo,
  children,
}: RulingDialogProps): ReactNode {
  const { on } = useReview();
  const { values, controls, missing, clear } = useFields(fields);
  const ruling = { ...given, ...values, power, line: subject?.line } as InputOf<"make-ruling">["ruling"];
  const settled = useSettled(JSON.stringify(ruling));
  const title = POWER_TITLES[power];
  return (
    <PreviewedDecision
      trigger={{ children: label ?? `${title}…` }}
      title={subject ? `${title}: ${subject.name}` : title}
      description={clause ? `Rule ${clause}. ${limits}` : limits}
      confirm="Confirm"
      proposal={
        missing ?? (settled === null ? "It is worked out when you stop typing." : { ruling: settled })
      }
      about={{ company: subject?.company, clause }}
      notice={TOLD_POWERS.has(power) ? { of: "ruling", ...on, ruling } : undefined}
      onCancel={clear}
      onConfirm={(send, words, done) =>
        send(
          "make-ruling",
          { ...on, ruling, ...words },
          {
            onDone() {
              done("On the record");
              clear();
            },
            goTo: goTo === undefined ? undefined : () => goTo,
          },
        )
      }
    >
      {children}
      {controls}{" "}
    </PreviewedDecision>
  );
}
