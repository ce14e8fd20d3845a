import type { ReactNode } from "react";
import type { Context } from "@/lib/governance/command";
import type { Meeting } from "@/lib/governance/committees/meeting";
import { eventView } from "@/lib/queries/events/event-view";
import type { AgendaItem } from "@/lib/queries/meetings/agenda";
import { diffRulebooks } from "@/lib/rulebook/diff-rulebooks";
import { day } from "@/lib/wording/format";
import { VoteCard } from "../committees/vote-card";
import { SeriesCard } from "../events/series-card";
import { ReviewScope } from "../review/review-scope";
import { Signature } from "../ui/signature";
import { RuleChangeVote } from "../rule-changes/rule-change-vote";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Attendance } from "./attendance";
import { Minutes } from "./minutes";
import { ReviewItem } from "./review-item";

export async function ItemView({
  item,
  meeting,
  context,
}: {
  item: AgendaItem;
  meeting: Meeting;
  context: Context;
}): Promise<ReactNode> {
  const { actor } = context;
  const more = (href: string): ReactNode => (
    <Link href={href} className={buttonStyle({ size: "small" })}>
      See it in full
    </Link>
  );
  switch (item.kind) {
    case "attendance":
      return <Attendance meeting={meeting} context={context} />;
    case "minutes":
      return <Minutes meeting={meeting} context={context} />;
    case "motion": {
      const view =
        item.eventId === null
          ? null
          : (await eventView(context, item.eventId)).series.find(({ series }) => series === meeting.series);
      return view ? (
        <SeriesCard view={view} actor={actor} />
      ) : (
        <VoteCard
          question={item.motion}
          actor={actor}
          submitted={item.motion}
          actions={more(item.motion.path)}
        />
      );
    }
    case "rule-change": {
      const { id, from, to, effectiveOn, proposer, proposedAt, rationale } = item.change;
      return (
        <>
          <Card title={`From ${day(effectiveOn)}`} actions={more(`/rule-changes/${id}`)}>
            <div className="space-y-2 px-4 py-3">
              {diffRulebooks(from, to).map((setting) => (
                <p key={setting.path}>
                  <code className="text-[13px]">{setting.path}</code> goes from {setting.from ?? "none"} to{" "}
                  <strong>{setting.to ?? "none"}</strong>
                </p>
              ))}
              <Signature by={proposer} at={proposedAt} text={rationale} />
            </div>
          </Card>
          <RuleChangeVote change={item.change} actor={actor} />
        </>
      );
    }
    default:
      return (
        <ReviewScope {...context} review={item.review}>
          <ReviewItem item={item} context={context} />
        </ReviewScope>
      );
  }
}
