import type { Endpoint } from "./endpoint";
import { getLive } from "./live";
import { sendTicks } from "./ticks";

export const BASE = "/api/v1";

/** All that a token can do. Votes, approvals and releases stay with people, and have no place here. */
export const ENDPOINTS: readonly Endpoint[] = [sendTicks, getLive];
