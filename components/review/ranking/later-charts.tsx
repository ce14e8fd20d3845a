"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

const loading = (): ReactNode => <div className="h-100" />;

// The table can be searched and sorted before the library of charts has been run.
export const BufferLadder = dynamic(async () => (await import("./buffer-ladder")).BufferLadder, { loading });
export const CumulativeCurve = dynamic(async () => (await import("./cumulative-curve")).CumulativeCurve, {
  loading,
});
