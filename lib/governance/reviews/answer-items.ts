import { randomUUID } from "node:crypto";
import type { LogEvent } from "../../ledger/append";
import type { Commit, Context } from "../command";
import { Refusal } from "../refusal";
import { checklist } from "./checklist";
import type { Review } from "./load-review";
import type { Answer, AnswerKind } from "./manifest";
import { reviseReview, type Revised } from "./revise-review";
import { signedBy } from "./store-revision";
import { requireNoticeFor } from "../discretion/consequences";

const WORDS = {
  acceptance: { action: "accept-change", done: "Accepted" },
  waiver: { action: "waive-screen", done: "Waived" },
  acknowledgement: { action: "acknowledge-finding", done: "Acknowledged" },
  determination: { action: "make-determination", done: "Determined" },
} as const satisfies Record<AnswerKind, object>;

/** Settles items of the checklist. Only a change that the rules propose can be settled without a reason. */
export function answerItems(
  context: Context,
  review: Review,
  subjects: readonly string[],
  reason: string | null,
  statement?: string,
): Promise<Commit<Revised>> {
  const { decisions } = review.manifest;
  const items = new Map(
    checklist(review.result, review.rulebook, decisions).map((item) => [item.subject, item]),
  );
  const signature = signedBy(context.actor, context.workspace.now());

  const answered = [...new Set(subjects)].map((subject) => {
    const item = items.get(subject);
    if (!item || item.answer) throw new Refusal("conflict", "That item is not open on this revision.");
    const { kind, title, clause, company, companyName, detail } = item;
    if (reason === null && kind !== "acceptance")
      throw new Refusal("invalid", `The ${title} needs a written reason.`);
    const answer: Answer = {
      id: randomUUID(),
      kind,
      subject,
      title,
      clause,
      company,
      companyName,
      reason,
      statement,
      ...signature,
    };
    requireNoticeFor(answer, review.rulebook);
    const { action, done } = WORDS[kind];
    const event: LogEvent = {
      action,
      summary: `${done} the ${title}`,
      company,
      companyName,
      clause,
      reason: reason ?? detail,
      before: kind === "acceptance" ? "Proposed" : detail,
      after: done,
      details: { decision: answer.id, statement },
    };
    return { answer, event };
  });
  return reviseReview(context, review, {
    decisions: [...decisions, ...answered.map(({ answer }) => answer)],
    events: () => answered.map(({ event }) => event),
  });
}
