import { z } from "zod";
import { STATUSES } from "../intraday/status";

// The shapes of version 1 only grow: a field is never renamed, removed or given another meaning.

export const date = z.iso.date();
export const dateTime = z.iso.datetime();

/** Text, because a JSON number would lose digits. */
export const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);

export const liveStatus = z.enum(STATUSES);
