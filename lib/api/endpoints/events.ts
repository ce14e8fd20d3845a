import { z } from "zod";
import { recordEvent } from "../../governance/events/commands/record-event";
import { SECURITY_TYPES, UNDERLYING_INDICES } from "../../market/line";
import { EVENT_FIELDS, MARKET_EVENT_TYPES, OFFERINGS, type EventField } from "../../market/market-event";
import { endpoint } from "../endpoint";
import { runCommand } from "../run-command";
import { date } from "../shapes";
import { attachSource } from "../../governance/events/commands/attach-source";
import { importEvents } from "../../governance/events/commands/import-events";

const text = z.string().optional();
const figure = z.union([z.number(), z.string()]).optional();

const NEEDS = Object.entries(EVENT_FIELDS)
  .filter(([, { needs }]) => needs.length > 0)
  .map(([type, { needs }]) => `${type} needs ${needs.join(", ")}`)
  .join("; ");

const NewEvent = z
  .strictObject({
    type: z.enum(MARKET_EVENT_TYPES).describe(`${NEEDS}.`),
    id: z.string().describe("The line that it happened to."),
    announcedOn: date,
    date: date.describe(
      "The ex-date, the first day of trading, or the day on which it takes effect in the market.",
    ),
    afterClose: z.boolean().optional().describe("Whether it was announced after the close."),
    otherId: text.describe(
      "The acquirer, the spun-off line, the line converted into, or the local listing. Price, shares and the description are then that line's.",
    ),
    acceptance: figure.describe("A fraction of 1."),
    ratio: figure,
    amount: figure.describe("Per share."),
    price: figure,
    shares: figure,
    newShares: figure.describe("For rights, in place of a ratio: how many shares are issued."),
    offeredShares: figure,
    offering: z.enum(OFFERINGS).optional(),
    localListingOn: date.optional(),
    name: text,
    company: text,
    country: text,
    listedIn: text,
    market: text,
    currency: text,
    securityType: z.enum(SECURITY_TYPES).optional(),
    isin: text,
    icb: text,
    freeFloat: figure,
    foreignLimit: figure,
    publicVotes: figure,
    underlying: z.array(z.enum(UNDERLYING_INDICES)).optional(),
  } satisfies Record<EventField, z.ZodType>)
  .meta({ id: "NewEvent" });

export const postEvent = endpoint({
  id: "recordEvent",
  method: "POST",
  path: "/events",
  scope: "events",
  summary: "Record a takeover, a split or another event between reviews",
  description:
    "The rules propose its treatment in each index. Nothing changes until people have approved and released that.",
  body: { schema: NewEvent },
  command: true,
  response: z.object({ eventId: z.int() }),
  async handle(context, _, request) {
    return { eventId: (await runCommand(recordEvent, context, request, NewEvent)).eventIds[0] as number };
  },
});

const EventFile = z.strictObject({
  dates: z
    .enum(["dmy", "mdy"])
    .optional()
    .describe("Whether the day or the month comes first, if the file does not show it."),
});

export const postEventFile = endpoint({
  id: "importEvents",
  method: "POST",
  path: "/event-files",
  scope: "events",
  summary: "Record a file of events, which may cover the whole market",
  description:
    "Rows for lines that no index holds are kept as facts. Rows that are on record already are passed over.",
  body: { schema: EventFile, files: ["file"] },
  command: true,
  response: z.object({
    eventIds: z.array(z.int()),
    doubts: z.array(z.string()).describe("What looks wrong, and each row that was left out."),
  }),
  handle: (context, _, request) => runCommand(importEvents, context, request, EventFile),
});

const EventSource = z.strictObject({ eventId: z.int() });

export const postEventSource = endpoint({
  id: "attachEventSource",
  method: "POST",
  path: "/event-sources",
  scope: "events",
  summary: "Give an event the document in which it was announced",
  body: { schema: EventSource, files: ["file"] },
  command: true,
  response: z.object({}),
  handle: (context, _, request) => runCommand(attachSource, context, request, EventSource),
});
