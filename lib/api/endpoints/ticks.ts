import { z } from "zod";
import { manages, readCommittee, seriesOf } from "../../governance/committees/committee";
import { indicesToday, type LiveIndex } from "../../governance/intraday/live-index";
import { takeTicks } from "../../governance/intraday/take-ticks";
import { CLOCK_TOLERANCE_MS, type Fate } from "../../intraday/ticks";
import { readBody } from "../../server/read-body";
import { endpoint } from "../endpoint";
import { liveStatus } from "../shapes";
import { readTickBatch, TickBatch } from "./tick-batch";

const LIMIT_MB = 10;

const CAUSES = {
  future: `Its time is more than ${CLOCK_TOLERANCE_MS / 1000} seconds ahead of the server's clock.`,
  "out-of-order": "A later tick has already been taken.",
  suspended: "The line is suspended, and stays at its last price.",
  "outside-hours": "It is outside today's hours of calculation, or came too long after the close.",
  "not-held": "No index that you manage, and that has a live level, holds it.",
} satisfies Record<Exclude<Fate, "used">, string>;

const TicksTaken = z
  .object({
    used: z.int(),
    ignored: z.array(
      z.object({
        list: z.enum(["prices", "rates"]),
        item: z.int().describe("Its place in that list, from 1."),
        id: z.string(),
        cause: z.enum(["future", "out-of-order", "suspended", "outside-hours", "not-held"]),
        message: z.string(),
      }),
    ),
    indices: z
      .array(z.object({ indexId: z.string(), status: liveStatus, level: z.number().nullable() }))
      .describe("Those that were calculated again."),
  })
  .meta({ id: "TicksTaken" });

export const sendTicks = endpoint({
  id: "sendTicks",
  method: "POST",
  path: "/ticks",
  scope: "ticks",
  summary: "Send prices and exchange rates during the day",
  description:
    "A malformed item refuses the whole batch. One that is well formed but cannot be used is listed with its cause, and the rest are taken. A batch can safely be sent again.",
  body: { schema: TickBatch },
  response: TicksTaken,
  async handle({ workspace, actor }, _, request) {
    const ticks = readTickBatch(await readBody(request, LIMIT_MB));
    const managed: LiveIndex[] = [];
    for (const { rulebook, live } of await indicesToday(workspace, workspace.now()))
      if (live?.opening && manages(await readCommittee(workspace.db, seriesOf(rulebook)), actor))
        managed.push(live);
    const { fates, indices } = await takeTicks(workspace, actor, managed, ticks);
    const prices = ticks.filter(({ kind }) => kind === "price").length;
    const ignored = ticks.flatMap(({ kind, id }, position) => {
      const cause = fates[position] ?? "used";
      const [list, item] =
        kind === "price" ? (["prices", position + 1] as const) : (["rates", position + 1 - prices] as const);
      return cause === "used" ? [] : [{ list, item, id, cause, message: CAUSES[cause] }];
    });
    return { used: ticks.length - ignored.length, ignored, indices };
  },
});
