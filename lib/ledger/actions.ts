import { z } from "zod";

/** What the rest of the product needs to know of an action. `actionsWith` lists those that have a trait. */
export type Trait =
  /** One is written for every company or file, so minutes give only their number. */
  | "routine"
  /** It names no index, but its details name the `series` or the `meeting` whose minutes it belongs in. */
  | "of-the-committee"
  /** It can change who counts towards a meeting's quorum. */
  | "moves-the-quorum"
  /** It is shown as a precedent to whoever next decides on the same company or clause. */
  | "judgement"
  /** No earlier vote on the review counts after it. */
  | "ends-a-vote"
  /** It cannot change what is proposed for an event, so it may arrive while a manager acts on one. */
  | "leaves-proposals";

function entry<Shape extends z.ZodRawShape>(
  shape: Shape,
  ...traits: Trait[]
): { details: z.ZodObject<Shape>; traits: Trait[] } {
  return { details: z.object(shape), traits };
}

const [text, number, flag] = [z.string(), z.number(), z.boolean()];
const texts = z.array(text).readonly();
/** The SHA-256 of stored content. */
const hash = text;
const hashesByName = z.record(text, hash);
/** Copied whole from a noun that has a type of its own. That type may change, and an entry never does. */
const copied = z.custom<object>((value) => typeof value === "object" && value !== null);
/** What the market is told, as against the entry's `reason`. */
const statement = text.optional();
const choice = z.enum(["approve", "abstain", "reject"]);
/** Version 2 logged this as a vote. It is now a `declare-conflict`. */
const stoodAside = z.literal("stand-aside");

const moves = z.array(z.object({ company: text, from: text.nullable(), to: text.nullable() }));
const answer = { decision: text, statement };
const reviewVote = { submission: text.optional() };
const publication = {
  engine: number,
  approvedBy: texts,
  quorum: number.optional(),
  quorumRule: text.optional(),
  files: hashesByName,
};
const delegated = { delegation: number, series: text, scope: texts, until: text };
const levels = {
  version: number,
  engine: number.optional(),
  series: hash,
  inputs: hash,
  files: hashesByName.optional(),
};

/**
 * Every action in the log, with the schema of its details. Entries are never rewritten, so no action is removed or
 * renamed, and a field that is added to a released one is optional.
 */
