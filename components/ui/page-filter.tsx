"use client";

import type { ReactNode } from "react";
import { useFilter } from "./use-table-search";

/** A choice that the whole page depends on. */
export function PageFilter({
  label,
  param,
  options,
}: {
  label: string;
  param: string;
  options: readonly (readonly [string, string])[];
}): ReactNode {
  return useFilter(label, param, options, true).select;
}
