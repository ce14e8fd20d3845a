"use client";

import type { ReactNode } from "react";
import type { Correctable } from "@/lib/engine/review-input";
import type { Figure, LineFigures } from "@/lib/queries/revision/line-figures";
import { day, grouped } from "@/lib/wording/format";
import { useReview } from "../review-context";
import { RulingDialog } from "./ruling-dialog";
import { correctionFields } from "./ruling-fields";

interface CorrectionDialogProps {
  of: LineFigures;
  /** The values of a scenario, which is left once one of them is on the record, or it would apply twice. */
  supposed?: Partial<Record<Correctable, string>>;
}

export function CorrectionDialog({ of, supposed }: CorrectionDialogProps): ReactNode {
  const { on, files, early } = useReview();
  const { cutOff, capping } = files.dates;
  const price = (title: string, figure: Figure | undefined, use: string): ReactNode => (
    <div className="grid grid-cols-[1fr_auto] gap-x-3 px-3 py-2">
      <dt className="font-medium">{title}</dt>
      <dd className="text-right font-medium tabular-nums">
        {!figure
          ? "Not loaded yet"
          : figure.value === null
            ? "None"
            : `${of.currency} ${grouped(figure.value)}`}
      </dd>
      <dd className="col-span-2 text-muted">{use}</dd>
    </div>
  );
  return (
    <RulingDialog
      power="correct-data"
      label={supposed && "Make it a correction…"}
      limits="The file's own value stays on the record, with your source and reason."
      fields={correctionFields(of, capping !== null, supposed ?? {})}
      given={{ replace: true }}
      on={of}
      goTo={supposed && `/reviews/${on.reviewId}`}
    >
      {capping && (
        <dl className="divide-y rounded-lg border text-[13px]">
          {price(
            `Cut-off price, ${early.cutOff ? "standing in for " : ""}${day(cutOff)}`,
            of.figures.price,
            "It decides the rank, and so who is in the index.",
          )}
          {price(
            `Capping price, ${early.capping ? "standing in for " : ""}${day(capping)}`,
            of.figures.cappingPrice,
            "It decides the weight, and the final file carries it.",
          )}
        </dl>
      )}
    </RulingDialog>
  );
}
