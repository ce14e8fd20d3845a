import { z } from "zod";
import { withdrawLoad } from "../../governance/daily-data/commands/withdraw-load";
import { DAILY_FILES } from "../../governance/daily-data/daily-store";
import { openDifferences } from "../../governance/daily-data/differences";
import { dataCoverage } from "../../queries/data/coverage";
import { listLoads } from "../../queries/data/loads";
import { endpoint } from "../endpoint";
import { runCommand } from "../run-command";
import { date, orNull } from "../shapes";

const kind = z.enum(DAILY_FILES);

export const getDailyData = endpoint({
  id: "getDailyData",
  method: "GET",
  path: "/daily-data",
  scope: "data",
  summary: "Say what market data is loaded, where its gaps are, and which loads brought it",
  parameters: z.object({
    before: z
      .string()
      .regex(/^\d{1,9}$/)
      .optional()
      .describe("Lists the ten loads before this one."),
  }),
  response: z.object({
    coverage: z.array(
      z.object({
        kind,
        days: z.int(),
        from: date.optional(),
        to: date.optional(),
        gaps: z.array(z.object({ from: date, to: date, days: z.int() })),
      }),
    ),
    loads: z.array(
      z.object({
        load: z.int(),
        at: z.string(),
        files: z.array(z.object({ kind, name: z.string(), from: date, to: date })),
        withdraws: orNull(z.int()).describe("Set if it is a withdrawal: the load that it took out."),
        withdrawnBy: orNull(z.int()),
      }),
    ),
  }),
  handle: async (context, { before }) => ({
    coverage: await dataCoverage(context),
    loads: (await listLoads(context, before)).map((row) => ({
      ...row,
      load: row.seq,
      withdraws: row.withdraws?.load ?? null,
    })),
  }),
});

export const getDifferences = endpoint({
  id: "listDifferences",
  list: "differences",
  method: "GET",
  path: "/daily-data/differences",
  scope: "data",
  summary: "List where the market data differs from what the indices hold",
  description: "An index manager confirms or dismisses each. To record its event here also settles it.",
  response: z.object({
    differences: z.array(
      z.object({
        kind: z.enum(["previous-close", "price", "shares", "vanished", "new-id"]),
        id: z.string(),
        name: z.string(),
        date,
        text: z.string(),
        event: orNull(z.record(z.string(), z.unknown())).describe(
          "The event that would account for it, as a NewEvent.",
        ),
      }),
    ),
  }),
  handle: async ({ workspace }) => ({
    differences: (await openDifferences(workspace)).map((one) => ({
      ...one,
      event: one.event && { ...one.event },
    })),
  }),
});

const Withdrawal = z.strictObject({ load: z.int(), reason: z.string().describe("For the decision log.") });

export const postWithdrawal = endpoint({
  id: "withdrawLoad",
  method: "POST",
  path: "/daily-data/withdrawals",
  scope: "data",
  summary: "Withdraw a wrong load",
  description: "It changes no published level, but may make a recalculation due, and an open review stale.",
  body: { schema: Withdrawal },
  command: true,
  response: z.object({
    load: z.int().describe("The withdrawal's own number among the loads."),
    corrected: z.int().describe("Closes, rates and dividends that it changes or removes."),
  }),
  handle: (context, _, request) => runCommand(withdrawLoad, context, request, Withdrawal),
});
