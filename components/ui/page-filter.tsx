"use client";

import type { ReactNode } from "react";
import { useFilter } from "./use-filter";

/** A choice that the whole page depends on. */
export function PageFilter({
  label,
  param,
  options,
  initial,
}: {
  label: string;
  param: string;
  initial?: string;
  options: readonly (readonly [string, string])[];
}): ReactNode {
  return useFilter(label, param, options, { reloads: true, initial }).select;
}
