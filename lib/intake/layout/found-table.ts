import type { Grid, GridRow } from "../formats/grid";
import type { Mapping } from "../mapping";
import type { Problem, Question } from "../problem";
import type { Publisher } from "../publishers";
import type { Section } from "./header-rows";

export interface FoundTable extends Section {
  grid: Grid;
  footers: GridRow[];
  /** The other sheets, sections and shapes that could be read instead. */
  options: (Question & { chosen: string })[];
  problems: Problem[];
  /** Set if its rows were made from a wide table: whose that is, what is left of a person's mapping, and how many series it has. */
  wide?: { publishers: readonly Publisher[]; map: NonNullable<Mapping["map"]>; series: number };
}
