import { z } from "zod";
import { hasEffect, type EventRuling } from "../../../events/treatment";
import type { LogEvent } from "../../../ledger/append";
import { dayNumber, isWeekend } from "../../../market/calendar-date";
import { parseTyped } from "../../../market/exact";
import { explainEventRuling } from "../../../wording/explain-treatment";
import { command } from "../../command";
import { loadForManager, OnProposal, savePreparer } from "../policy";
import { proposalsFor, type Proposal } from "../proposal";
import { watchFrom } from "../watch";
import { readEvent, type EventDecision } from "../stored-event";
import { calendarDate, identifier, reason, statement } from "../../fields";
import { closeMotion } from "../../committees/motion";
import { Refusal } from "../../refusal";
import { signedBy } from "../../reviews/store-revision";

const price = z
  .string()
  .transform((text) => parseTyped(text) ?? "-")
  .refine((value) => !value.startsWith("-"), "Write the price as a number, such as 12.5 or 0.");
const Decided = OnProposal.extend({ reason, statement });

/** Sets, or with `rules` withdraws, the one ruling on an event in a series. Any vote under way lapses. */
export const decideEvent = command({
  name: "decide-event",
  permission: "prepare",
  input: z.discriminatedUnion("kind", [
    Decided.extend({
      kind: z.literal("terms"),
      effective: calendarDate.refine(
        (date) => !isWeekend(dayNumber(date)),
        "A change takes effect on a weekday.",
      ),
      price: price.optional(),
    }),
    Decided.extend({ kind: z.literal("replacement"), company: identifier }),
    Decided.extend({ kind: z.enum(["decline", "rules"]) }),
  ]),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const { proposal, lock } = await loadForManager(context, input);
    const ruling: EventRuling | null =
      input.kind === "terms"
        ? { kind: "terms", effective: input.effective, price: input.price }
        : input.kind === "replacement"
          ? { kind: "replacement", company: input.company }
          : input.kind === "decline"
            ? { kind: "decline" }
            : null;
    if (!ruling && !proposal.decision) throw new Refusal("conflict", "There is no decision to withdraw.");
    if (!ruling && input.statement)
      throw new Refusal("invalid", "Going back to the rules leaves no decision, so it takes no statement.");
    const draft = ruling && {
      ruling,
      title: "",
      reason: input.reason,
      statement: input.statement,
      ...signedBy(actor, workspace.now()),
    };

    const event = await readEvent(workspace.db, input.eventId);
    const state = {
      ...proposal,
      releasedHash: null,
      position: null,
      releasedAt: null,
      firstOn: null,
      lastOn: null,
      standsAgainst: null,
      ...event.treatments.find(({ id }) => id === proposal.id),
      decision: draft,
    };
    const treatments = [...event.treatments.filter(({ id }) => id !== proposal.id), state];
    const after = (await proposalsFor(workspace, { ...event, treatments })).find(
      ({ id }) => id === proposal.id,
    ) as Proposal;
    const decision: EventDecision | null = draft && {
      ...draft,
      title: explainEventRuling(draft.ruling, checkRuling(draft.ruling, after)),
    };

    return async (tx, now) => {
      await lock(tx);
      await savePreparer(tx, proposal, actor);
      await watchFrom(tx, event.facts.date);
      await tx.treatment.update({
        where: { id: proposal.id },
        data: { decision: decision && JSON.stringify(decision) },
      });
      await closeMotion(tx, proposal.id, "void", now);
      const [first] = proposal.indices;
      const entry: LogEvent = {
        action: "decide-event",
        summary: `${!decision ? "Withdrew the decision on" : after.departs ? "Departed from the rules on" : "Decided on"} “${event.title}” in ${proposal.series}`,
        reviewId: proposal.id,
        indexId: first?.index,
        company: event.company,
        clause:
          (!after.departs && after.indices.find(({ latitude }) => latitude)?.latitude?.clause) ||
          proposal.rulebooks[0]?.cites.determination,
        reason: input.reason,
        before: proposal.decision?.title ?? "As the rules propose",
        after: decision?.title ?? "As the rules propose",
        details: { event: event.id, ruling, departs: after.departs, statement: input.statement },
      };
      return { events: [entry], response: {} };
    };
  },
});

/** Refuses a ruling that would do nothing, or not what it says. Returns the name of a replacement. */
function checkRuling(ruling: EventRuling, { indices, event }: Proposal): string | undefined {
  const changes = indices.flatMap((treatment) => treatment.changes);
  if (ruling.kind === "replacement") {
    const added = changes.find(({ move, company }) => move.kind === "add" && company === ruling.company);
    if (!added)
      throw new Refusal(
        "invalid",
        `“${ruling.company}” cannot fill a place here. It must be an eligible company of the last review that is not a member, and a place must fall vacant.`,
      );
    return added.name;
  }
  if (ruling.kind === "decline") return undefined;
  if (event.facts.type === "suspension" && ruling.effective < event.facts.date)
    throw new Refusal("invalid", "A suspended line cannot leave before it was suspended.");
  if (changes.some(({ move }) => move.kind === "action") && ruling.effective !== event.facts.date)
    throw new Refusal(
      "invalid",
      "A price is adjusted on its ex-date and on no other. If that date is wrong, withdraw the event and record it again.",
    );
  if (!indices.some(hasEffect)) throw new Refusal("invalid", "On that day the event would change nothing.");
  if (
    ruling.price !== undefined &&
    !changes.some(({ move }) => move.kind === "delete" && move.price !== undefined)
  )
    throw new Refusal("invalid", "A price is for a deletion, and this event deletes no line at one.");
  return undefined;
}
