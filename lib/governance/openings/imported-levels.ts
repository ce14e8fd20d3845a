import type { EarlierLevels } from "../../history/opening";
import type { Basis, Point, Variant } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import type { CalendarDate } from "../../market/calendar-date";
import { firstStep } from "../levels/level-inputs";
import type { LevelPublication } from "../levels/publications";
import type { Workspace } from "../workspace";

/** The part of a series that another system calculated. */
export interface Imported {
  /** The day of the opening, whose level is the last of them. */
  through: CalendarDate;
  /** The only one in which there are earlier levels. */
  currency: string;
  /** Before that day, oldest first. */
  earlier: EarlierLevels[string];
}

/** As it was when some levels were published. Null unless the part's first level was given. */
export async function importedLevels(
  { blobs }: Pick<Workspace, "blobs">,
  { indexId, inputsHash }: Pick<LevelPublication, "indexId" | "inputsHash">,
  part: string,
): Promise<Imported | null> {
  const { opening, effective = "" } = (await firstStep(blobs, inputsHash)) ?? {};
  if (!opening || !Object.hasOwn(opening.levels, part)) return null;
  const earlier = opening.earlier ? await blobs.json<EarlierLevels>(opening.earlier) : {};
  return {
    through: effective,
    currency: opening.currency,
    earlier: earlier[part === WHOLE ? indexId : part] ?? [],
  };
}

export function earlierPoints(imported: Imported | null, variant: Variant, basis: Basis): Point[] {
  return (imported?.currency === basis ? imported.earlier : []).flatMap(({ date, [variant]: value }) =>
    value === undefined ? [] : { date, value },
  );
}
