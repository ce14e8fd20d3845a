import { randomUUID } from "node:crypto";
import { loadDailyData } from "../governance/daily-data/commands/load-daily-data";
import { publishLevels } from "../governance/levels/commands/publish-levels";
import { files } from "./market";

/**
 * Loads rows through the real command, as `context("manager")` of a committee: `prices` (id, date, price), `fx` and
 * `forwards` (currency, date, per_usd), and `dividends` (id, ex_date, amount, withholding).
 */
export function loadDaily(context, tables) {
  return loadDailyData.run(context, { files: files(tables) }, randomUUID());
}

/** Publishes every level that the loaded data gives, up to the workspace's today. */
export function publishDaily(context, indexId = "korea-tech-20", options = {}) {
  return publishLevels.run(context, { indexIds: [indexId], ...options }, randomUUID());
}
