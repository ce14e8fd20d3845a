import type { ReactNode } from "react";
import type { Context } from "@/lib/governance/command";
import { hasBoundaries, isSlowToSearch } from "@/lib/queries/analysis/close-calls";
import { changeRows } from "@/lib/queries/revision/changes-view";
import type { AgendaItem } from "@/lib/queries/meetings/agenda";
import { readRemarks } from "@/lib/queries/reviews/remarks";
import { describeTotals, summarise } from "@/lib/queries/reviews/review-list";
import { counted } from "@/lib/wording/format";
import { CloseCallsCard } from "../analysis/close-calls-card";
import { MotionCard } from "../review/approval/motion-card";
import { VoteCard } from "../committees/vote-card";
import { CompanyLink } from "../review/company/company-link";
import { Thread } from "../committees/thread";
import { Signature } from "../ui/signature";
import { StatusBadge } from "../review/status-badge";
import { Cited, ClauseChip } from "../rulebook/clause-chip";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";

const DIFFERENCES_SHOWN = 12;

export async function ReviewItem({
  item,
  context,
}: {
  item: Extract<AgendaItem, { review: object }>;
  context: Context;
}): Promise<ReactNode> {
  const { review } = item;
  const summary = describeTotals(summarise(review));
  switch (item.kind) {
    case "summary":
      return (
        <>
          <MotionCard review={review} summary={summary} />
          {hasBoundaries(review.rulebook) && <CloseCallsCard onRequest={isSlowToSearch(review.result)} />}
        </>
      );
    case "vote":
      return (
        <>
          <p className="text-base">{summary}</p>
          <VoteCard question={review.question} actor={context.actor} summary={summary} />
        </>
      );
    case "findings":
      return (
        <Card title="Warnings, and their answers">
          <Rows>
            {item.items.map(({ subject, title, detail, clause, answer }) => (
              <Row key={subject} actions={!answer && <Badge tone="caution">Open</Badge>}>
                <p className="font-medium first-letter:uppercase">
                  {title} <ClauseChip clause={clause} />
                </p>
                <p className="text-[13px] text-muted">{detail}</p>
                {answer && <Signature by={answer.by} at={answer.at} text={answer.reason} />}
              </Row>
            ))}
          </Rows>
        </Card>
      );
    case "decision": {
      const { id, by, at, reason, clause } = item.decision;
      const differing = changeRows(review).filter(({ departs }) => departs);
      return (
        <>
          <Card
            title={
              <>
                The reason given, under rule <ClauseChip clause={clause} />
              </>
            }
          >
            <div className="px-4 py-3 [&_blockquote]:text-base">
              <Signature by={by} at={at} text={reason} />
            </div>
            <Thread remarks={await readRemarks(context, { subjectId: id })} />
          </Card>
          <Card
            title="Where the result differs from the rules"
            description="Through all of this review's decisions."
          >
            <Rows none="Nobody's place differs.">
              {differing.slice(0, DIFFERENCES_SHOWN).map(({ company, name, status, rulesOnly }) => (
                <Row
                  key={company}
                  actions={
                    <>
                      <StatusBadge status={rulesOnly.status} /> becomes <StatusBadge status={status} />
                    </>
                  }
                >
                  <CompanyLink company={company} name={name} />
                  <p className="text-[13px] text-muted">
                    By the rules alone: <Cited>{rulesOnly.why}</Cited>
                  </p>
                </Row>
              ))}
            </Rows>
            {differing.length > DIFFERENCES_SHOWN && (
              <p className="border-t px-4 py-2.5 text-muted">
                And {counted(differing.length - DIFFERENCES_SHOWN, "more company", "more companies")}.
              </p>
            )}
          </Card>
        </>
      );
    }
  }
}