export const ACTIONS = {
  // Preparing a review
  "open-review": entry({ rulebook: hash, engine: number }),
  "open-amendment": entry({ kind: z.enum(["amendment", "recalculation"]), reason: text, statement }),
  "load-data": entry(
    { input: text, file: hash.nullable(), table: hash.nullable(), load: number.optional() },
    "routine",
  ),
  "adopt-rulebook": entry({ from: hash, to: hash }),
  "upgrade-review": entry({ from: number, to: number }),
  "discard-review": entry({}),

  // Decisions in a review
  override: entry({ decision: text, action: text, basis: text.optional(), moves, statement }, "judgement"),
  "make-ruling": entry({ decision: text, ruling: copied, moves: moves.optional(), statement }, "judgement"),
  "make-determination": entry(answer, "judgement"),
  "accept-change": entry(answer, "routine"),
  "waive-screen": entry(answer),
  "acknowledge-finding": entry(answer),
  "waive-rule-change": entry({ decision: text, change: text }),
  "keep-correction": entry({ decision: text, original: text.nullable() }),
  "reword-statement": entry({ decision: text.nullable() }),
  "withdraw-decision": entry({ decision: text, moves: moves.optional() }, "judgement"),
  "lapse-decision": entry({ decision: text }),
  "add-remark": entry({ remark: text, decision: text.nullable(), file: hash.nullable() }, "leaves-proposals"),

  // Approving and publishing a review
  "submit-review": entry({}, "ends-a-vote"),
  approve: entry(reviewVote, "leaves-proposals"),
  abstain: entry(reviewVote, "leaves-proposals"),
  "send-back": entry(reviewVote, "ends-a-vote"),
  "void-votes": entry({ voters: texts }, "ends-a-vote"),
  "announce-review": entry(publication),
  "release-review": entry({ ...publication, supersedes: hash.nullish() }),
  "reissue-files": entry({ release: number, files: hashesByName, supersedes: texts }),

  // Motions
  "vote-on-motion": entry({ subject: text, hash, choice: choice.or(stoodAside) }, "leaves-proposals"),
  "withdraw-submission": entry({ subject: text, hash }, "ends-a-vote"),
  "declare-conflict": entry({ recused: flag }, "moves-the-quorum"),

  // Committees and meetings
  "set-committee": entry(
    {
      series: text,
      chairId: text.nullable(),
      memberIds: texts,
      managerIds: texts,
      quorum: number,
      higherQuorum: number,
    },
    "of-the-committee",
    "moves-the-quorum",
  ),
  "schedule-meeting": entry({ meeting: number }),
  "record-attendance": entry({ meeting: number, attendees: texts }, "of-the-committee", "moves-the-quorum"),
  "close-meeting": entry({ meeting: number, minutes: hash.nullable() }),

  // Appeals
  "lodge-appeal": entry({ appeal: text, review: text.nullish() }),
  "assign-appeal": entry({ appeal: text, handlerId: text }),
  "decide-appeal": entry({ appeal: text, outcome: text }),
  "close-follow-up": entry({ followUp: text }),

  // Rulebooks
  "add-index": entry({ file: hash }),
  "change-assumption": entry({ key: text, from: text, to: text }),
  "save-draft": entry({ draft: text, file: hash }),
  "discard-draft": entry({ draft: text }),
  "propose-launch": entry({ draft: text, file: hash, series: text }, "of-the-committee"),
  "release-launch": entry({ draft: text, file: hash, approvedBy: texts }),
  "choose-series": entry({ series: texts }),
  "hide-index": entry({ hidden: flag }),
  "propose-rule-change": entry({ change: text, effectiveOn: text, from: hash, to: hash, statement }),
  "record-consultation": entry({ change: text, file: hash.nullable() }),
  "vote-on-rule-change": entry({ change: text, choice }),
  "withdraw-rule-change": entry({ change: text }),
  "release-rule-change": entry({ change: text, approvedBy: texts, quorum: number }),
  "record-rule-review": entry({ series: text }, "of-the-committee"),
  "watch-country": entry({ country: text, towards: text.nullable(), statement }),

  // Events
  "record-event": entry({
    event: number,
    facts: copied,
    file: hash.nullable(),
    source: hash.optional(),
    difference: text.optional(),
  }),
  "decide-event": entry({ event: number, ruling: copied.nullable(), departs: flag, statement }),
  "submit-event": entry({ event: number, hash, treatment: hash }),
  "release-event": entry({
    event: number,
    treatment: hash,
    engine: number.optional(),
    approvedBy: texts,
    quorum: number,
    files: hashesByName,
    routine: z.object({ list: number, delegation: number, submittedBy: text, checkedBy: text }).optional(),
  }),
  "event-change": entry({ event: number, move: copied, delegation: number.optional() }, "routine"),
  "let-release-stand": entry({ event: number, hash }),
  "attach-source": entry({ event: number, source: hash }, "leaves-proposals"),
  "withdraw-event": entry({ event: number }),

  // Routine work
  "propose-delegation": entry({ ...delegated, subject: text, hash }),
  "release-delegation": entry({ ...delegated, approvedBy: texts, quorum: number }),
  "revoke-delegation": entry({ delegation: number, series: text }),
  "submit-routine": entry({ event: number, hash, treatment: hash, delegation: number }, "routine"),
  "leave-out-routine": entry({ event: number, hash, delegation: number }),
  "release-routine": entry({ list: number, hash, treatments: texts, files: hashesByName }),

  // Daily data and levels
  "load-daily-data": entry({ load: number, state: hash, files: hashesByName }),
  "withdraw-load": entry({ load: number, withdraws: number, state: hash }),
  "dismiss-difference": entry({ difference: text, load: number }),
  "load-calendar": entry({ country: text, file: hash }),
  "publish-levels": entry(levels),
  "reissue-tracker-files": entry({ date: text, files: hashesByName }, "routine"),
  "excuse-hold": entry({ cause: text, hash, through: text }, "judgement"),
  "set-tolerances": entry({ line: number, level: number }),
  "propose-recalculation": entry({ subject: text, hash, statement }),
  "release-recalculation": entry({ ...levels, hash, approvers: texts }),

  // Moving in
  "propose-opening": entry({ subject: text, hash, files: hashesByName }),
  "release-opening": entry({ hash, approvers: texts }),
  "load-parallel-run": entry({ state: hash, files: hashesByName }, "routine", "leaves-proposals"),

  // Live levels
  "hold-index": entry({ hold: text, level: number, source: text, breaches: z.array(copied) }),
  "release-hold": entry({ hold: text, accepted: copied }),
  "declare-indicative": entry({ spell: text }),

  // People and their access
  "create-workspace": entry({}),
  "add-person": entry({ userId: text }),
  "change-person": entry({ userId: text }),
  "correct-person": entry({ userId: text }),
  "reinvite-person": entry({ userId: text }),
  "accept-invitation": entry({}),
  "change-password": entry({}),
  "link-sign-on": entry({ subject: text }),
  "unlink-sign-on": entry({ userId: text, subject: text }),
  "create-token": entry({ token: text, scopes: texts, expiresAt: text.nullable() }),
  "revoke-token": entry({ token: text }),
  "request-access": entry({ request: text, series: texts }),
  "decide-access": entry({ request: text, choice: z.enum(["consent", "refuse"]), by: text, series: texts }),
  "withdraw-access-request": entry({ request: text }),
  "set-public": entry({ public: flag }, "leaves-proposals"),
  "widen-access-alone": entry({ series: texts }),

  // Upkeep
  "purge-content": entry({ hashes: texts, bytes: number }, "leaves-proposals"),

  // Messages
  "choose-mail": entry({ tasks: flag, notices: flag }),
  "add-webhook": entry({ webhook: text, userId: text.optional() }),
  "test-webhook": entry({ webhook: text }),
  "enable-webhook": entry({ webhook: text }),
  "remove-webhook": entry({ webhook: text }),
  "resend-message": entry({ delivery: text }),
};

export type LogAction = keyof typeof ACTIONS;
export type DetailsOf<Action extends LogAction> = z.output<(typeof ACTIONS)[Action]["details"]>;

/** Any entry about a review adds these to its details: the revision that it made or was about. */
export const OnRevision = z.object({ revision: number, revisionHash: hash });

export function actionsWith(trait: Trait): string[] {
  return Object.entries(ACTIONS).flatMap(([action, { traits }]) => (traits.includes(trait) ? action : []));
}
