import { z } from "zod";
import { MARKET_STATUSES } from "../market/market-status";
import { SEGMENTS } from "../market/member";
import { clauseRef, slug } from "./fields";

const DIMENSIONS = ["region", "status", "country", "industry", "supersector", "sector"] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** A part of an index that has a name of its own. */
const NamedPart = z.strictObject({
  id: slug,
  name: z.string(),
  segments: z.array(z.enum(SEGMENTS)).optional(),
  statuses: z.array(z.enum(MARKET_STATUSES)).optional(),
  regions: z.array(slug).optional(),
  uncapped: z.boolean().optional(),
});
export type NamedPart = z.output<typeof NamedPart>;

export const SubIndices = z.strictObject({
  clause: clauseRef,
  named: z.array(NamedPart).optional(),
  /** Each value of each of these is a sub-index. */
  by: z.array(z.enum(DIMENSIONS)).optional(),
});
