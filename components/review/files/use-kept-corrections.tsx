import { useState, type ReactNode } from "react";
import { givenFigure } from "@/lib/engine/corrections";
import type { ImportPreview } from "@/lib/queries/imports/import-preview";
import { fieldValue } from "@/lib/wording/explain-ruling";
import { counted } from "@/lib/wording/format";
import { Choice } from "../../ui/field";
import { useReview, type ShownReview } from "../review-context";

interface Kept {
  keep: string[];
  lapsing: number;
  controls: ReactNode;
}

/** Sets each correction of a file against the file that is to replace it. `preview` is that file's, once it is read. */
export function useKeptCorrections(
  corrections: ShownReview["corrections"],
  preview: ImportPreview | undefined,
): Kept {
  const { dates } = useReview().files;
  // A choice is about one reading, so another file is judged afresh.
  const [chosen, choose] = useState<{ of?: ImportPreview; keeps: Record<string, boolean> }>({ keeps: {} });
  const keeps = chosen.of === preview ? chosen.keeps : {};
  const rows = preview?.problems.some(({ severity }) => severity === "error") ? undefined : preview?.wanted;

  const judged = corrections.map(({ id, title, ruling }) => {
    if (!rows) return { id, title, open: false, kept: false, note: undefined };
    const figure = givenFigure(rows, ruling, dates.capping);
    const has = fieldValue(ruling.field, figure);
    const closed =
      ruling.field !== "cappingPrice" && !rows.some((row) => row.id === ruling.line)
        ? "The new file does not list this line, so the correction lapses."
        : figure === ruling.value && `The new file has ${has} itself, so the correction is no longer needed.`;
    const repeats = figure === ruling.original;
    const kept = !closed && (keeps[id] ?? repeats);
    const found = figure === null ? "gives no figure" : `${repeats ? "still has" : "has"} ${has}`;
    const note =
      closed ||
      `The new file ${found}. The review will use ${kept ? fieldValue(ruling.field, ruling.value) : figure === null ? "none" : has}.`;
    return { id, title, open: !closed, kept, note };
  });

  return {
    keep: judged.flatMap(({ id, kept }) => (kept ? id : [])),
    lapsing: judged.filter(({ kept }) => !kept).length,
    controls: judged.length > 0 && (
      <fieldset className="space-y-2.5 rounded-lg border border-caution px-3.5 pb-3">
        <legend className="px-1 font-medium">Corrections to keep</legend>
        <p className="text-[13px] text-muted">
          The file that you are replacing has {counted(judged.length, "correction")}. Any that is not ticked
          lapses with it.
          {!rows && " You can choose once the new file has been read."}
        </p>
        {judged.map(({ id, title, open, kept, note }) => (
          <Choice
            key={id}
            type="checkbox"
            label={title}
            hint={note}
            checked={kept}
            disabled={!open}
            onChange={({ target }) => choose({ of: preview, keeps: { ...keeps, [id]: target.checked } })}
          />
        ))}
      </fieldset>
    ),
  };
}
