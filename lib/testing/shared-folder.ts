import { existsSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../setup/step.js";

/** Real market data belongs to its publishers, so it is kept beside the checkout and not in it. */
export const CASES = path.join(ROOT, "../shared/cases");
export const DATA = path.join(ROOT, "../shared/data");
export const PUBLISHED = path.join(ROOT, "../shared/published");
export const hasData = existsSync(DATA);
export const NEEDS_DATA = "needs ../shared/data, and is skipped without it";
export const hasCases = existsSync(CASES);
export const NEEDS_CASES = "needs ../shared/cases, and is skipped without it";
