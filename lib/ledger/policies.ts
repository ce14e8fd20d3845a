export interface Policy {
  /** What an entry cites. */
  name: string;
  /** The kind of decision that it covers, as the log's filter offers it. */
  covers: string;
  /** What Groundwork enforces. */
  summary: string;
}

/**
 * How Groundwork makes people proceed, whatever an index's rules say. Every action in the log is under one, and an
 * entry that names no clause cites it. Entries store the keys, so none is removed or renamed.
 */
export const POLICIES = {
  discretion: {
    name: "Discretion",
    covers: "Departures and discretion",
    summary:
      "Whoever departs from the rules, or decides what they leave open, gives a written reason. An override, a waiver of the rules or a departure on an event needs the higher quorum.",
  },
  voting: {
    name: "Voting",
    covers: "Submissions and votes",
    summary:
      "A vote is on exactly what was submitted, and any change voids it. It needs the committee's quorum from members who had no hand in preparing it. One rejection ends it.",
  },
  conflicts: {
    name: "Conflicts",
    covers: "Conflicts of interest",
    summary:
      "A member with an interest declares it. One who stands aside cannot vote on that subject again, and any earlier vote of theirs stops counting.",
  },
  reviews: {
    name: "Reviews",
    covers: "Preparing reviews",
    summary:
      "Only a manager of the series prepares a review. Each change to its data, rules or decisions makes a new revision, and every warning is answered before it is submitted.",
  },
  releases: {
    name: "Releases",
    covers: "Releases and amendments",
    summary:
      "Only what was approved is released, and the quorum is counted again at that moment. A release changes only by an amendment, and the files that it replaces are kept.",
  },
  events: {
    name: "Events",
    covers: "Events",
    summary:
      "An event is recorded as a fact, and each index's rules say what it does. It can be withdrawn only while no released change rests on it.",
  },
  routine: {
    name: "Routine",
    covers: "Delegations and routine lists",
    summary:
      "A committee may delegate kinds of routine treatment until a stated day. One person then submits each, and a second checks and releases it.",
  },
  levels: {
    name: "Levels",
    covers: "Publishing levels",
    summary:
      "Levels come from released changes and stored data. Publishing adds days and changes no published figure, and it waits for anything unreleased that takes effect.",
  },
  recalculation: {
    name: "Recalculation",
    covers: "Recalculations",
    summary:
      "If the inputs no longer give a published figure, the committee votes on the new levels before any more are published. They go out as a new version, with a notice, and the old one is kept.",
  },
  live: {
    name: "Live levels",
    covers: "Live levels",
    summary:
      "A live level is held when a move breaks its limits, until a manager releases it with a reason. A manager may also declare it indicative.",
  },
  rules: {
    name: "Rules",
    covers: "Rules and their changes",
    summary:
      "A change of rules needs a recorded consultation, the higher quorum and a notice, and never applies to the past. Each series' rules are looked at once a year.",
  },
  complaints: {
    name: "Complaints",
    covers: "Appeals and complaints",
    summary:
      "Anyone may complain. It is decided, with reasons, by someone who took no part in what it is about, and upholding it leaves a follow-up.",
  },
  data: {
    name: "Data",
    covers: "Market data and stored files",
    summary:
      "Every file is kept as it came. A later load is laid over an earlier one, and a withdrawal is one more load.",
  },
  openings: {
    name: "Openings",
    covers: "Bringing an index in",
    summary:
      "An index that is brought in from another system starts from members and levels that its committee has approved.",
  },
  committees: {
    name: "Committees",
    covers: "Committees and meetings",
    summary:
      "Each series has a committee with two quorums. A meeting records who was there, and its minutes cite every decision that was logged while it sat.",
  },
  access: {
    name: "Access",
    covers: "People and access",
    summary:
      "An administrator says who has which role, and needs a second person's consent to widen her own access to embargoed work.",
  },
  messages: {
    name: "Notifications",
    covers: "E-mail and webhooks",
    summary:
      "A webhook carries only what has been published, and an e-mail goes only to the person concerned.",
  },
} as const satisfies Record<string, Policy>;

export type PolicyId = keyof typeof POLICIES;

export function isPolicy(id: string): id is PolicyId {
  return Object.hasOwn(POLICIES, id);
}
