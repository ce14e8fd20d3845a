import { randomUUID } from "node:crypto";
import { loadDailyData } from "../governance/commands/load-daily-data";
import { files } from "./market";

/**
 * Loads rows through the real command, as `context("manager")` of a committee: `prices` (id, date, price), `fx` and
 * `forwards` (currency, date, per_usd), and `dividends` (id, ex_date, amount, withholding).
 */
export function loadDaily(context, tables) {
  return loadDailyData.run(context, { files: files(tables) }, randomUUID());
}
