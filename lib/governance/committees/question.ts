import type { Committee } from "./committee";
import type { SubjectKind } from "./subject-kinds";

export type Choice = "approve" | "abstain" | "reject";
export type Outcome = "carried" | "rejected" | "withdrawn" | "void";

export interface Named {
  id: string;
  name: string;
}

export interface Vote {
  voter: Named;
  choice: Choice;
  comment: string | null;
  at: string;
}

export interface Conflict {
  member: Named;
  interest: string;
  recused: boolean;
  at: string;
}

/** Who may have a say on a subject. */
export interface Panel {
  committee: Committee;
  /** The active people who sit on the committee now. */
  members: Named[];
  conflicts: Conflict[];
}

export interface Terms {
  kind: SubjectKind;
  subjectId: string;
  indexId: string | null;
  title: string;
  /** The page on which it is voted on. */
  path: string;
  /** They cannot vote. */
  preparerIds: string[];
  /** It departs from the rules, so it needs the higher quorum. */
  departs: boolean;
  needsChair: boolean;
}

/** All that a count needs. It has no `id` until it has been put to the committee. */
export interface Question extends Terms, Panel {
  id: string | null;
  /** Oldest first, with those that their voters have since changed. */
  votes: Vote[];
  /** For a vote on the weights alone, the votes that approved the membership. */
  basis: { id: string; votes: Vote[] } | null;
  /** Why the subject cannot be voted on just now. */
  obstacle: string | null;
  outcome: Outcome | null;
  /** Those whose approvals counted when it was carried. */
  approvedBy: string[];
  withdrawal: { by: Named; at: string; text: string } | null;
}
