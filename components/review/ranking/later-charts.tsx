"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { ChartFrame } from "../../charts/chart-parts";

const loading = (): ReactNode => <ChartFrame label="The chart" height={380} fluid />;

// The table can be searched and sorted before the library of charts has been run.
export const BufferLadder = dynamic(async () => (await import("./buffer-ladder")).BufferLadder, { loading });
export const CumulativeCurve = dynamic(async () => (await import("./cumulative-curve")).CumulativeCurve, {
  loading,
});
