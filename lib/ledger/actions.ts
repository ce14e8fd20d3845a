import { z } from "zod";
import type { PolicyId } from "./policies";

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
  /** What it released has an evidence pack. */
  | "has-a-pack"
  /** It cannot change what is proposed for an event, so it may arrive while a manager acts on one. */
  | "leaves-proposals";

function entry<Shape extends z.ZodRawShape>(
  policy: PolicyId,
  shape: Shape,
  ...traits: Trait[]
): { policy: PolicyId; details: z.ZodObject<Shape>; traits: Trait[] } {
  return { policy, details: z.object(shape), traits };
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
 * Every action in the log, with the policy that it is under and the schema of its details. Entries are never
 * rewritten, so no action is removed or renamed, and a field that is added to a released one is optional.
 */
export const ACTIONS = {
  // Preparing a review
  "open-review": entry("reviews", { rulebook: hash, engine: number }),
  "open-amendment": entry("releases", {
    kind: z.enum(["amendment", "recalculation"]),
    reason: text,
    statement,
  }),
  "load-data": entry(
    "reviews",
    { input: text, file: hash.nullable(), table: hash.nullable(), load: number.optional() },
    "routine",
  ),
  "adopt-rulebook": entry("reviews", { from: hash, to: hash }),
  "upgrade-review": entry("reviews", { from: number, to: number }),
  "discard-review": entry("reviews", {}),

  // Decisions in a review
  override: entry(
    "discretion",
    { decision: text, action: text, basis: text.optional(), moves, statement },
    "judgement",
  ),
  "make-ruling": entry(
    "discretion",
    { decision: text, ruling: copied, moves: moves.optional(), statement },
    "judgement",
  ),
  "make-determination": entry("discretion", answer, "judgement"),
  "accept-change": entry("reviews", answer, "routine"),
  "waive-screen": entry("discretion", answer),
  "acknowledge-finding": entry("reviews", answer),
  "waive-rule-change": entry("discretion", { decision: text, change: text }),
  "keep-correction": entry("reviews", { decision: text, original: text.nullable() }),
  "reword-statement": entry("reviews", { decision: text.nullable() }),
  "withdraw-decision": entry("discretion", { decision: text, moves: moves.optional() }, "judgement"),
  "lapse-decision": entry("reviews", { decision: text }),
  "add-remark": entry(
    "reviews",
    { remark: text, decision: text.nullable(), file: hash.nullable() },
    "leaves-proposals",
  ),

  // Approving and publishing a review
  "submit-review": entry("voting", {}, "ends-a-vote"),
  approve: entry("voting", reviewVote, "leaves-proposals"),
  abstain: entry("voting", reviewVote, "leaves-proposals"),
  "send-back": entry("voting", reviewVote, "ends-a-vote"),
  "void-votes": entry("voting", { voters: texts }, "ends-a-vote"),
  "announce-review": entry("releases", publication, "has-a-pack"),
  "release-review": entry("releases", { ...publication, supersedes: hash.nullish() }, "has-a-pack"),
  "reissue-files": entry("releases", { release: number, files: hashesByName, supersedes: texts }),

  // Motions
  "vote-on-motion": entry(
    "voting",
    { subject: text, hash, choice: choice.or(stoodAside) },
    "leaves-proposals",
  ),
  "withdraw-submission": entry("voting", { subject: text, hash }, "ends-a-vote"),
  "declare-conflict": entry("conflicts", { recused: flag }, "moves-the-quorum"),

  // Committees and meetings
  "set-committee": entry(
    "committees",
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
  "schedule-meeting": entry("committees", { meeting: number }),
  "record-attendance": entry(
    "committees",
    { meeting: number, attendees: texts },
    "of-the-committee",
    "moves-the-quorum",
  ),
  "close-meeting": entry("committees", { meeting: number, minutes: hash.nullable() }),

  // Appeals
  "lodge-appeal": entry("complaints", { appeal: text, review: text.nullish(), matter: text.optional() }),
  "add-appeal-document": entry("complaints", { appeal: text, file: hash }),
  "assign-appeal": entry("complaints", { appeal: text, handlerId: text }),
  "decide-appeal": entry("complaints", { appeal: text, outcome: text }),
  "close-follow-up": entry("discretion", { followUp: text }),

  // Rulebooks
  "add-index": entry("rules", { file: hash }),
  "change-assumption": entry("discretion", { key: text, from: text, to: text }),
  "save-draft": entry("rules", { draft: text, file: hash }),
  "discard-draft": entry("rules", { draft: text }),
  "propose-launch": entry("rules", { draft: text, file: hash, series: text }, "of-the-committee"),
  "release-launch": entry("rules", { draft: text, file: hash, approvedBy: texts }),
  "choose-series": entry("rules", { series: texts }),
  "hide-index": entry("rules", { hidden: flag }),
  "propose-rule-change": entry("rules", {
    change: text,
    effectiveOn: text,
    from: hash,
    to: hash,
    statement,
    /** The revision whose data gave the effect that the committee was shown. Null if it was tried on none. */
    triedOn: z.object({ revision: hash, effect: hash, engine: number }).nullish(),
  }),
  "record-consultation": entry("rules", { change: text, file: hash.nullable() }),
  "vote-on-rule-change": entry("voting", { change: text, choice }),
  "withdraw-rule-change": entry("rules", { change: text }),
  "release-rule-change": entry("rules", { change: text, approvedBy: texts, quorum: number }, "has-a-pack"),
  "record-rule-review": entry("rules", { series: text }, "of-the-committee"),
  "watch-country": entry("rules", { country: text, towards: text.nullable(), statement }),

  // Events
  "record-event": entry("events", {
    event: number,
    facts: copied,
    file: hash.nullable(),
    source: hash.optional(),
    difference: text.optional(),
  }),
  "decide-event": entry("discretion", { event: number, ruling: copied.nullable(), departs: flag, statement }),
  "submit-event": entry("voting", { event: number, hash, treatment: hash }),
  "release-event": entry(
    "releases",
    {
      event: number,
      treatment: hash,
      engine: number.optional(),
      approvedBy: texts,
      quorum: number,
      files: hashesByName,
      routine: z.object({ list: number, delegation: number, submittedBy: text, checkedBy: text }).optional(),
      inputs: hash.optional(),
    },
    "has-a-pack",
  ),
  "event-change": entry("events", { event: number, move: copied, delegation: number.optional() }, "routine"),
  "let-release-stand": entry("discretion", { event: number, hash }),
  "attach-source": entry("events", { event: number, source: hash }, "leaves-proposals"),
  "withdraw-event": entry("events", { event: number }),

  // Routine work
  "propose-delegation": entry("routine", { ...delegated, subject: text, hash }),
  "release-delegation": entry("routine", { ...delegated, approvedBy: texts, quorum: number }),
  "revoke-delegation": entry("routine", { delegation: number, series: text }),
  "submit-routine": entry("routine", { event: number, hash, treatment: hash, delegation: number }, "routine"),
  "leave-out-routine": entry("routine", { event: number, hash, delegation: number }),
  "release-routine": entry("routine", { list: number, hash, treatments: texts, files: hashesByName }),

  // Daily data and levels
  "load-daily-data": entry("data", { load: number, state: hash, files: hashesByName }),
  "withdraw-load": entry("data", { load: number, withdraws: number, state: hash }),
  "dismiss-difference": entry("discretion", { difference: text, load: number }),
  "load-calendar": entry("data", { country: text, file: hash }),
  "publish-levels": entry("levels", levels, "has-a-pack"),
  "reissue-tracker-files": entry("levels", { date: text, files: hashesByName }, "routine"),
  "excuse-hold": entry("discretion", { cause: text, hash, through: text }, "judgement"),
  "set-tolerances": entry("levels", { line: number, level: number }),
  "propose-recalculation": entry("recalculation", { subject: text, hash, statement }),
  "release-recalculation": entry(
    "recalculation",
    { ...levels, hash, approvers: texts, quorum: number.optional() },
    "has-a-pack",
  ),

  // Moving in
  "propose-opening": entry("openings", { subject: text, hash, files: hashesByName }),
  "release-opening": entry("openings", { hash, approvers: texts }),
  "load-parallel-run": entry("openings", { state: hash, files: hashesByName }, "routine", "leaves-proposals"),

  // Live levels
  "hold-index": entry("live", { hold: text, level: number, source: text, breaches: z.array(copied) }),
  "release-hold": entry("live", { hold: text, accepted: copied }),
  "declare-indicative": entry("live", { spell: text }),

  // People and their access
  "create-workspace": entry("access", {}),
  "add-person": entry("access", { userId: text }),
  "change-person": entry("access", { userId: text }),
  "reinvite-person": entry("access", { userId: text }),
  "accept-invitation": entry("access", {}),
  "change-password": entry("access", {}),
  "link-sign-on": entry("access", { subject: text }),
  "create-token": entry("access", { token: text, scopes: texts, expiresAt: text.nullable() }),
  "revoke-token": entry("access", { token: text }),
  "request-access": entry("access", { request: text, series: texts }),
  "decide-access": entry("access", {
    request: text,
    choice: z.enum(["consent", "refuse"]),
    by: text,
    series: texts,
  }),
  "withdraw-access-request": entry("access", { request: text }),
  "widen-access-alone": entry("access", { series: texts }),
  "correct-person": entry("access", { userId: text }),
  "unlink-sign-on": entry("access", { userId: text, subject: text }),
  "set-public": entry("access", { public: flag }, "leaves-proposals"),

  // Upkeep
  "purge-content": entry("data", { hashes: texts, bytes: number }, "leaves-proposals"),

  // Messages
  "choose-mail": entry("messages", { tasks: flag, notices: flag }),
  "add-webhook": entry("messages", { webhook: text, userId: text.optional() }),
  "test-webhook": entry("messages", { webhook: text }),
  "remove-webhook": entry("messages", { webhook: text }),
  "resend-message": entry("messages", { delivery: text }),
  "enable-webhook": entry("messages", { webhook: text }),
};

export type LogAction = keyof typeof ACTIONS;
export type DetailsOf<Action extends LogAction> = z.output<(typeof ACTIONS)[Action]["details"]>;

/** Any entry about a review adds these to its details: the revision that it made or was about. */
export const OnRevision = z.object({ revision: number, revisionHash: hash });

export function actionsWith(trait: Trait): string[] {
  return Object.entries(ACTIONS).flatMap(([action, { traits }]) => (traits.includes(trait) ? action : []));
}

/** Null for an action that this release does not know. An entry from before policies were stored has its action's. */
export function policyOf(action: string): PolicyId | null {
  return Object.hasOwn(ACTIONS, action) ? ACTIONS[action as LogAction].policy : null;
}

export function actionsUnder(policy: PolicyId): string[] {
  return Object.keys(ACTIONS).filter((action) => policyOf(action) === policy);
}
