import { day, indexLevel, weight } from "@/lib/wording/format";
import { change } from "@/lib/wording/levels";
import type { Figure } from "./figure-table";

const figure = (value: number | null, spell: (value: number) => string): Figure => ({
  text: value === null ? "–" : spell(value),
  sort: value,
});

export const dateFigure = (date: string): Figure => ({ text: day(date), sort: date });

export const levelFigure = (level: number | null, places?: number): Figure =>
  figure(level, (value) => indexLevel(value, places));

export const changeFigure = (fraction: number | null, places?: number): Figure =>
  figure(fraction, (value) => change(value, places));

export const weightFigure = (fraction: number | null): Figure => figure(fraction, weight);
